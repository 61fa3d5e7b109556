using SkiaSharp;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Drawing;

/// <summary>A figure drawn once as vectors, for the PDF and the PNG alike.</summary>
internal sealed record FigureArt(SKPicture Picture, float Height) : IDisposable
{
    public const float Width = 780;
    private const float TitleHeight = 20, KeyHeight = 22;

    public static FigureArt Draw(Figure figure, Pen pen)
    {
        Chart[] charts = [.. figure.Charts()];
        using var recorder = new SKPictureRecorder();
        SKCanvas canvas = recorder.BeginRecording(new(0, 0, Width, 4000));
        float top = DrawLegend(canvas, figure.Legend, pen), width = Width / figure.Columns;
        float title = charts.Any(chart => chart.Title.Length > 0) ? TitleHeight : 0;
        foreach ((int i, Chart chart) in charts.Index())
        {
            float x = i % figure.Columns * width, y = top + (i / figure.Columns * figure.RowHeight);
            var style = new TextStyle(12, Bold: true);
            float indent = pen.Width(chart.Title, style) > width - chart.Left - 6 ? 8 : chart.Left;
            pen.Draw(canvas, pen.Shorten(chart.Title, style, width - indent - 6), x + indent, y + 16, style);
            canvas.Save();
            canvas.Translate(x, y + title);
            chart.Render(canvas, (int)width, (int)(figure.RowHeight - title), pen);
            canvas.Restore();
        }

        return new(recorder.EndRecording(), top + ((charts.Length + figure.Columns - 1) / figure.Columns * figure.RowHeight));
    }

    public byte[] Png()
    {
        const float scale = 2;
        using var surface = SKSurface.Create(new SKImageInfo((int)(Width * scale), (int)(Height * scale), SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(scale);
        surface.Canvas.DrawPicture(Picture);
        using SKPixmap pixels = surface.PeekPixels();

        // With no row filters a chart encodes four times faster, and is no larger.
        using SKData data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 3))!;
        return data.ToArray();
    }

    public void Dispose() => Picture.Dispose();

    private static float DrawLegend(SKCanvas canvas, Key[] legend, Pen pen)
    {
        var style = new TextStyle(12);
        using var paint = new SKPaint { IsAntialias = true };
        float x = 60, y = 0;
        foreach (Key key in legend)
        {
            string label = pen.Shorten(key.Label, style, 400);
            float needs = 42 + pen.Width(label, style);
            (x, y) = x + needs > Width + 16 ? (60, y + KeyHeight) : (x, y);
            paint.Color = key.Colour.ToSKColor();
            if (key.Mark is Mark.Dot or Mark.Ring)
            {
                (paint.Style, paint.StrokeWidth) = (key.Mark == Mark.Ring ? SKPaintStyle.Stroke : SKPaintStyle.Fill, 1.2f);
                canvas.DrawCircle(x + 12, y + 10, 3.5f, paint);
            }
            else
            {
                float thickness = key.Mark == Mark.Line ? 2 : 10;
                pen.Fill(canvas, x, y + 10 - (thickness / 2), 18, thickness, (uint)paint.Color);
            }

            pen.Draw(canvas, label, x + 23, y + 14, style);
            x += needs;
        }

        return legend.Length > 0 ? y + KeyHeight : 0;
    }
}
