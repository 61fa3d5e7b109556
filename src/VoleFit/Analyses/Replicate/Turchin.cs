using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.SineLogistic;
using VoleFit.Observations;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Turchin and Ostfeld (1997).</summary>
internal static class Turchin
{
    private const int Studies = 40;
    private const int Enclosures = 9;
    private const int Censuses = 19;
    private const double WeeksAYear = 52;

    private static readonly SineLogisticModel Model = new();

    private static readonly string[] Remarks =
    [
        "We do not have the enclosure counts. The first table therefore shows only that the method recovers the "
            + "published values from simulated data of the same design.",
        "The paper prints the mean equilibrium as g/rmax, and means rmax/g. Its omega seems to count from the June "
            + "start, since it has growth peaking in August to October.",
    ];

    public static Replication Run(RandomStream random, Work work) =>
        new(Model.Name, Papers.Turchin, Remarks, [Estimates(random, work), StageModel(), FieldIncreases()]);

    private static ReplicatedTable Estimates(RandomStream random, Work work)
    {
        const string Method =
            "Median least-squares estimate and standard error in 40 simulated studies of nine enclosures and 19 "
            + "four-weekly censuses, with sigma 0.8. A match is within one published standard error.";
        IEnumerable<string[]> rows = Datasets.Rows("turchin-ostfeld-1997-estimates");
        Published[] published = [.. rows.Select(row => new Published(Name: row[0], Estimate: row[1], Se: row[2]))];
        string[] given = [$"censuses={Censuses}", .. published.Select(one => $"{one.Name}={one.Estimate}")];
        Dictionary<string, double> settings = Setting.Resolve(SimulateAnalysis.SettingsOf(Model), given);

        Dictionary<string, LeastSquaresEstimate> FitStudy(int study)
        {
            Panel census = Trapping.Census(
                Model,
                settings,
                Observation.Exact,
                Enclosures,
                years: 2,
                random.Branch(study)
            );
            return Model.Analyse([census], new()).LeastSquares?.Fit.Estimates.ByName() ?? [];
        }

        Dictionary<string, LeastSquaresEstimate>[] fits = work.Map(Studies, FitStudy, "fitting simulated enclosures");
        return new("The estimates (simulated data)", Method, [.. published.Select(one => Recovered(one, fits))]);
    }

    private static ReplicatedCell Recovered(Published published, Dictionary<string, LeastSquaresEstimate>[] fits)
    {
        double estimate = Stats.Median(fits.Select(fit => fit[published.Name].Estimate));
        double error = Stats.Median(fits.Select(fit => fit[published.Name].Se ?? double.NaN));
        string ours = $"{Words.Number(estimate, 3)} ± {Words.Number(error, 1)}";
        bool match = Cells.IsNear(estimate, published.Estimate, Cells.Number(published.Se));
        return Cells.Of(published.Name, "Estimate", $"{published.Estimate} ± {published.Se}", ours, match);
    }

    private static ReplicatedTable StageModel() =>
        new(
            "The stage model",
            "Litters of six.",
            [
                Rate("R = 0.5, P = 3/4, T = 1/12", "6.05", StageGrowth.Rate(6, 0.5, 0.75, 1 / 12.0), within: 0.005),
                Rate("R = 1, P = 7/8, T = 1/18", "14.39", StageGrowth.Rate(6, 1, 0.875, 1 / 18.0), within: 0.005),
            ]
        );

    private static ReplicatedTable FieldIncreases() =>
        new(
            "Table 1",
            "The fastest increases in the field, from each row's own numbers and weeks, to within 0.1.",
            [.. Datasets.Rows("turchin-ostfeld-1997-table-1").Select(FieldIncrease)]
        );

    private static ReplicatedCell FieldIncrease(string[] row)
    {
        const string Cause =
            "The printed rate does not follow from the row's own numbers, "
            + "so one of them is probably misprinted or rounded.";
        double before = Cells.Number(row[1]);
        double after = Cells.Number(row[2]);
        double weeks = Cells.Number(row[3]);
        return Rate(row[0], published: row[4], Math.Log(after / before) * WeeksAYear / weeks, within: 0.1, () => Cause);
    }

    private static ReplicatedCell Rate(
        string row,
        string published,
        double ours,
        double within,
        Func<string>? cause = null
    ) => Cells.Of(row, "r, a year", published, Words.Fixed(ours, 2), Cells.IsNear(ours, published, within), cause);

    private sealed record Published(string Name, string Estimate, string Se);
}
