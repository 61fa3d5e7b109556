using System.Text;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports;

/// <summary>A report's verdicts, and the few other blocks that are marked for it, as plain text.</summary>
internal static class TerminalDigest
{
    private const string Indent = "  ";
    private const string ColumnGap = "  ";

    public static string Of(Document document) => string.Join('\n', document.Blocks.Select(TextOf).OfType<string>());

    private static string? TextOf(Block block) =>
        block switch
        {
            Title title => Words.Printable(title.Subtitle),
            Glance glance => TextOf(glance.Answer),
            Answer answer => Words.Printable($"{Indent}{answer.Question} {answer.Verdict}"),
            Paragraph { InTerminal: true } paragraph => Words.Printable(Indent + paragraph.Text),
            Table { InTerminal: true } table => Columns(table),
            _ => null,
        };

    /// <summary>With a blank line before and after.</summary>
    private static string Columns(Table table)
    {
        string[][] rows = [.. table.Rows.Prepend(table.Header).Select(row => Array.ConvertAll(row, Words.Printable))];
        int WidthOf(int column) => rows.Max(row => row[column].Length);
        int[] widths = [.. Enumerable.Range(0, table.Header.Length).Select(WidthOf)];
        string Padded(string cell, int column) =>
            column < table.TextColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);

        var text = new StringBuilder("\n");
        foreach (string[] row in rows)
        {
            string line = string.Join(ColumnGap, row.Select(Padded)).TrimEnd();
            text.Append(Indent).Append(line).Append('\n');
        }

        return text.ToString();
    }
}
