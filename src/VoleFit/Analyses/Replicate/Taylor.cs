using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.VoleWeasel;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Taylor, White and Sherratt (2013).</summary>
internal static class Taylor
{
    private const string FigureTwoData = "taylor-2013-figure-2";

    private static readonly VoleWeaselModel Model = new();

    /// <summary>The two of Figure 2.</summary>
    private static readonly string[][] Starts =
    [
        ["x0=0.642", "y0=0.720"],
        ["x0=0.686", "y0=0.708"],
    ];

    public static Replication Run(Options options, Work work)
    {
        Options plane = options with { Vary = ["l=0:5:41", "g=0:1:41"], Starts = 8, Continuation = true };
        SweepMap map = SweepAnalysis.Map(Model, plane, work);

        // The figure's first panel is its quasi-periodic one.
        string[] panel = Datasets.Rows(FigureTwoData).First();
        string g = panel[0];
        Skeleton quasiPeriodic = Cells.Skeleton(Model, $"g={g}");
        string exponent = Words.Fixed(quasiPeriodic.Run(quasiPeriodic.Start).Lyapunov());
        string[] remarks =
        [
            $"The attractor at g = {g}, which the paper calls quasi-periodic, has a Lyapunov exponent of {exponent} "
                + "a year here. A positive one means chaos.",
            "The paper's Figures 3 and 4 are maps, and are redrawn below for comparison by eye.",
        ];
        var claims = new ReplicatedTable(
            "Claims in the text",
            "From the figure's first start, or from 48 random ones for coexistence.",
            [DominantPeriodAt(g, published: panel[2]), Coexistence(options, work), PeriodRises()]
        );
        return new(Model.Name, Model.Source, remarks, [FigureTwo(), FigureOne(), claims]) { Map = map };
    }

    public static ReplicatedTable FigureTwo()
    {
        const string Method =
            "What each of the figure's two starts settles into, at l = 1. "
            + "Where the paper has two outcomes, the starts must give one each.";
        return new("Figure 2", Method, [.. Datasets.Rows(FigureTwoData).SelectMany(row => Attractors(row[0], row[1]))]);
    }

    private static IEnumerable<ReplicatedCell> Attractors(string g, string published)
    {
        string[] expected = published.Split(" and ");
        string[] ours = Array.ConvertAll(Starts, start => Behaviour([$"g={g}", .. start]).Outcome.Name);
        bool findsAsMany = ours.Distinct().Count() == expected.Length;
        foreach ((string[] start, string outcome) in Starts.Zip(ours))
        {
            yield return Cells.Of(
                $"g = {g}",
                string.Join(", ", start),
                published,
                outcome,
                findsAsMany && expected.Contains(outcome)
            );
        }
    }

    private static ReplicatedTable FigureOne() =>
        new(
            "Figure 1",
            "The breeding season, as a share of the year.",
            [.. Datasets.Rows("taylor-2013-figure-1").Select(row => BreedingSeason(l: row[0], published: row[1]))]
        );

    private static ReplicatedCell BreedingSeason(string l, string published)
    {
        const string Cause = "The caption seems to be wrong: the paper's text pairs l = 3.9 with three months.";
        double ours = ((VoleWeasel)Cells.Skeleton(Model, $"l={l}")).BreedingSeason;
        return Cells.Of(
            $"l = {l}",
            "Season",
            published,
            Words.Fixed(ours, 3),
            Cells.IsNear(ours, published, 0.005),
            () => Cause
        );
    }

    private static Behaviour Behaviour(params string[] settings) => Cells.Outcome(Cells.Skeleton(Model, settings));

    private static double DominantPeriod(params string[] settings) => Behaviour(settings).DominantPeriod ?? double.NaN;

    private static ReplicatedCell DominantPeriodAt(string g, string published)
    {
        double ours = DominantPeriod($"g={g}");
        bool match = Cells.IsNear(ours, published, 0.05);
        return Cells.Of($"Dominant period at g = {g}", "Result", published, Words.Fixed(ours), match);
    }

    private static ReplicatedCell Coexistence(Options options, Work work)
    {
        SweepMap map = SweepAnalysis.Map(Model, options with { Set = ["l=1.5", "g=0.2"], Starts = 48 }, work);
        string ours = Words.List(map.Runs.Names.Order());
        return Cells.Of("Cycles that coexist at l = 1.5, g = 0.2", "Result", "4-year and 9-year", ours);
    }

    private static ReplicatedCell PeriodRises()
    {
        double[] lengths = [0.5, 1, 1.5, 2, 2.5, 3, 3.5];
        double[] periods = Array.ConvertAll(lengths, l => DominantPeriod("g=0.1", $"l={Words.Exact(l)}"));
        string ours = string.Join(", ", periods.Select(period => Words.Fixed(period, 1)));
        bool rises = periods.Zip(periods[1..]).All(pair => pair.Second >= pair.First);
        return Cells.Of("Dominant period at g = 0.1, l = 0.5 to 3.5", "Result", "rises with l", ours, rises);
    }
}
