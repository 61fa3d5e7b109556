using ScottPlot;
using VoleFit.Findings;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>One scenario's path across Royama's triangle as the summer lengthens, in half a page's width.</summary>
internal static class SummerTriangle
{
    private const float DrawWidth = 0.7f;
    private const float MedianWidth = 1.6f;
    private const float AssumedDot = 7;
    private const float ShortestDot = 7;

    // The arrowhead, in units of alpha. The two axes have about the same scale.
    private const double HeadLength = 0.15;
    private const double HeadHalfWidth = 0.07;

    private static readonly Color DrawColour = Palette.Sky.WithAlpha(0.45);

    public static Key[] Legend(SummerPath path) =>
        [
            new($"shortest summer, {Words.Percent(path.SummerLengths[0])}", Palette.Ink, Mark.Ring),
            new($"assumed summer, {Words.Percent(path.Assumed)}", Palette.Ink, Mark.Dot),
            new($"median, to the arrow at {Words.Percent(path.SummerLengths[^1])}", Palette.Ink, Mark.Line),
            new("posterior draws", Palette.Sky, Mark.Line),
        ];

    public static Chart Of(string name, SummerFinding finding)
    {
        SummerPath path = finding.Path;
        Chart chart = TriangleFigure.Empty(name);
        foreach (TrianglePath draw in path.Examples)
        {
            chart.Line(draw.Alpha1, draw.Alpha2, DrawColour, DrawWidth);
        }

        double[] alpha1 = path.Alpha1.Median;
        double[] alpha2 = path.Alpha2.Median;
        chart.Line(alpha1, alpha2, Palette.Ink, MedianWidth);
        AddArrowhead(chart, new(alpha1[^2], alpha2[^2]), new(alpha1[^1], alpha2[^1]));
        chart.Dots([alpha1[0]], [alpha2[0]], Colors.White, ShortestDot);
        chart.Dots([alpha1[0]], [alpha2[0]], Palette.Ink, ShortestDot, mark: Mark.Ring);
        chart.Dots([alpha1[finding.AssumedStep]], [alpha2[finding.AssumedStep]], Palette.Ink, AssumedDot);

        // Every scenario has the same axes, so that their paths can be compared.
        return chart.XRange(-2.2, 2.2).YRange(-1.6, 1.1);
    }

    private static void AddArrowhead(Chart chart, Coordinates before, Coordinates end)
    {
        (double up, double across) = Math.SinCos(Math.Atan2(end.Y - before.Y, end.X - before.X));
        var tip = new Coordinates(end.X + (HeadLength * across), end.Y + (HeadLength * up));
        var left = new Coordinates(end.X - (HeadHalfWidth * up), end.Y + (HeadHalfWidth * across));
        var right = new Coordinates(end.X + (HeadHalfWidth * up), end.Y - (HeadHalfWidth * across));
        chart.Area([tip, left, right], Palette.Ink);
    }
}
