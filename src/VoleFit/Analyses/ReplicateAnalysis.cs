using VoleFit.Analyses.Replication;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit replicate</c>: a source paper's published values beside the same quantities computed here.</summary>
internal static class ReplicateAnalysis
{
    private static readonly Dictionary<string, Func<Options, Work, ModelResult>> All = new()
    {
        ["burkey-stenseth-1994"] = (options, _) => Burkey.Run(options.Random()),
        ["stenseth-1985"] = (_, _) => Stenseth.Run(),
        ["taylor-2013"] = Taylor.Run,
        ["svennungsen-2005"] = (_, _) => Svennungsen.Run(),
        ["turchin-ostfeld-1997"] = (options, work) => Turchin.Run(options.Random(), work),
    };

    public static IEnumerable<string> Papers => All.Keys;

    public static string Find(string name) => Papers.FirstOrDefault(paper => name.Length > 3 && paper.StartsWith(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"{Words.Quote(name)} is not a source paper. {Words.Suggest(name, Papers)}");

    public static Output Run(Options options, Work work)
    {
        ModelResult result = All[Find(options.Model ?? "")](options, work);
        var csv = new Census.CsvText("table", "row", "column", "published", "ours", "match", "likely_cause");
        foreach ((ReplicatedTable table, ReplicatedCell cell) in result.Replication!.SelectMany(table => table.Cells.Select(cell => (table, cell))))
        {
            csv.Row(table.Title, cell.Row, cell.Column, cell.Published, cell.Ours, cell.Match ? "yes" : "no", cell.Cause);
        }

        return new(new() { Command = "replicate", Seed = options.SeedOrDefault(), Options = options, Warnings = [], Results = [result] }, [("replication.csv", csv.ToString)]);
    }
}
