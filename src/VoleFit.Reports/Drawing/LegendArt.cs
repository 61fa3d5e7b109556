using SkiaSharp;
using VoleFit.Reports.Figures;

namespace VoleFit.Reports.Drawing;

/// <summary>The keys at the top of a figure, from left to right, in as many rows as they need.</summary>
internal static class LegendArt
{
    private const float Indent = 60;
    private const float RowHeight = 22;
    private const float WidestLabel = 400;

    /// <summary>What a key takes besides its label: the mark before it and the gap after it.</summary>
    private const float MarkAndGap = 42;

    /// <summary>The gap after the last key of a row may hang over the figure's edge.</summary>
    private const float RowEnd = FigureArt.Width + 16;

    // Places within a key, from its top left corner.
    private const float LabelLeft = 23;
    private const float LabelBaseline = 14;
    private const float MarkMiddle = 10;
    private const float CircleCentre = 12;

    private const float CircleRadius = 3.5f;
    private const float RingThickness = 1.2f;
    private const float StripeLength = 18;
    private const float LineThickness = 2;
    private const float AreaThickness = 10;

    private static readonly TextStyle LabelStyle = new(12);

    /// <summary>Returns the height that the legend took.</summary>
    public static float Draw(SKCanvas canvas, IReadOnlyList<Key> keys, Pen pen)
    {
        if (keys.Count == 0)
        {
            return 0;
        }

        float x = Indent;
        float y = 0;
        foreach (Key key in keys)
        {
            string label = pen.Shorten(key.Label, LabelStyle, WidestLabel);
            float keyWidth = MarkAndGap + pen.Width(label, LabelStyle);
            if (x + keyWidth > RowEnd)
            {
                x = Indent;
                y += RowHeight;
            }

            DrawMark(canvas, key, x, y + MarkMiddle, pen);
            pen.Draw(canvas, label, x + LabelLeft, y + LabelBaseline, LabelStyle);
            x += keyWidth;
        }

        return y + RowHeight;
    }

    private static void DrawMark(SKCanvas canvas, Key key, float left, float middle, Pen pen)
    {
        SKColor colour = key.Colour.ToSKColor();
        if (key.Mark == Mark.Dashes)
        {
            const float Dash = StripeLength / 2.5f;
            pen.Fill(canvas, left, middle - (LineThickness / 2), Dash, LineThickness, (uint)colour);
            pen.Fill(
                canvas,
                left + StripeLength - Dash,
                middle - (LineThickness / 2),
                Dash,
                LineThickness,
                (uint)colour
            );
            return;
        }

        if (key.Mark is Mark.Line or Mark.Area)
        {
            float thickness = key.Mark == Mark.Line ? LineThickness : AreaThickness;
            pen.Fill(canvas, left, middle - (thickness / 2), StripeLength, thickness, (uint)colour);
            return;
        }

        using var paint = new SKPaint
        {
            IsAntialias = true,
            Color = colour,
            Style = key.Mark == Mark.Ring ? SKPaintStyle.Stroke : SKPaintStyle.Fill,
            StrokeWidth = RingThickness,
        };
        canvas.DrawCircle(left + CircleCentre, middle, CircleRadius, paint);
    }
}
