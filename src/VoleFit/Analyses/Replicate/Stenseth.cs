using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Territorial;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Stenseth (1985).</summary>
internal static class Stenseth
{
    private const string Listing = "variant=listing";
    private const string Prose = "variant=text";

    private static readonly TerritorialModel Model = new();

    // The paper's grid.
    private static readonly int[] SummerDays = [80, 120, 160];
    private static readonly int[] Litters = [2, 4, 8];
    private static readonly string[] HalfDelays = ["0.5", "10"];
    private static readonly string[] Curvatures = ["0.005", "0.003", "0.0001"];

    public static Replication Run()
    {
        string proseMatches = Words.List([Matches(Percentages(Prose)), Matches(Correlations(Prose))]);
        string[] remarks =
        [
            "These runs use the variant “listing”. The paper's program never assigns TR, and its results behave as if "
                + "that stayed zero, which charges summer mortality twice. That is our inference.",
            $"The variant “text”, which the prose describes and VoleFit uses by default, matches {proseMatches}.",
            "The paper gives neither a start nor a threshold. We start from 10, and call a run cyclic if the standard "
                + "deviation of log10 density over years 20 to 50 is above 0.001.",
        ];
        return new(Model.Name, Model.Source, remarks, [Percentages(Listing), Correlations(Listing), MeasuredCurves()]);
    }

    private static string Matches(ReplicatedTable table) =>
        $"{table.Cells.Count(cell => cell.Match)} of {table.Cells.Count} in {table.Title}";

    private static IEnumerable<GridRun> Grid(params string[] fixedSettings) =>
        from days in SummerDays
        from litter in Litters
        from half in HalfDelays
        select new GridRun([$"Ts={days}", $"Bm={litter}", $"k2={half}", .. fixedSettings]);

    private static ReplicatedTable Percentages(string variant)
    {
        ReplicatedCell CellOf(string[] row) =>
            Percentage(variant, b: row[0], parameter: row[1], value: row[2], published: row[3]);

        const string Method =
            "The percentage of runs that are cyclic, among 18 combinations of Ts, Bm and k2 at each b.";
        return new("Table 2", Method, [.. Datasets.Rows("stenseth-1985-table-2").Select(CellOf)]);
    }

    private static ReplicatedCell Percentage(string variant, string b, string parameter, string value, string published)
    {
        const string Misprint = "A misprint: a percentage of six runs cannot be 30.";
        const string TwoRuns =
            "Two runs, with Bm = 8, k2 = 10 and Ts = 120 or 160, are cyclic here and must have been stable in the "
            + "paper. b does little but rescale density, so it is hard to see how.";
        bool isOfAll = parameter == "all";
        IEnumerable<GridRun> runs = Grid(variant, $"b={b}").Where(run => isOfAll || run[parameter] == value);
        double percentage = runs.Average(run => run.Behaviour.Outcome.Kind == OutcomeKind.Cyclic ? 100 : 0);
        string row = isOfAll ? "all runs" : $"{parameter} = {value}";
        string cause = published == "30" ? Misprint : TwoRuns;
        return Cells.Of(row, $"b = {b}", published, Words.Fixed(percentage, 0), cause: () => cause);
    }

    private static ReplicatedTable Correlations(string variant)
    {
        const string Method =
            "Pearson's correlation of the cyclicity index with each parameter over the 54 runs. "
            + "Weak means not significant at 5%.";
        GridRun[] runs = [.. Curvatures.SelectMany(b => Grid(variant, $"b={b}"))];
        IEnumerable<string[]> rows = Datasets.Rows("stenseth-1985-table-3");
        return new("Table 3", Method, [.. rows.Select(row => Correlation(runs, parameter: row[0], published: row[1]))]);
    }

    private static ReplicatedCell Correlation(GridRun[] runs, string parameter, string published)
    {
        const string Cause =
            "b does little but rescale density, so this correlation is near zero and its sign is chance.";
        double[] values = Array.ConvertAll(runs, run => Cells.Number(run[parameter]));
        double[] cyclicities = Array.ConvertAll(runs, run => run.Behaviour.Amplitude ?? double.NaN);
        double r = Stats.Correlation(values, cyclicities);
        int freedom = runs.Length - 2;
        double t = Math.Abs(r) * Math.Sqrt(freedom / (1 - (r * r)));
        bool isSignificant = StudentT.CDF(0, 1, freedom, -t) < 0.025;
        string sign = r > 0 ? "positive" : "negative";
        string ours = isSignificant ? sign : $"weakly {sign}";
        return Cells.Of(parameter, "Correlation", published, $"{ours}, r = {Words.Fixed(r)}", ours == published, () =>
            Cause
        );
    }

    private static ReplicatedTable MeasuredCurves() =>
        new(
            "Measured maturity curves",
            "The 18 runs of Table 2 on each curve, from a density of 50.",
            [
                Curve("Clethrionomys", "always stable", leastStable: 18),
                Curve("Apodemus", "mostly stable", leastStable: 10),
            ]
        );

    private static ReplicatedCell Curve(string genus, string published, int leastStable)
    {
        const string Cause =
            "Nobody breeds below the curve's lower zero, so some runs die out. "
            + "The paper may have counted those as stable.";
        Outcome[] outcomes = [.. Grid(Listing, $"curve={genus}").Select(run => run.Behaviour.Outcome)];
        var counts = outcomes.CountBy(outcome => outcome.Name);
        string ours = Words.List(counts.Select(kind => $"{kind.Value} {kind.Key}"));
        bool match = outcomes.Count(outcome => outcome == Outcome.Stable) >= leastStable;
        return Cells.Of(genus, "Outcome", published, ours, match, () => Cause);
    }

    private sealed class GridRun(string[] settings)
    {
        public Behaviour Behaviour => field ??= Cells.Outcome(Cells.Skeleton(Model, settings));

        /// <summary>A parameter's value, as the paper prints it.</summary>
        public string this[string parameter] =>
            settings.Select(setting => setting.Split('=')).First(sides => sides[0] == parameter)[1];
    }
}
