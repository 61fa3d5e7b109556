using ScottPlot;
using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>A fit's place in Royama's (1992) triangle.</summary>
internal static class TriangleFigure
{
    private const string Caption =
        "Royama's triangle: this year's log abundance is α₁ times last year's plus α₂ times that of the year "
        + "before. Inside the triangle the population is regulated. Under the arch it cycles, with the periods of the "
        + "dashed lines; the lower it lies, the longer a cycle lasts before it fades.";

    private const string ManyLags = "This model has more than two lags, and is placed by its slowest-fading swing.";
    private const double AxisMargin = 0.1;

    /// <summary>Curves are drawn in steps of one over this.</summary>
    private const int StepsInOne = 20;

    private static readonly int[] MarkedPeriods = [3, 4, 5, 6, 10];

    public static Figure Of(Estimation estimation)
    {
        string caption = Say.Sentences(
            Caption,
            estimation.Has(CommonParameters.Alpha(3)) ? ManyLags : "",
            estimation is Bayesian ? "Each dot is one set of values that the data allow." : ""
        );
        Key[] legend = ParameterFigures.Legend(estimation, "posterior draws");
        return new("triangle", caption, Columns: 1, RowHeight: 330, () => [Draw(estimation)], legend);
    }

    /// <summary>The triangle, its regions, and the lines of equal period.</summary>
    public static Chart Empty(string title = "")
    {
        // Under the arch alpha2 = −alpha1²/4 the roots are complex.
        double[] alphas = [.. Steps(4).Select(step => step - 2)];
        double[] arch = Array.ConvertAll(alphas, alpha => -alpha * alpha / 4);
        double[] floor = Array.ConvertAll(alphas, _ => -1.0);

        var chart = new Chart("Effect of last year (α₁)", "Effect of the year before (α₂)", title);
        chart.Band(alphas, floor, arch, Palette.Sky.WithAlpha(0.12));
        chart.Line([-2, 0, 2, -2], [-1, 1, -1, -1], Palette.Ink, 1.3f);
        chart.Line(alphas, arch, Palette.Ink, 1);
        chart.Line([0, 0], [0, 1], Palette.Ink, 1);
        foreach (int period in MarkedPeriods)
        {
            AddPeriod(chart, period);
        }

        chart.Note("two-year ", 0, 0.25, Alignment.MiddleRight).Note(" steady", 0, 0.25, Alignment.MiddleLeft);
        chart.Note("years:", -1.2, -1.02, Alignment.UpperRight);
        return chart.Note("cyclic", -1.3, -0.87).Note("not regulated", 1.35, 0.65).YRange(-1.2, 1.1);
    }

    private static double[] Steps(int end) =>
        [.. Enumerable.Range(0, (end * StepsInOne) + 1).Select(step => step / (double)StepsInOne)];

    /// <summary>At damping r, alpha1 = 2 r cos(2π/period) and alpha2 = −r².</summary>
    private static void AddPeriod(Chart chart, int period)
    {
        double[] dampings = Steps(1);
        double undamped = 2 * Math.Cos(Math.Tau / period);
        double[] alpha1 = Array.ConvertAll(dampings, damping => damping * undamped);
        double[] alpha2 = Array.ConvertAll(dampings, damping => -damping * damping);
        chart.Line(alpha1, alpha2, Palette.Grey, 0.8f, mark: Mark.Dashes);
        chart.Note($"{period}", undamped, -1.02, Alignment.UpperCenter);
    }

    private static Chart Draw(Estimation estimation)
    {
        Chart chart = Empty();

        // The axes take in the whole triangle, the central 95% of the draws, and least squares.
        List<double> across = [-2.1, 2.1];
        List<double> up = [-1.1, 1.1];
        if (estimation.Posterior is { } posterior)
        {
            Royama[] places = PlacesOfDraws(posterior);
            double[] alpha1 = Array.ConvertAll(places, place => place.Alpha1);
            double[] alpha2 = Array.ConvertAll(places, place => place.Alpha2);
            chart.Dots(alpha1, alpha2, Palette.Blue.WithAlpha(0.25), 3.5f);
            across.AddRange(CentralRange(alpha1));
            up.AddRange(CentralRange(alpha2));
        }

        if (estimation.LeastSquares?.PlaceInTriangle() is { } point)
        {
            chart.Dots([point.Alpha1], [point.Alpha2], Colors.White, 12, Mark.Square);
            chart.Dots([point.Alpha1], [point.Alpha2], Palette.Orange, 9, Mark.Square);
            across.Add(point.Alpha1);
            up.Add(point.Alpha2);
        }

        chart.XRange(across.Min() - AxisMargin, across.Max() + AxisMargin);
        return chart.YRange(up.Min() - AxisMargin, up.Max());
    }

    private static Royama[] PlacesOfDraws(PosteriorSummary posterior)
    {
        Parameter[] alphas = AnnualParameters.Alphas(posterior.Parameters.Yearly().Length);
        return posterior.Draws(read => Royama.Dominant([.. alphas.Select(read)]));
    }

    private static double[] CentralRange(double[] draws)
    {
        var summary = Summary.Of(draws);
        return [summary.Q025, summary.Q975];
    }
}
