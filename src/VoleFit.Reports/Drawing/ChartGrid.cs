using SkiaSharp;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Drawing;

/// <summary>Lays a figure's charts out at one width. A narrow figure gets fewer columns, and never smaller text.</summary>
internal sealed class ChartGrid
{
    private const float TitleLeading = 15;
    private const float RoomAboutTitle = 5;
    private const float TitleIndent = 4;
    private const int MostTitleLines = 3;
    private const int Letters = 26;

    /// <summary>A chart is not narrowed to less than this share of the width that it was designed for.</summary>
    private const float LeastShareOfWidth = 0.7f;

    // A narrowed chart loses height too, so that it keeps a shape that can be read.
    private const float TallestShape = 0.85f;
    private const float LeastCutHeight = 200;

    private static readonly TextStyle TitleStyle = new(12, Bold: true);

    private readonly Figure figure;
    private readonly Pen pen;
    private readonly Chart[] charts;
    private readonly float[] widths;

    public ChartGrid(Figure figure, float width, Pen pen)
    {
        this.figure = figure;
        this.pen = pen;
        charts = [.. figure.Charts()];
        float designedWidth = FigureArt.FullWidth / figure.Columns;
        int fitting = Math.Clamp((int)(width / (LeastShareOfWidth * designedWidth)), 1, figure.Columns);
        bool keepsColumns = fitting == figure.Columns;
        int columns = keepsColumns || figure.ColumnShares is null ? fitting : 1;
        float[] shares = [.. (keepsColumns ? figure.ColumnShares : null) ?? Enumerable.Repeat(1f, columns)];
        widths = Array.ConvertAll(shares, share => share * width / shares.Sum());
    }

    private int Columns => widths.Length;

    /// <summary>Returns where the last row ends.</summary>
    public float Draw(SKCanvas canvas, float top)
    {
        Panel[] panels = [.. charts.Select(PanelOf)];
        float LeftOf(int column) => panels.Where(panel => panel.Column == column).Max(NeededLeft);
        float[] lefts = [.. Enumerable.Range(0, Math.Min(Columns, panels.Length)).Select(LeftOf)];
        foreach (Panel[] row in panels.Chunk(Columns))
        {
            int titleLines = row.Max(panel => panel.Title.Length);
            float titleHeight = titleLines > 0 ? RoomAboutTitle + (titleLines * TitleLeading) : 0;
            float height = row.Max(panel => panel.Frame.Height);
            foreach (Panel panel in row)
            {
                canvas.Save();
                canvas.Translate(widths[..panel.Column].Sum(), top);
                DrawTitle(canvas, panel.Title);
                canvas.Translate(0, titleHeight);
                panel.Chart.Render(canvas, panel.Frame with { Height = height }, lefts[panel.Column], pen);
                canvas.Restore();
            }

            top += titleHeight + height;
        }

        return top;
    }

    /// <summary>(a) to (z), and then (aa).</summary>
    private static string Letter(int place) =>
        $"({new string((char)('a' + (place % Letters)), 1 + (place / Letters))})";

    private float NeededLeft(Panel panel) => panel.Chart.NeededLeft(panel.Frame, pen);

    private Panel PanelOf(Chart chart, int place)
    {
        int column = place % Columns;
        float width = widths[column];
        float height = figure.RowHeight - (chart.Title.Length > 0 ? RoomAboutTitle + TitleLeading : 0);
        var frame = new ChartFrame(
            width,
            chart.HasRows ? height : Math.Min(height, Math.Max(LeastCutHeight, TallestShape * width)),
            NamesX: !figure.SharesX || place + Columns >= charts.Length,
            NamesY: !figure.SharesY || column == 0
        );

        string title = charts.Length > 1 ? $"{Letter(place)} {chart.Title}".TrimEnd() : chart.Title;
        string[] lines = title.Length > 0 ? pen.Fit(title, TitleStyle, width - (2 * TitleIndent), MostTitleLines) : [];
        return new(chart, column, frame with { Height = chart.NeededHeight(frame, pen) }, lines);
    }

    private void DrawTitle(SKCanvas canvas, string[] lines)
    {
        foreach ((int index, string line) in lines.Index())
        {
            pen.Draw(canvas, line, TitleIndent, (index + 1) * TitleLeading, TitleStyle);
        }
    }

    private sealed record Panel(Chart Chart, int Column, ChartFrame Frame, string[] Title);
}
