using ScottPlot;
using SkiaSharp;

namespace VoleFit.Reports.Figures;

/// <summary>The lines that tell a map's outcomes apart in grey. Each of the outcomes' colours has its own.</summary>
internal static class Hatching
{
    private const float Thickness = 0.7f;
    private const byte Opacity = 150;

    /// <summary>Their angles in degrees, and the space between them. They go by the order of the colours.</summary>
    private static readonly (float[] Angles, float Spacing)[] Patterns =
    [
        ([45], 7),
        ([135], 7),
        ([90], 6),
        ([0], 6),
        ([45, 135], 7),
        ([0, 90], 6),
        ([45], 3),
        ([135], 3),
        ([90], 3),
        ([0], 3),
        ([45, 135], 3.5f),
    ];

    /// <summary>Any other colour gets none.</summary>
    public static void Draw(SKCanvas canvas, SKPath area, Color colour)
    {
        int place = Array.IndexOf(Palette.Outcomes, colour);
        if (place < 0)
        {
            return;
        }

        SKColor ink = colour.Luminance < 0.4 ? SKColors.White : SKColors.Black;
        using var paint = new SKPaint
        {
            IsAntialias = true,
            Color = ink.WithAlpha(Opacity),
            Style = SKPaintStyle.Stroke,
            StrokeWidth = Thickness,
        };
        (float[] angles, float spacing) = Patterns[place];
        SKRect bounds = area.Bounds;
        float reach = float.Hypot(bounds.Width, bounds.Height) / 2;
        using var lines = new SKPath();
        for (float across = -reach; across <= reach; across += spacing)
        {
            lines.MoveTo(-reach, across);
            lines.LineTo(reach, across);
        }

        foreach (float angle in angles)
        {
            canvas.Save();
            canvas.ClipPath(area);
            canvas.Translate(bounds.MidX, bounds.MidY);
            canvas.RotateDegrees(-angle);
            canvas.DrawPath(lines, paint);
            canvas.Restore();
        }
    }
}
