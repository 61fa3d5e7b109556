using SkiaSharp;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Figures;

// Names beside points. They may be a user's text, so the pen draws them.
internal sealed partial class Chart
{
    private const float WidestName = 110;
    private const float GapBeforeName = 6;

    private static readonly TextStyle NameStyle = new(SmallFontSize);

    private readonly List<(string Text, double X, double Y)> names = [];

    /// <summary>It goes right of the point, or left if that is taken. With no room on either side it is left out.</summary>
    public Chart Name(string text, double atX, double atY)
    {
        names.Add((text, atX, atY));
        return this;
    }

    private void DrawNames(SKCanvas canvas, SKRect area, Extent x, Extent y, Pen pen)
    {
        SKPoint PlaceOf(double atX, double atY) =>
            new(
                area.Left + (float)((atX - x.Low) / x.Length * area.Width),
                area.Bottom - (float)((atY - y.Low) / y.Length * area.Height)
            );

        SKRect DotAt(SKPoint point) => SKRect.Create(point.X - 3, point.Y - 3, 6, 6);

        List<SKRect> taken = [.. names.Select(name => DotAt(PlaceOf(name.X, name.Y)))];
        foreach ((string text, double atX, double atY) in names)
        {
            string label = pen.Shorten(text, NameStyle, WidestName);
            float width = pen.Width(label, NameStyle);
            SKPoint point = PlaceOf(atX, atY);
            float top = point.Y - (SmallFontSize / 2);
            SKRect[] sides =
            [
                SKRect.Create(point.X + GapBeforeName, top, width, SmallFontSize),
                SKRect.Create(point.X - GapBeforeName - width, top, width, SmallFontSize),
            ];
            int free = Array.FindIndex(sides, side => area.Contains(side) && !taken.Exists(side.IntersectsWith));
            if (free >= 0)
            {
                taken.Add(sides[free]);
                pen.Draw(canvas, label, sides[free].Left, point.Y + RowNameDrop, NameStyle);
            }
        }
    }
}
