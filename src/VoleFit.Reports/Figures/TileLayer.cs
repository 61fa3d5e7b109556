using ScottPlot;
using SkiaSharp;

namespace VoleFit.Reports.Figures;

/// <summary>
/// The cells of a map, drawn as one shape a colour so that no seams show and the PDF stays small.
/// </summary>
internal sealed class TileLayer(IReadOnlyList<(CoordinateRect Place, Color Colour)> tiles) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        foreach (var sameColour in tiles.GroupBy(tile => tile.Colour))
        {
            using var shape = new SKPath();
            foreach ((CoordinateRect place, _) in sameColour)
            {
                shape.AddRect(Axes.GetPixelRect(place).ToSKRect().Standardized);
            }

            using var paint = new SKPaint { Color = sameColour.Key.ToSKColor() };
            rp.Canvas.DrawPath(shape, paint);
            Hatching.Draw(rp.Canvas, shape, sameColour.Key);
        }
    }
}
