using VoleFit.Reports.Documents;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace VoleFit.Reports.Drawing;

/// <summary>A table as journals set one: rules above, below and under the header, which repeats on each page.</summary>
internal static class WordTable
{
    // A column's share of the width goes by its longest cell, within these bounds on the characters.
    private const int Padding = 3;
    private const int LongestCounted = 34;

    private const uint RuleEighthsOfPoint = 6;

    /// <summary>The width is in twentieths of a point.</summary>
    public static W.Table Of(Table table, int width)
    {
        int[] needs = [.. Enumerable.Range(0, table.Header.Length).Select(column => Need(table, column))];
        string[] widths = Array.ConvertAll(needs, need => $"{width * need / needs.Sum()}");
        var borders = new W.TableBorders(Rule<W.TopBorder>(), Rule<W.BottomBorder>());
        var whole = new W.Table(
            new W.TableProperties(new W.TableWidth { Width = $"{width}", Type = W.TableWidthUnitValues.Dxa }, borders),
            new W.TableGrid(widths.Select(one => new W.GridColumn { Width = one }))
        );

        W.TableCell Cell(W.Run run, int column)
        {
            var size = new W.TableCellWidth { Width = widths[column], Type = W.TableWidthUnitValues.Dxa };
            string style = table.HoldsNumbers(column) ? WordStyles.NumberCell : WordStyles.Cell;
            return new(new W.TableCellProperties(size), WordText.Paragraph(style, run));
        }

        var header = new W.TableRow(new W.TableRowProperties(new W.TableHeader()));
        foreach ((int column, string text) in table.Header.Index())
        {
            W.TableCell cell = header.AppendChild(Cell(WordText.Bold(text), column));
            cell.TableCellProperties?.TableCellBorders = new(Rule<W.BottomBorder>());
        }

        whole.Append(header);
        foreach (string[] row in table.Rows)
        {
            whole.Append(new W.TableRow(row.Select(WordText.Run).Select(Cell)));
        }

        return whole;
    }

    private static int Need(Table table, int column)
    {
        IEnumerable<string> unbroken = table.Rows.Select(row => row[column]).Concat(table.Header[column].Split(' '));
        return Padding + Math.Min(LongestCounted, unbroken.Max(text => text.Length));
    }

    private static T Rule<T>()
        where T : W.BorderType, new() => new() { Val = W.BorderValues.Single, Size = RuleEighthsOfPoint };
}
