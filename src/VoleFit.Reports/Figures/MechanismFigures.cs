using ScottPlot;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Isoclines, and what the length of the summer does to a pair of species.</summary>
internal static class MechanismFigures
{
    private const double Reach = 1;

    public static Key[] IsoclineLegend { get; } = [new("the resource neither grows nor shrinks", Palette.Green, Mark.Line), new("the consumer neither grows nor shrinks", Palette.Red, Mark.Line)];

    /// <summary>On log axes an isocline is a straight line through the equilibrium. A steep one has no useful band, so draws are shown as lines.</summary>
    public static Chart Isoclines(string title, Matrix2 beta, IEnumerable<Matrix2> draws)
    {
        var chart = new Chart("Resource ÷ its equilibrium", "Consumer ÷ its equilibrium", title) { LogX = true, LogY = true };
        void Pair(Matrix2 m, double alpha, float width)
        {
            foreach ((double x, double y, Color colour) in new[] { (m.M12, 1 - m.M11, Palette.Green), (1 - m.M22, m.M21, Palette.Red) })
            {
                double stretch = Reach / Math.Max(Math.Abs(x), Math.Abs(y));
                chart.Line([-x * stretch, x * stretch], [-y * stretch, y * stretch], colour.WithAlpha(alpha), width);
            }
        }

        draws.ToList().ForEach(draw => Pair(draw, 0.12, 1));
        Pair(beta, 1, 2.6f);
        return chart.Dots([0], [0], Palette.Ink, 7).XRange(-Reach, Reach).YRange(-Reach, Reach);
    }

    public static Figure SummerPath(IReadOnlyList<SeasonalMechanism> draws, double summer)
    {
        double[] lengths = [.. Enumerable.Range(0, 41).Select(i => i / 40.0)];
        Royama At(SeasonalMechanism draw, double length) => draw.WithSummer(summer, length).Beta.Annual;
        Royama Middle(double length) => new(Stats.Median(draws.Select(draw => At(draw, length).Alpha1)), Stats.Median(draws.Select(draw => At(draw, length).Alpha2)));
        Chart Draw()
        {
            Chart chart = ParameterFigures.EmptyTriangle();
            void Path(Royama[] path, Color colour, float width) => chart.Line([.. path.Select(p => p.Alpha1)], [.. path.Select(p => p.Alpha2)], colour, width);
            Array.ForEach(Stats.Thin(draws, 60), draw => Path([.. lengths.Select(length => At(draw, length))], Palette.Blue.WithAlpha(0.13), 1));
            Path([.. lengths.Select(Middle)], Palette.Blue, 2.6f);
            (Royama Point, Color Colour)[] marks = [(Middle(1), Palette.Orange), (Middle(summer), Palette.Ink), (Middle(0), Palette.Purple)];
            Array.ForEach(marks, mark => chart.Dots([mark.Point.Alpha1], [mark.Point.Alpha2], mark.Colour, 10));
            return chart.XRange(Math.Min(-2.2, marks.Min(m => m.Point.Alpha1) - 0.2), Math.Max(2.2, marks.Max(m => m.Point.Alpha1) + 0.2))
                .YRange(Math.Min(-1.2, marks.Min(m => m.Point.Alpha2) - 0.2), Math.Max(1.1, marks.Max(m => m.Point.Alpha2) + 0.2));
        }

        return new("summer-path", "The path across Royama's triangle as the summer shortens from the whole year to nothing, if each season kept its rates. The thick line is the median, and "
            + "each thin line one posterior draw. Only the dark dot was observed; the rest is the model's extrapolation.", 1, 330, () => [Draw()],
            new("all summer", Palette.Orange, Mark.Dot), new($"summer is {Words.Percent(summer)} of the year", Palette.Ink, Mark.Dot), new("all winter", Palette.Purple, Mark.Dot));
    }
}
