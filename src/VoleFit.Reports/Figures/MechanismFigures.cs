using ScottPlot;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Figures;

/// <summary>Isoclines, and what the length of the summer does to a pair of species.</summary>
internal static class MechanismFigures
{
    /// <summary>The isoclines' axes reach this far from the equilibrium, in log10: a factor of ten.</summary>
    private const double Reach = 1;

    private const float DrawLineWidth = 1;
    private const float EstimateLineWidth = 2.6f;
    private const double IsoclineDrawOpacity = 0.12;
    private const double PathDrawOpacity = 0.13;
    private const float EquilibriumDotSize = 7;
    private const float LandmarkDotSize = 10;

    private const int PathSteps = 40;
    private const int MostPaths = 60;
    private const double LandmarkMargin = 0.2;

    // Royama's triangle, with a margin.
    private static readonly Extent TriangleAlpha1 = new(-2.2, 2.2);
    private static readonly Extent TriangleAlpha2 = new(-1.2, 1.1);

    private static readonly Color ResourceColour = Palette.Green;
    private static readonly Color ConsumerColour = Palette.Red;

    public static Key[] IsoclineLegend { get; } =
    [
        new("the resource neither grows nor shrinks", ResourceColour, Mark.Line),
        new("the consumer neither grows nor shrinks", ConsumerColour, Mark.Dashes),
    ];

    /// <summary>
    /// On log axes an isocline is a straight line through the equilibrium. A steep one has no useful band, so draws are
    /// shown as lines.
    /// </summary>
    public static Chart Isoclines(string title, Matrix2 beta, IEnumerable<Matrix2> draws)
    {
        var chart = new Chart("Resource ÷ its equilibrium", "Consumer ÷ its equilibrium", title)
        {
            LogX = true,
            LogY = true,
        };
        foreach (Matrix2 draw in draws)
        {
            AddIsoclines(chart, draw, IsoclineDrawOpacity, DrawLineWidth);
        }

        AddIsoclines(chart, beta, opacity: 1, EstimateLineWidth);
        chart.Dots([0], [0], Palette.Ink, EquilibriumDotSize);
        return chart.XRange(-Reach, Reach).YRange(-Reach, Reach);
    }

    /// <summary>The summer is the share of the year that it was observed to take.</summary>
    public static Figure SummerPath(IReadOnlyList<SeasonalMechanism> draws, double summer)
    {
        const string caption =
            "The path across Royama's triangle as the summer shortens from the whole year to nothing, if each season "
            + "kept its rates. The thick line is the median, and each thin line one posterior draw. Only the dark dot "
            + "was observed; the rest is the model's extrapolation.";
        Landmark[] landmarks =
        [
            new(SummerLength: 1, "all summer", Palette.Orange, Mark.Triangle),
            new(summer, $"summer is {Words.Percent(summer)} of the year", Palette.Ink, Mark.Dot),
            new(SummerLength: 0, "all winter", Palette.Purple, Mark.Square),
        ];
        Key[] legend = [.. landmarks.Select(landmark => new Key(landmark.Label, landmark.Colour, landmark.Mark))];
        return new Figure("summer-path", caption, Columns: 1, RowHeight: 330, Charts, legend);

        Chart[] Charts() => [SummerPathChart(draws, summer, landmarks)];
    }

    /// <summary>
    /// With x the resource and y the consumer, the resource is steady where x = M11 x + M12 y, and the consumer where
    /// y = M21 x + M22 y.
    /// </summary>
    private static void AddIsoclines(Chart chart, Matrix2 yearly, double opacity, float width)
    {
        AddLineThroughEquilibrium(
            chart,
            yearly.M12,
            1 - yearly.M11,
            ResourceColour.WithAlpha(opacity),
            width,
            Mark.Line
        );
        AddLineThroughEquilibrium(
            chart,
            1 - yearly.M22,
            yearly.M21,
            ConsumerColour.WithAlpha(opacity),
            width,
            Mark.Dashes
        );
    }

    /// <summary>In the direction (x, y), from one edge of the chart to the other.</summary>
    private static void AddLineThroughEquilibrium(Chart chart, double x, double y, Color colour, float width, Mark mark)
    {
        double stretch = Reach / Math.Max(Math.Abs(x), Math.Abs(y));
        chart.Line([-x * stretch, x * stretch], [-y * stretch, y * stretch], colour, width, mark);
    }

    private static Chart SummerPathChart(IReadOnlyList<SeasonalMechanism> draws, double summer, Landmark[] landmarks)
    {
        Chart chart = TriangleFigure.Empty();
        Color faintBlue = Palette.Blue.WithAlpha(PathDrawOpacity);
        foreach (SeasonalMechanism draw in Stats.Thin(draws, MostPaths))
        {
            AddPath(chart, length => PointAt(draw, length), faintBlue, DrawLineWidth);
        }

        AddPath(chart, MedianAt, Palette.Blue, EstimateLineWidth);

        Extent alpha1 = TriangleAlpha1;
        Extent alpha2 = TriangleAlpha2;
        foreach (Landmark landmark in landmarks)
        {
            Royama point = MedianAt(landmark.SummerLength);
            chart.Dots([point.Alpha1], [point.Alpha2], landmark.Colour, LandmarkDotSize, landmark.Mark);
            alpha1 = alpha1.Including(point.Alpha1 - LandmarkMargin).Including(point.Alpha1 + LandmarkMargin);
            alpha2 = alpha2.Including(point.Alpha2 - LandmarkMargin).Including(point.Alpha2 + LandmarkMargin);
        }

        return chart.XRange(alpha1.Low, alpha1.High).YRange(alpha2.Low, alpha2.High);

        Royama PointAt(SeasonalMechanism draw, double length) => draw.WithSummer(summer, length).Beta.Annual;

        Royama MedianAt(double length) => Median([.. draws.Select(draw => PointAt(draw, length))]);
    }

    private static Royama Median(Royama[] points)
    {
        double alpha1 = Stats.Median(points.Select(point => point.Alpha1));
        double alpha2 = Stats.Median(points.Select(point => point.Alpha2));
        return new Royama(alpha1, alpha2);
    }

    /// <summary>Follows a point as the summer's length goes from 0 to 1.</summary>
    private static void AddPath(Chart chart, Func<double, Royama> pointAt, Color colour, float width)
    {
        Royama[] path = [.. Enumerable.Range(0, PathSteps + 1).Select(step => pointAt(step / (double)PathSteps))];
        double[] alpha1 = [.. path.Select(point => point.Alpha1)];
        double[] alpha2 = [.. path.Select(point => point.Alpha2)];
        chart.Line(alpha1, alpha2, colour, width);
    }

    /// <summary>A length of summer that is marked with a dot on the path.</summary>
    private sealed record Landmark(double SummerLength, string Label, Color Colour, Mark Mark);
}
