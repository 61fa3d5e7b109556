using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.ContestScramble;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses.Replication;

internal static class Burkey
{
    private static readonly ContestScrambleModel Model = new();

    public static ModelResult Run(RandomStream random) => new()
    {
        Model = Model.Name,
        Source = Model.Source,
        Remarks =
        [
            "The paper prints the middle winter branch as (Vw N − mw) hw. We use (Vw − mw N) hw, the only form that joins both neighbouring branches.",
            "The paper gives no starting size. We start from 100 animals in summer, run 1,200 years, and never round. Many cells depend on that start.",
        ],
        Replication =
        [
            Table("3", "Table 3", "Outcomes by patchiness c and summer steps s."),
            Table("4", "Table 4", "The same, with the second set of parameters."),
            Table("text", "The c sequence", "Table 3's parameters with s = 4. The first value stands for the paper's “below 0.993984”."),
            new("Summer cases", "The case of Table 2 that each row of Tables 3 and 4 falls in.", [.. Datasets.Rows("burkey-stenseth-1994-summer-cases")
                .Select(row => Cells.Of($"Table {row[0]}, c = {row[1]}", "Case", row[2], ((ContestScramble)Cells.Skeleton(Model, "table=" + row[0], "c=" + row[1], "s=10")).SummerCase ?? "none"))]),
            new("Table 2", "Summer alone, for 100 random sets of parameters and starts in each case.", [.. Datasets.Rows("burkey-stenseth-1994-table-2").Select(row => SummerAlone(row[0], row[1], random))]),
        ],
    };

    private static ReplicatedTable Table(string which, string title, string method) => new(title, method, [.. Datasets.Rows("burkey-stenseth-1994-tables-3-4").Where(row => row[0] == which).Select(row =>
    {
        string Outcome(double start = 100, int shift = 0) => Cells.Outcome(Cells.Skeleton(Model, "table=" + (which == "4" ? 4 : 3), "c=" + row[1], $"s={Math.Clamp(Cells.Number(row[2]) + shift, 1, 9)}", $"N0={start}")).Outcome;
        return Cells.Of("c = " + row[1], "s = " + row[2], row[3], Outcome(), cause: () =>
            Enumerable.Range(1, 200).Count(start => Outcome(start) == row[3]) is > 0 and var starts
                ? $"It depends on the start, or on rounding: {starts} of the starts 1 to 200 give the published outcome." + (row[3] == "crash" ? " The paper may have carried a crash along its row." : "")
            : Outcome() == "asymptotic" ? "The uncrowded rates multiply to less than 1 here, so no population can persist. The entry may belong in the next column."
            : Outcome(shift: 1) == row[3] || Outcome(shift: -1) == row[3] ? "No start from 1 to 200 gives it, but the next column does. The entries may be transposed."
            : "No start from 1 to 200 gives it. It may be a misprint, or come from a detail that the paper does not state.");
    })]);

    private static ReplicatedCell SummerAlone(string name, string published, RandomStream random)
    {
        string[] kinds = [.. Enumerable.Range(0, 1_000_000).Select(_ => (Q: random.Uniform(0.02, 0.98), R: random.Uniform(1.05, 4)))
            .Select(p => (ContestScramble)Cells.Skeleton(Model, "s=10", "a=1", $"m={Words.Exact(p.Q)}", $"h={Words.Exact(p.R / (1 - p.Q))}", $"N0={Words.Exact(random.Uniform(1, 300))}"))
            .Where(map => map.SummerCase == name).Take(100).Select(map => Cells.Outcome(map) switch { { Period: 2 } => "2-cycle", { Period: > 2 } => "n-cycle", var other => other.Outcome })];
        return Cells.Of("Case " + name, "Behaviour", published, Words.List(kinds.CountBy(kind => kind).Select(kind => $"{kind.Key} {kind.Value}")),
            kinds.All(kind => kind == published || (published, kind) is ("n-cycle", "2-cycle")), () => "A set near the edge of its case may not settle within the run, or may have a period above 300.");
    }
}
