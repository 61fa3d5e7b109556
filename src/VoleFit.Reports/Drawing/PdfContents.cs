using SkiaSharp;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>The list of a report's parts, in two columns, and the places that its links lead to.</summary>
internal sealed class PdfContents(PageFlow flow, Pen pen)
{
    private const int Columns = 2;
    private const int MostRowsInBlock = 40;
    private const float Gutter = 24;
    private const float NumberWidth = 20;
    private const float SpaceAfter = 8;
    private const float ColumnWidth = (PageFlow.Width - Gutter) / Columns;

    private static readonly TextStyle Style = new(9);

    private readonly Dictionary<int, (int Page, float Y)> targets = [];
    private readonly List<(OutlineEntry Entry, int Page, SKRect Place)> lines = [];

    /// <summary>Notes that a title or heading is being set here.</summary>
    public void Mark(int block) => targets[block] = (flow.PageNumber, flow.Y);

    public void Set(OutlineEntry[] entries)
    {
        foreach (OutlineEntry[] some in entries.Chunk(Columns * MostRowsInBlock))
        {
            int rows = (some.Length + Columns - 1) / Columns;
            flow.MakeRoom(rows * Style.Leading);
            foreach ((int index, OutlineEntry entry) in some.Index())
            {
                (int column, int row) = Math.DivRem(index, rows);
                float left = PageFlow.Left + (column * (ColumnWidth + Gutter));
                SKRect place = SKRect.Create(left, flow.Y + (row * Style.Leading), ColumnWidth, Style.Leading);
                string text = pen.Shorten(entry.Text, Style, ColumnWidth - NumberWidth);
                pen.Draw(flow.Canvas, text, left, place.Top + Style.Size, Style);
                pen.Fill(flow.Canvas, left, place.Bottom - 0.5f, ColumnWidth, 0.3f, Colours.FaintRule);
                lines.Add((entry, flow.PageNumber, place));
            }

            flow.Advance((rows * Style.Leading) + SpaceAfter);
        }
    }

    /// <summary>Adds what was not known when a page was set: the page numbers, the links and their targets.</summary>
    public void Finish(SKCanvas canvas, int page)
    {
        foreach ((OutlineEntry entry, _, SKRect place) in lines.Where(line => line.Page == page))
        {
            pen.DrawEndingAt(canvas, $"{targets[entry.Block].Page}", place.Right, place.Top + Style.Size, Style);
            canvas.DrawLinkDestinationAnnotation(place, entry.Anchor).Dispose();
        }

        foreach ((int block, (_, float y)) in targets.Where(target => target.Value.Page == page))
        {
            canvas.DrawNamedDestinationAnnotation(new(PageFlow.Left, y), OutlineEntry.AnchorOf(block)).Dispose();
        }
    }
}
