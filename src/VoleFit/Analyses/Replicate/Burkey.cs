using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.ContestScramble;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Burkey and Stenseth (1994).</summary>
internal static class Burkey
{
    private const int UsualStart = 100;
    private const int StartsTried = 200;
    private const int SetsInEachCase = 100;
    private const int MostTries = 1_000_000;

    private static readonly ContestScrambleModel Model = new();

    private static readonly string[] Remarks =
    [
        "The paper prints the middle winter branch as (Vw N − mw) hw. We use (Vw − mw N) hw, the only form that joins "
            + "both neighbouring branches.",
        "The paper gives no starting size. We start from 100 animals in summer, run 1,200 years, and never round. "
            + "Many cells depend on that start.",
    ];

    public static Replication Run(RandomStream random)
    {
        const string SequenceMethod =
            "Table 3's parameters with s = 4. The first value stands for the paper's “below 0.993984”.";
        ReplicatedTable[] tables =
        [
            new("Table 3", "Outcomes by patchiness c and summer steps s.", Outcomes("3", parameters: "3")),
            new("Table 4", "The same, with the second set of parameters.", Outcomes("4", parameters: "4")),
            new("The c sequence", SequenceMethod, Outcomes("text", parameters: "3")),
            new("Summer cases", "The case of Table 2 that each row of Tables 3 and 4 falls in.", SummerCases()),
            new(
                "Table 2",
                "Summer alone, for 100 random sets of parameters and starts in each case.",
                SummersAlone(random)
            ),
        ];
        return new(Model.Name, Model.Source, Remarks, tables);
    }

    private static ReplicatedCell[] Outcomes(string table, string parameters)
    {
        IEnumerable<string[]> rows = Datasets.Rows("burkey-stenseth-1994-tables-3-4").Where(row => row[0] == table);
        return [.. rows.Select(row => new Entry(parameters, C: row[1], S: row[2], Published: row[3]).Cell())];
    }

    private static ReplicatedCell[] SummerCases() =>
        [
            .. Datasets
                .Rows("burkey-stenseth-1994-summer-cases")
                .Select(row => SummerCase(table: row[0], c: row[1], published: row[2])),
        ];

    private static ReplicatedCell SummerCase(string table, string c, string published) =>
        Cells.Of(
            $"Table {table}, c = {c}",
            "Case",
            published,
            SummerAlone($"table={table}", $"c={c}").SummerCase ?? "none"
        );

    private static ContestScramble SummerAlone(params string[] settings) =>
        (ContestScramble)Cells.Skeleton(Model, ["s=10", .. settings]);

    private static ReplicatedCell[] SummersAlone(RandomStream random) =>
        [.. Datasets.Rows("burkey-stenseth-1994-table-2").Select(row => Behaviours(row[0], published: row[1], random))];

    private static ReplicatedCell Behaviours(string summerCase, string published, RandomStream random)
    {
        IEnumerable<ContestScramble> tried = Enumerable.Range(0, MostTries).Select(_ => RandomSummer(random));
        IEnumerable<ContestScramble> inCase = tried.Where(map => map.SummerCase == summerCase).Take(SetsInEachCase);
        string[] kinds = [.. inCase.Select(KindOf)];
        string ours = Words.List(kinds.CountBy(kind => kind).Select(CountedKind));
        bool match = kinds.All(kind => kind == published || (published, kind) is ("n-cycle", "2-cycle"));
        const string Cause =
            "A set near the edge of its case may not settle within the run, or may have a period above 300.";
        return Cells.Of($"Case {summerCase}", "Behaviour", published, ours, match, () => Cause);
    }

    private static string CountedKind(KeyValuePair<string, int> kind) => $"{kind.Key} {kind.Value}";

    /// <summary>Summer alone depends only on upkeep as a share of intake, and on the uncrowded growth of a step.</summary>
    private static ContestScramble RandomSummer(RandomStream random)
    {
        double upkeep = random.Uniform(0.02, 0.98);
        double growth = random.Uniform(1.05, 4);
        double start = random.Uniform(1, 300);
        string conversion = Words.Exact(growth / (1 - upkeep));
        return SummerAlone("a=1", $"m={Words.Exact(upkeep)}", $"h={conversion}", $"N0={Words.Exact(start)}");
    }

    private static string KindOf(ContestScramble map) =>
        Cells.Outcome(map).Outcome switch
        {
            { Period: 2 } => "2-cycle",
            { Period: > 2 } => "n-cycle",
            var other => other.Name,
        };

    /// <summary>One published outcome, at a patchiness c and s summer steps.</summary>
    private sealed record Entry(string Parameters, string C, string S, string Published)
    {
        public ReplicatedCell Cell() => Cells.Of($"c = {C}", $"s = {S}", Published, Ours().Name, cause: LikelyCause);

        private Outcome Ours(int start = UsualStart, int moreSteps = 0)
        {
            double steps = Math.Clamp(Cells.Number(S) + moreSteps, 1, 9);
            return Cells
                .Outcome(Cells.Skeleton(Model, $"table={Parameters}", $"c={C}", $"s={steps}", $"N0={start}"))
                .Outcome;
        }

        private string LikelyCause()
        {
            int agreeing = Enumerable.Range(1, StartsTried).Count(start => Ours(start).Name == Published);
            if (agreeing > 0)
            {
                string carried =
                    Published == Outcome.Crash.Name ? " The paper may have carried a crash along its row." : "";
                return $"It depends on the start, or on rounding: {agreeing} of the starts 1 to {StartsTried} give the "
                    + $"published outcome.{carried}";
            }

            if (Ours() == Outcome.Asymptotic)
            {
                return "The uncrowded rates multiply to less than 1 here, so no population can persist. "
                    + "The entry may belong in the next column.";
            }

            string noStart = $"No start from 1 to {StartsTried} gives it";
            bool neighbourAgrees = Ours(moreSteps: 1).Name == Published || Ours(moreSteps: -1).Name == Published;
            return neighbourAgrees
                ? $"{noStart}, but the next column does. The entries may be transposed."
                : $"{noStart}. It may be a misprint, or come from a detail that the paper does not state.";
        }
    }
}
