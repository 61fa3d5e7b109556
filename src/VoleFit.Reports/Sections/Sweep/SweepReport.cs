using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>sweep</c>.</summary>
internal static class SweepReport
{
    private const int MostOutcomesListed = 8;
    private const int AxisDigits = 6;

    private const string NoProbabilities =
        "These shares describe this grid, and are no probabilities for a real population. sweep.csv has every run.";

    private const string WhyStartsDiffer =
        "Where starts lead to different outcomes, attractors coexist, or a transient outlasts the run.";

    public static IEnumerable<Block> Blocks(SweepResult result)
    {
        Block[] body = result.Run.Options.Shard is { } shard ? [ShardAnswer.Of(shard)] : Whole(result);
        string subtitle = $"Simulated, without noise · {result.Model} · {Grid(result.Map.Runs.Axes)}";
        return
        [
            new Title("A map of the dynamics", subtitle),
            .. PublishedMechanism.Opening(result.Model),
            .. SummerSweep.Blocks(result.Map),
            .. body,
            SettingsTable.Of(result.Model, result.Map.Fixed, "The parameters that were held fixed."),
            .. Methods(result).Blocks(),
        ];
    }

    private static Block[] Whole(SweepResult result) =>
        [
            WhatItDoes(result.Map),
            new Answer("Does the start matter?", WhetherStartMatters(result.Map), WhyStartsDiffer),
            .. PopulationPages.Bullets(result.Run.Warnings),
            .. MapSection.Blocks(result.Model, result.Map),
        ];

    private static string Grid(IEnumerable<Axis> axes)
    {
        static string Describe(Axis axis)
        {
            string from = Say.Number(axis.Values[0], AxisDigits);
            string to = Say.Number(axis.Values[^1], AxisDigits);
            return $"{axis.Name} from {from} to {to} ({axis.Values.Length} values)";
        }

        return Words.List(axes.Select(Describe).DefaultIfEmpty("fixed parameters"));
    }

    private static Answer WhatItDoes(SweepMap map)
    {
        var commonestFirst = map.Shares().OrderByDescending(share => share.Value);
        IEnumerable<string> shares = commonestFirst.Select(share => $"{share.Key} {Words.Percent(share.Value)}");
        string verdict = $"Of {Words.Count(map.Runs.Runs.Length, "run")}: {Words.List(shares, MostOutcomesListed)}.";
        return new("What does the model do?", verdict, NoProbabilities);
    }

    private static string WhetherStartMatters(SweepMap map)
    {
        if (!map.HasSeveralStarts)
        {
            return $"One start cannot tell; add {Option.Starts}.";
        }

        SweepCell[] cells = map.Cells();
        int mixed = cells.Count(cell => cell.IsMixed);
        return mixed == 0
            ? $"Not in these {map.Runs.Starts.Count} starts."
            : $"Yes, in {mixed} of {Words.Count(cells.Length, "cell")}.";
    }

    private static MethodsPage Methods(SweepResult result)
    {
        int starts = result.Map.Runs.Starts.Count;
        string fromStarts = starts > 0 ? $", from the same {starts} random starts" : "";
        string runs = $"We ran the model {result.Model} without noise at each point of the grid{fromStarts}.";
        string methods = Say.Sentences(runs, MapSection.Methods(result.Model, result.Map));
        return new(Command.Sweep, result.Run, methods) { References = result.Map.Fixed.References };
    }
}
