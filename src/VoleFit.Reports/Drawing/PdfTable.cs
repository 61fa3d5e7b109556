using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>A table laid out to the width of the page. Its header is repeated on each page that it reaches.</summary>
internal sealed class PdfTable
{
    private const float SidePadding = 5;
    private const float TopPadding = 1.8f;
    private const float TopAndBottomPadding = 3;

    /// <summary>Keeps rounding from wrapping the cell that a column was measured for.</summary>
    private const float RoundingAllowance = 0.1f;

    /// <summary>A row is never split, so it must fit a page.</summary>
    private const int MostLinesInCell = 55;

    /// <summary>A table of up to this many rows is kept on one page.</summary>
    private const int MostRowsKeptTogether = 22;

    /// <summary>A longer one starts on a page only if this many rows fit there.</summary>
    private const int OpeningRows = 3;

    private static readonly TextStyle CellText = new(8);
    private static readonly RowStyle HeaderStyle = new(CellText with { Bold = true }, 0.7f, Colours.Muted);
    private static readonly RowStyle BodyStyle = new(CellText, 0.3f, Colours.FaintRule);

    private readonly Table table;
    private readonly Pen pen;
    private readonly float[] columnWidths;
    private readonly Row header;
    private readonly Row[] rows;

    public PdfTable(Table table, Pen pen)
    {
        this.table = table;
        this.pen = pen;
        columnWidths = FitToPage([.. Enumerable.Range(0, table.Header.Length).Select(NeededWidth)]);
        header = Wrap(table.Header, HeaderStyle);
        rows = [.. table.Rows.Select(cells => Wrap(cells, BodyStyle))];
    }

    public float HeaderHeight => header.Height;

    /// <summary>The height of the rows that must share a page with the caption and the header.</summary>
    public float OpeningRowsHeight(bool mayBeSplit)
    {
        int count = rows.Length <= MostRowsKeptTogether && !mayBeSplit ? rows.Length : OpeningRows;
        return rows.Take(count).Sum(row => row.Height);
    }

    public void Set(PageFlow flow)
    {
        SetRow(flow, header);
        foreach (Row row in rows)
        {
            if (!flow.HasRoomFor(row.Height))
            {
                flow.StartFreshPage();
                SetRow(flow, header);
            }

            SetRow(flow, row);
        }
    }

    /// <summary>Each column gets what it needs; when that is too much, the widest ones wrap.</summary>
    private static float[] FitToPage(float[] neededWidths)
    {
        float widest = PageFlow.Width;
        while (TotalWidth(widest) > PageFlow.Width)
        {
            widest--;
        }

        float spareForEach = (PageFlow.Width - TotalWidth(widest)) / neededWidths.Length;
        return [.. neededWidths.Select(width => Math.Min(width, widest) + spareForEach)];

        float TotalWidth(float limit) => neededWidths.Sum(width => Math.Min(width, limit));
    }

    /// <summary>Enough for each cell on one line. The header may wrap between its words.</summary>
    private float NeededWidth(int column)
    {
        IEnumerable<float> cells = table.Rows.Select(row => pen.Width(row[column], BodyStyle.Text));
        IEnumerable<float> words = table.Header[column].Split(' ').Select(word => pen.Width(word, HeaderStyle.Text));
        return (2 * SidePadding) + RoundingAllowance + cells.Concat(words).Max();
    }

    private Row Wrap(string[] cells, RowStyle style)
    {
        var wrapped = new string[cells.Length][];
        foreach ((int column, string cell) in cells.Index())
        {
            wrapped[column] = pen.Fit(cell, style.Text, columnWidths[column] - (2 * SidePadding), MostLinesInCell);
        }

        return new Row(wrapped, style);
    }

    private void SetRow(PageFlow flow, Row row)
    {
        TextStyle style = row.Style.Text;
        float firstBaseline = flow.Y + TopPadding + style.Size;
        float left = PageFlow.Left;
        foreach ((int column, string[] lines) in row.Cells.Index())
        {
            float right = left + columnWidths[column];
            foreach ((int index, string line) in lines.Index())
            {
                float baseline = firstBaseline + (index * style.Leading);
                if (table.HoldsNumbers(column))
                {
                    pen.DrawEndingAt(flow.Canvas, line, right - SidePadding, baseline, style);
                }
                else
                {
                    pen.Draw(flow.Canvas, line, left + SidePadding, baseline, style);
                }
            }

            left = right;
        }

        flow.Advance(row.Height);
        flow.DrawRule(row.Style.RuleThickness, row.Style.RuleColour);
    }

    /// <summary>A row's text, and the rule under it.</summary>
    private sealed record RowStyle(TextStyle Text, float RuleThickness, uint RuleColour);

    /// <summary>Each cell is wrapped into its lines.</summary>
    private sealed record Row(string[][] Cells, RowStyle Style)
    {
        public float Height => (Cells.Max(lines => lines.Length) * Style.Text.Leading) + TopAndBottomPadding;
    }
}
