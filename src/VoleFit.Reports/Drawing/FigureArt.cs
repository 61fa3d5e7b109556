using SkiaSharp;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Drawing;

/// <summary>A figure drawn once as vectors, for the PDF and the PNG alike.</summary>
internal sealed record FigureArt(SKPicture Picture, float Height) : IDisposable
{
    public const float Width = 780;

    /// <summary>A recording needs its bounds before the figure's height is known.</summary>
    private const float GreatestHeight = 4000;

    private const float TitleHeight = 20;
    private const float TitleBaseline = 16;
    private const float LongTitleIndent = 8;
    private const float GapAfterTitle = 6;
    private const float PixelsPerUnit = 2;
    private const int PngCompressionLevel = 3;

    private static readonly TextStyle TitleStyle = new(12, Bold: true);

    /// <summary>The legend on top, and under it the charts, row by row.</summary>
    public static FigureArt Draw(Figure figure, Pen pen)
    {
        Chart[] charts = [.. figure.Charts()];
        using var recorder = new SKPictureRecorder();
        SKCanvas canvas = recorder.BeginRecording(new SKRect(0, 0, Width, GreatestHeight));
        float legendHeight = LegendArt.Draw(canvas, figure.Legend, pen);
        float[] shares = [.. figure.ColumnShares ?? Enumerable.Repeat(1f, figure.Columns)];
        float widthOfShare = Width / shares.Sum();
        float titleHeight = charts.Any(chart => chart.Title.Length > 0) ? TitleHeight : 0;
        foreach ((int index, Chart chart) in charts.Index())
        {
            (int row, int column) = Math.DivRem(index, figure.Columns);
            float chartWidth = shares[column] * widthOfShare;
            var corner = new SKPoint(shares[..column].Sum() * widthOfShare, legendHeight + (row * figure.RowHeight));
            DrawTitle(canvas, chart, corner, chartWidth, pen);
            canvas.Save();
            canvas.Translate(corner.X, corner.Y + titleHeight);
            chart.Render(canvas, (int)chartWidth, (int)(figure.RowHeight - titleHeight), pen);
            canvas.Restore();
        }

        int rows = (charts.Length + figure.Columns - 1) / figure.Columns;
        return new FigureArt(recorder.EndRecording(), legendHeight + (rows * figure.RowHeight));
    }

    public byte[] Png()
    {
        int width = (int)(Width * PixelsPerUnit);
        int height = (int)(Height * PixelsPerUnit);
        using var surface = SKSurface.Create(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(PixelsPerUnit);
        surface.Canvas.DrawPicture(Picture);
        using SKPixmap pixels = surface.PeekPixels();

        // With no row filters a chart encodes four times faster, and is no larger.
        using SKData? png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, PngCompressionLevel));
        if (png is null)
        {
            throw new InvalidOperationException("A figure could not be encoded as a PNG.");
        }

        return png.ToArray();
    }

    public void Dispose() => Picture.Dispose();

    /// <summary>A title starts above the y axis, or further left if it needs the room.</summary>
    private static void DrawTitle(SKCanvas canvas, Chart chart, SKPoint corner, float chartWidth, Pen pen)
    {
        bool isLong = pen.Width(chart.Title, TitleStyle) > chartWidth - chart.Left - GapAfterTitle;
        float indent = isLong ? LongTitleIndent : chart.Left;
        string title = pen.Shorten(chart.Title, TitleStyle, chartWidth - indent - GapAfterTitle);
        pen.Draw(canvas, title, corner.X + indent, corner.Y + TitleBaseline, TitleStyle);
    }
}
