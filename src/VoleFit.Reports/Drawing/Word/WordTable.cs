using VoleFit.Reports.Documents;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace VoleFit.Reports.Drawing;

/// <summary>A table as journals set one: rules above, below and under the header, which repeats on each page.</summary>
internal static class WordTable
{
    // In twentieths of a point, with room for a wider font than Arial.
    private const int CharacterWidth = 100;
    private const int Padding = 200;

    /// <summary>A longer word may be broken.</summary>
    private const int LongestWord = 20;

    private const uint RuleEighthsOfPoint = 6;

    /// <summary>The width is in twentieths of a point.</summary>
    public static W.Table Of(Table table, int width)
    {
        string[] widths = Widths(table, width);
        var noMargins = new W.TableCellMarginDefault(
            new W.TableCellLeftMargin { Width = 0, Type = W.TableWidthValues.Dxa },
            new W.TableCellRightMargin { Width = 0, Type = W.TableWidthValues.Dxa }
        );
        var borders = new W.TableBorders(Rule<W.TopBorder>(), Rule<W.BottomBorder>());
        var whole = new W.Table(
            new W.TableProperties(
                new W.TableWidth { Width = $"{width}", Type = W.TableWidthUnitValues.Dxa },
                borders,
                noMargins
            ),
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
            W.TableRow unbroken = whole.AppendChild(new W.TableRow(new W.TableRowProperties(new W.CantSplit())));
            unbroken.Append(row.Select(WordText.Run).Select(Cell));
        }

        return whole;
    }

    /// <summary>Each column has room for its longest word, and the rest goes where lines would wrap most.</summary>
    private static string[] Widths(Table table, int width)
    {
        (int Least, int Wanted) NeedsOf(int column)
        {
            string[] cells = [table.Header[column], .. table.Rows.Select(row => row[column])];
            int longestWord = cells.SelectMany(cell => cell.Split(' ')).Max(word => word.Length);
            int least = Padding + (CharacterWidth * Math.Min(LongestWord, longestWord));
            return (least, Padding + (CharacterWidth * cells.Max(cell => cell.Length)));
        }

        (int Least, int Wanted)[] needs = [.. Enumerable.Range(0, table.Header.Length).Select(NeedsOf)];
        double least = needs.Sum(need => need.Least);
        double wanted = needs.Sum(need => need.Wanted);
        double shareOfRest = wanted > least ? Math.Clamp((width - least) / (wanted - least), 0, 1) : 0;
        double[] widths = Array.ConvertAll(needs, need => double.Lerp(need.Least, need.Wanted, shareOfRest));
        return Array.ConvertAll(widths, one => $"{(int)(one * width / widths.Sum())}");
    }

    private static T Rule<T>()
        where T : W.BorderType, new() => new() { Val = W.BorderValues.Single, Size = RuleEighthsOfPoint };
}
