using VoleFit.Census;
using VoleFit.Mechanism;
using VoleFit.Models.SeasonalAr;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Svennungsen's (2005) thesis.</summary>
internal static class Svennungsen
{
    private const string MeanRow = "Mean";

    public static Replication Run()
    {
        Dictionary<string, SeasonalCoefficients> rows = [];
        foreach (CoefficientRow row in CoefficientTable.Read(Datasets.Open("svennungsen-2005-table-1"), new()).Rows)
        {
            rows[row.Name ?? ""] = new(row.Values[0], row.Values[1], row.Values[2], row.Values[3]);
        }

        return new(
            SeasonalModel.Id,
            Papers.Svennungsen,
            Remarks(rows),
            [YearlyCoefficients(rows), Conclusion(rows[MeanRow])]
        );
    }

    private static string[] Remarks(Dictionary<string, SeasonalCoefficients> rows)
    {
        double plainMean = rows.Keys.Except([MeanRow]).Average(group => rows[group].W2);
        IEnumerable<string> suitPredator = rows.Keys.Where(group =>
            Criteria.Consistent(Criteria.Predator, rows[group])
        );
        return
        [
            "The Hokkaido counts are not public, so the seasonal coefficients are taken as printed, and only what "
                + "follows from them is recomputed.",
            $"The mean row averages only the significant estimates. Its w2 is {Words.Fixed(rows[MeanRow].W2)}, "
                + $"and the plain mean of the six groups is {Words.Fixed(plainMean, 3)}.",
            $"Groups that are consistent with the predator: {Words.List(suitPredator)}. "
                + "The criteria are a weak test, and volefit test has a stronger one.",
        ];
    }

    private static ReplicatedTable YearlyCoefficients(Dictionary<string, SeasonalCoefficients> rows)
    {
        List<ReplicatedCell> cells = [];
        foreach (string[] printed in Datasets.Rows("svennungsen-2005-table-1-annual"))
        {
            string group = printed[0];
            Royama ours = rows[group].Annual;
            cells.Add(Alpha(group, "alpha1", published: printed[1], ours.Alpha1));
            cells.Add(Alpha(group, "alpha2", published: printed[2], ours.Alpha2));
        }

        return new("Table 1", "The yearly coefficients that each group's seasonal ones imply, to within 0.01.", cells);
    }

    private static ReplicatedCell Alpha(string group, string name, string published, double ours) =>
        Cells.Of(group, name, published, Words.Fixed(ours, 3), Cells.IsNear(ours, published, 0.01));

    private static ReplicatedTable Conclusion(SeasonalCoefficients mean)
    {
        string Standing(string scenario) => Criteria.Consistent(scenario, mean) ? "not contradicted" : "contradicted";

        ReplicatedCell[] cells =
        [
            Cells.Of("Predator", "Scenario", "contradicted", Standing(Criteria.Predator)),
            Cells.Of("Vegetation", "Scenario", "not contradicted", Standing(Criteria.Vegetation)),
        ];
        return new("The conclusion", "The sign and isocline criteria, applied to the mean row.", cells);
    }
}
