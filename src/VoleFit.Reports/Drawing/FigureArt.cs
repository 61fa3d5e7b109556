using SkiaSharp;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>A figure drawn once as vectors, for every kind of file. A unit is 0.22 mm.</summary>
internal sealed record FigureArt(SKPicture Picture, float Width, float Height) : IDisposable
{
    public const float FullWidth = 780;

    /// <summary>A recording needs its bounds before the figure's height is known.</summary>
    private const float GreatestHeight = 20_000;

    /// <summary>The legend on top, and under it the charts, row by row.</summary>
    public static FigureArt Draw(Figure figure, Pen pen, float width = FullWidth)
    {
        using var recorder = new SKPictureRecorder();
        SKCanvas canvas = recorder.BeginRecording(new SKRect(0, 0, width, GreatestHeight));
        float legendHeight = LegendArt.Draw(canvas, figure.Legend, width, pen);
        float height = new ChartGrid(figure, width, pen).Draw(canvas, legendHeight);
        return new(recorder.EndRecording(), width, MathF.Ceiling(height));
    }

    public void Dispose() => Picture.Dispose();
}
