using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>sweep</c>.</summary>
internal static class SweepReport
{
    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        ModelResult result = stored.Results[0];
        SweepRuns sweep = result.Sweep!;
        var cells = Enumerable.Range(0, sweep.Runs.Length).GroupBy(sweep.Cell).ToArray();
        int mixed = cells.Count(cell => cell.DistinctBy(run => sweep.Outcome[run]).Count() > 1);
        string grid = sweep.Axes.Count == 0 ? "fixed parameters" : Words.List(sweep.Axes.Select(axis => $"{axis.Name} from {Say.Number(axis.Values[0], 6)} to {Say.Number(axis.Values[^1], 6)} ({axis.Values.Length} values)"));
        return
        [
            new Title("A map of the dynamics", $"Simulated, without noise · {result.Model} · {grid}"),
            .. stored.Options.Shard is { } shard ? new Block[] { Part(shard) } :
            [
                new Answer("What does the model do?", $"Of {Words.Count(sweep.Runs.Length, "run")}: {Words.List(result.Probabilities!.OrderByDescending(share => share.Value).Select(share => $"{share.Key} {Words.Percent(share.Value)}"), 8)}.",
                    "These shares describe this grid, and are no probabilities for a real population. sweep.csv has every run."),
                new Answer("Does the start matter?", sweep.Starts.Count < 2 ? "One start cannot tell; add --starts." : mixed == 0 ? $"Not in these {sweep.Starts.Count} starts." : $"Yes, in {mixed} of {Words.Count(cells.Length, "cell")}.",
                    "Where starts lead to different outcomes, attractors coexist, or a transient outlasts the run."),
                .. stored.Warnings.Select(warning => new Bullet(warning)),
                .. new SweepFigures(result).All(),
                .. Points(result),
            ],
            SimulationReport.Parameters(result) with { Caption = "The parameters that were held fixed." },
            .. MethodsSection.Of(stored, $"We ran the model {result.Model} without noise at each point of the grid" + (sweep.Starts.Count > 0 ? $", from the same {sweep.Starts.Count} random starts." : ".") + Methods(result), result.Source is null ? [] : [result.Source]),
        ];
    }

    public static Answer Part(string shard) => new("Is this the whole run?", $"No, it is part {shard}.", "volefit merge joins the parts, and draws the report.");

    public static string Methods(ModelResult result) => result.Bifurcations is null ? ""
        : " Cycles of one to five years were found by Newton's method on seven slices of l, and their bifurcations followed through the plane by pseudo-arclength continuation. A region that meets no slice is not drawn.";

    public static IEnumerable<Table> Points(ModelResult result) => result.Bifurcations is not { } found ? [] :
    [
        new("The ranges of g on which continuation finds each cycle stable. bifurcations.csv has the curves.", ["l", .. Enumerable.Range(1, 5).Select(period => period == 1 ? "Annual" : $"{period}-year")],
            [.. found.Tongues.GroupBy(tongue => tongue.First).Select(slice => (string[])[Say.Number(slice.Key), .. Enumerable.Range(1, 5).Select(period =>
                string.Join(", ", slice.Where(tongue => tongue.Period == period).OrderBy(tongue => tongue.From).Select(tongue => $"{Say.Fixed(tongue.From, 4)}–{Say.Fixed(tongue.To, 4)}").DefaultIfEmpty("–")))])], 6),
    ];
}
