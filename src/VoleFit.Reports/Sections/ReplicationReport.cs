using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>replicate</c>.</summary>
internal static class ReplicationReport
{
    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        ModelResult result = stored.Results[0];
        string source = result.Source ?? (result.Model == "seasonal-ar" ? Sources.Svennungsen : Sources.Turchin);
        return
        [
            new Title("Does the paper replicate?", source),
            new Table("Published values that VoleFit reproduces. Each was computed for this report.", ["Result", "Reproduced"],
                [.. result.Replication!.Select(table => (string[])[table.Title, $"{table.Cells.Count(cell => cell.Match)} of {table.Cells.Count}"])], 2, InTerminal: true),
            .. result.Remarks!.Select(remark => new Bullet(remark)),
            .. result.Replication!.SelectMany(Tables),
            .. result.Sweep is null ? [] : (Block[])[new Heading("Figures 3 and 4, redrawn"), .. new SweepFigures(result).All(), .. SweepReport.Points(result)],
            .. MethodsSection.Of(stored, "The published values are in the datasets folder of VoleFit's source. No model was adjusted toward them." + SweepReport.Methods(result), [source]),
        ];
    }

    private static IEnumerable<Block> Tables(ReplicatedTable table)
    {
        string[] columns = [.. table.Cells.Select(cell => cell.Column).Distinct()];
        yield return new Heading(table.Title);
        yield return columns.Length == 1 ? new Table(table.Method, ["", "Published", "VoleFit", "Agrees"], [.. table.Cells.Select(cell => (string[])[cell.Row, cell.Published, cell.Ours, cell.Match ? "yes" : "NO"])], 4)
            : new Table($"{table.Method} One entry is the same in both. Otherwise the published value comes first, and ≠ marks a disagreement.", ["", .. columns],
                [.. table.Cells.GroupBy(cell => cell.Row).Select(row => (string[])[row.Key, .. row.Select(cell => cell.Published == cell.Ours ? cell.Ours : $"{cell.Published} {(cell.Match ? "/" : "≠")} {cell.Ours}")])], columns.Length + 1);
        if (table.Cells.Any(cell => !cell.Match))
        {
            yield return new Table("Every disagreement.", ["Cell", "Published", "VoleFit", "Likely cause"],
                [.. table.Cells.Where(cell => !cell.Match).Select(cell => (string[])[columns.Length > 1 ? $"{cell.Row}, {cell.Column}" : cell.Row, cell.Published, cell.Ours, cell.Cause!])], 4);
        }
    }
}
