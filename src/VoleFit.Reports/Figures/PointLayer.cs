using ScottPlot;
using SkiaSharp;

namespace VoleFit.Reports.Figures;

/// <summary>Points of one shape and colour.</summary>
internal sealed class PointLayer(Coordinates[] points, Mark mark, float size, Color colour) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = colour.ToSKColor() };
        foreach (Coordinates point in points)
        {
            Marks.DrawPoint(rp.Canvas, mark, Axes.GetPixel(point).ToSKPoint(), size, paint);
        }
    }
}
