using VoleFit.Census;
using VoleFit.Mechanism;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses.Replication;

internal static class Svennungsen
{
    public static ModelResult Run()
    {
        Dictionary<string, SeasonalCoefficients> groups = CoefficientTable.Read(Datasets.Open("svennungsen-2005-table-1"), new()).Rows
            .ToDictionary(row => row.Name!, row => new SeasonalCoefficients(row.Values[0], row.Values[1], row.Values[2], row.Values[3]));
        ReplicatedCell Alpha(string group, string name, string published, double ours) => Cells.Of(group, name, published, Words.Fixed(ours, 3), Math.Abs(ours - Cells.Number(published)) <= 0.01);
        string Standing(string scenario) => Criteria.Consistent(scenario, groups["Mean"]) ? "not contradicted" : "contradicted";
        return new()
        {
            Model = "seasonal-ar",
            Remarks =
            [
                "The Hokkaido counts are not public, so the seasonal coefficients are taken as printed, and only what follows from them is recomputed.",
                $"The mean row averages only the significant estimates. Its w2 is {Words.Fixed(groups["Mean"].W2)}, and the plain mean of the six groups is {Words.Fixed(groups.Where(group => group.Key != "Mean").Average(group => group.Value.W2), 3)}.",
                $"Groups that are consistent with the predator: {Words.List(groups.Where(group => Criteria.Consistent(Criteria.Predator, group.Value)).Select(group => group.Key))}. "
                    + "The criteria are a weak test, and volefit test has a stronger one.",
            ],
            Replication =
            [
                new("Table 1", "The yearly coefficients that each group's seasonal ones imply, to within 0.01.", [.. Datasets.Rows("svennungsen-2005-table-1-annual")
                    .SelectMany(row => new[] { Alpha(row[0], "alpha1", row[1], groups[row[0]].Annual.Alpha1), Alpha(row[0], "alpha2", row[2], groups[row[0]].Annual.Alpha2) })]),
                new("The conclusion", "The sign and isocline criteria, applied to the mean row.",
                    [Cells.Of("Predator", "Scenario", "contradicted", Standing(Criteria.Predator)), Cells.Of("Vegetation", "Scenario", "not contradicted", Standing(Criteria.Vegetation))]),
            ],
        };
    }
}
