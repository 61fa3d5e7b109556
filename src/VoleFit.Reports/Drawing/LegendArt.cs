using SkiaSharp;
using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Drawing;

/// <summary>The keys at the top of a figure, from left to right, in as many rows as they need.</summary>
internal static class LegendArt
{
    private const float Indent = 4;
    private const float RowHeight = 20;
    private const float GapAfterKey = 16;

    // Places within a key, from its top left corner.
    private const float LabelLeft = 30;
    private const float LabelBaseline = 14;
    private const float MarkMiddle = 10;

    private const float StripeLength = 25;
    private const float LineThickness = 2;
    private const float AreaThickness = 12;
    private const float PointSize = 8;

    private static readonly TextStyle LabelStyle = new(12);

    /// <summary>Returns the height that the legend took.</summary>
    public static float Draw(SKCanvas canvas, IReadOnlyList<Key> keys, float width, Pen pen)
    {
        if (keys.Count == 0)
        {
            return 0;
        }

        float x = Indent;
        float y = 0;
        foreach (Key key in keys)
        {
            string label = pen.Shorten(key.Label, LabelStyle, width - Indent - LabelLeft);
            float keyWidth = LabelLeft + pen.Width(label, LabelStyle);
            if (x > Indent && x + keyWidth > width)
            {
                x = Indent;
                y += RowHeight;
            }

            DrawMark(canvas, key, x, y + MarkMiddle);
            pen.Draw(canvas, label, x + LabelLeft, y + LabelBaseline, LabelStyle);
            x += keyWidth + GapAfterKey;
        }

        return y + RowHeight;
    }

    private static void DrawMark(SKCanvas canvas, Key key, float left, float middle)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = key.Colour.ToSKColor() };
        if (key.Mark.IsPoint())
        {
            Marks.DrawPoint(canvas, key.Mark, new(left + StripeLength - PointSize, middle), PointSize, paint);
            return;
        }

        if (key.Mark is Mark.Area or Mark.Tile)
        {
            using var area = new SKPath();
            area.AddRect(SKRect.Create(left, middle - (AreaThickness / 2), StripeLength, AreaThickness));
            canvas.DrawPath(area, paint);
            if (key.Mark == Mark.Tile)
            {
                Hatching.Draw(canvas, area, key.Colour);
            }

            return;
        }

        using SKPathEffect? dashes = key.Mark.Dashes() is { } pattern ? SKPathEffect.CreateDash(pattern, 0) : null;
        paint.Style = SKPaintStyle.Stroke;
        paint.StrokeWidth = LineThickness;
        paint.PathEffect = dashes;
        canvas.DrawLine(left, middle, left + StripeLength, middle, paint);
    }
}
