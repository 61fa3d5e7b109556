using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>replicate</c>.</summary>
internal static class ReplicationReport
{
    /// <summary>What the report is about, since no file is read.</summary>
    public const string WithoutFile = "Replication";

    private const string TallyCaption = "Published values that VoleFit reproduces. Each was computed for this report.";

    private const string NothingAdjusted =
        "The published values are in the datasets folder of VoleFit's source. No model was adjusted toward them.";

    private const string ReadingAGrid =
        "One entry is the same in both. Otherwise the published value comes first, and ≠ marks a disagreement.";

    public static IEnumerable<Block> Blocks(ReplicationResult result)
    {
        Replication replication = result.Replication;
        return
        [
            new Title("Does the paper replicate?", replication.Source),
            Tally(replication.Tables),
            .. PopulationPages.Bullets(replication.Remarks),
            .. replication.Tables.SelectMany(Section),
            .. Maps(replication),
            .. Methods(result).Blocks(),
        ];
    }

    private static Table Tally(IEnumerable<ReplicatedTable> tables)
    {
        static string[] Row(ReplicatedTable table) =>
            [table.Title, $"{table.Cells.Count(cell => cell.Match)} of {table.Cells.Count}"];

        return new(TallyCaption, ["Result", "Reproduced"], [.. tables.Select(Row)], TextColumns: 2, InTerminal: true);
    }

    private static IEnumerable<Block> Section(ReplicatedTable table)
    {
        yield return new Heading(table.Title);
        yield return table.IsGrid ? AsGrid(table) : AsList(table);
        if (table.Cells.Any(cell => !cell.Match))
        {
            yield return Disagreements(table);
        }
    }

    private static Table AsList(ReplicatedTable table)
    {
        static string[] Row(ReplicatedCell cell) => [cell.Row, cell.Published, cell.Ours, cell.Match ? "yes" : "NO"];

        string[] header = ["", "Published", "VoleFit", "Agrees"];
        return new(table.Method, header, [.. table.Cells.Select(Row)], TextColumns: header.Length);
    }

    private static Table AsGrid(ReplicatedTable table)
    {
        static string[] Row(IGrouping<string, ReplicatedCell> row) => [row.Key, .. row.Select(BothValues)];

        string[] header = ["", .. table.Columns];
        string caption = Say.Sentences(table.Method, ReadingAGrid);
        return new(caption, header, [.. table.Rows.Select(Row)], TextColumns: header.Length);
    }

    private static string BothValues(ReplicatedCell cell)
    {
        string sign = cell.Match ? "/" : "≠";
        return cell.Published == cell.Ours ? cell.Ours : $"{cell.Published} {sign} {cell.Ours}";
    }

    private static Table Disagreements(ReplicatedTable table)
    {
        string[] Row(ReplicatedCell cell)
        {
            string place = table.IsGrid ? $"{cell.Row}, {cell.Column}" : cell.Row;
            return [place, cell.Published, cell.Ours, cell.Cause ?? ""];
        }

        string[] header = ["Cell", "Published", "VoleFit", "Likely cause"];
        string[][] rows = [.. table.Cells.Where(cell => !cell.Match).Select(Row)];
        return new("Every disagreement.", header, rows, TextColumns: header.Length);
    }

    private static Block[] Maps(Replication replication) =>
        replication.Map is { } map
            ? [new Heading("Figures 3 and 4, redrawn"), .. MapSection.Blocks(replication.Model, map)]
            : [];

    private static MethodsPage Methods(ReplicationResult result)
    {
        Replication replication = result.Replication;
        string continuation = replication.Map is { } map ? MapSection.Methods(replication.Model, map) : "";
        string methods = Say.Sentences(NothingAdjusted, continuation);
        return new(Command.Replicate, result.Run, methods) { References = [replication.Source] };
    }
}
