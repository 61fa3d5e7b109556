using SkiaSharp;

namespace VoleFit.Reports.Figures;

/// <summary>How each mark is drawn, in a chart and in its legend alike.</summary>
internal static class Marks
{
    private const float RingThickness = 1.1f;

    private static readonly Mark[] Lines = [Mark.Line, Mark.Dashes, Mark.Dotted, Mark.DashDot];
    private static readonly Mark[] Points = [Mark.Dot, Mark.Triangle, Mark.Square, Mark.Diamond, Mark.Ring];

    /// <summary>Of one of several series, counted from 0.</summary>
    public static Mark Line(int series) => Lines[series % Lines.Length];

    /// <inheritdoc cref="Line"/>
    public static Mark Point(int series) => Points[series % Points.Length];

    public static bool IsPoint(this Mark mark) => Points.Contains(mark);

    /// <summary>The lengths of its strokes and gaps. Null for a solid line.</summary>
    public static float[]? Dashes(this Mark mark) =>
        mark switch
        {
            Mark.Dashes => [6, 4],
            Mark.Dotted => [1.5f, 3.5f],
            Mark.DashDot => [9, 3.5f, 1.5f, 3.5f],
            _ => null,
        };

    /// <summary>The shapes are scaled to look as heavy as a dot of that diameter.</summary>
    public static void DrawPoint(SKCanvas canvas, Mark mark, SKPoint at, float size, SKPaint paint)
    {
        float radius = size / 2;
        paint.Style = mark == Mark.Ring ? SKPaintStyle.Stroke : SKPaintStyle.Fill;
        paint.StrokeWidth = RingThickness;
        (float X, float Y)[] corners = mark switch
        {
            Mark.Triangle => [(0, -1.35f), (1.25f, 0.85f), (-1.25f, 0.85f)],
            Mark.Square => [(-0.9f, -0.9f), (0.9f, -0.9f), (0.9f, 0.9f), (-0.9f, 0.9f)],
            Mark.Diamond => [(0, -1.3f), (1.15f, 0), (0, 1.3f), (-1.15f, 0)],
            _ => [],
        };
        if (corners.Length == 0)
        {
            canvas.DrawCircle(at, radius, paint);
            return;
        }

        using var shape = new SKPath();
        shape.AddPoly(Array.ConvertAll(corners, corner => at + new SKPoint(radius * corner.X, radius * corner.Y)));
        canvas.DrawPath(shape, paint);
    }
}
