using ScottPlot;
using SkiaSharp;

namespace VoleFit.Reports.Figures;

/// <summary>The cells of a map, drawn as one shape a colour so that no seams show and the PDF stays small.</summary>
internal sealed class TileLayer(IReadOnlyList<(CoordinateRect Place, Color Colour)> tiles) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        foreach (IGrouping<Color, PixelRect> same in tiles.GroupBy(tile => tile.Colour, tile => Axes.GetPixelRect(tile.Place)))
        {
            using var path = new SKPath();
            using var paint = new SKPaint { Color = same.Key.ToSKColor() };
            same.ToList().ForEach(place => path.AddRect(place.ToSKRect().Standardized));
            rp.Canvas.DrawPath(path, paint);
        }
    }
}
