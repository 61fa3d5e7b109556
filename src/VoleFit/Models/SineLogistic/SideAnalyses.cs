using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>Turchin and Ostfeld's (1997) other regressions, which ask whether a simpler or a richer model would do.</summary>
internal sealed class SideAnalyses(GrowthRegression regression, ByParameter<LeastSquaresEstimate> estimates)
{
    private const double Fortnights = 26;
    private const double MostPower = 3;

    /// <summary>Adds each one that the intervals allow.</summary>
    public void AddAll(Regression sine, SineGrowth growth)
    {
        AddDensityLine(SineAnalyses.DensityAlone, regression.Rates);
        AddDensityLine(SineAnalyses.BestQuarter, QuarterAbout(growth.Peak));
        AddDensityLine(SineAnalyses.WorstQuarter, QuarterAbout(growth.Peak + 0.5));
        AddAnalysisOfCovariance();
        AddInteraction(sine);
        AddBoxCox();
        AddTwoSeasons(sine);
    }

    /// <summary>The lowest point of a curve: the best of a grid, then a golden-section search about it.</summary>
    private static double Lowest(Func<double, double> curve, double from, double to)
    {
        const int GridSteps = 60;
        const double GoldenSection = 0.381966;
        const double Tolerance = 1e-7;
        double step = (to - from) / GridSteps;
        double best = Enumerable.Range(0, GridSteps + 1).Select(i => from + (i * step)).MinBy(curve);
        double low = Math.Max(from, best - step);
        double high = Math.Min(to, best + step);
        while (high - low > Tolerance)
        {
            double reach = GoldenSection * (high - low);
            if (curve(low + reach) < curve(high - reach))
            {
                high -= reach;
            }
            else
            {
                low += reach;
            }
        }

        return (low + high) / 2;
    }

    private GrowthRate[] QuarterAbout(double middle) =>
        [.. regression.Rates.Where(one => Calendar.Wrap(one.Interval.Place - middle + 0.125) < 0.25)];

    private void AddDensityLine(DensityLine figures, IEnumerable<GrowthRate> rates)
    {
        var alone = new GrowthRegression([.. rates.Select(one => one with { Covariates = [] })]);
        if (alone.Fit(one => [1, one.Density]) is { Freedom: > 1 } line)
        {
            estimates.Add(figures.Intercept, LeastSquaresEstimate.Of(line, 0));
            estimates.Add(figures.Slope, LeastSquaresEstimate.Of(line, 1));
            estimates.Add(figures.RSquared, new(alone.Explained(line.SumOfSquares)));
        }
    }

    /// <summary>Thirteen four-week classes and density, each tested after the other.</summary>
    private void AddAnalysisOfCovariance()
    {
        static int ClassOf(GrowthRate one) => SineLogisticModel.FourWeekClass(one.Interval);

        if (regression.Fit(one => [one.Density], ClassOf) is not { } both)
        {
            return;
        }

        int classes = regression.Rates.DistinctBy(ClassOf).Count();
        double densityAlone = regression.Squares(one => [1, one.Density]);
        double classesAlone = regression.Squares(_ => [], ClassOf);
        AddTest(SineAnalyses.SeasonAfterDensity, densityAlone, both.SumOfSquares, classes - 1, both.Freedom);
        AddTest(SineAnalyses.DensityAfterSeason, classesAlone, both.SumOfSquares, 1, both.Freedom);
    }

    /// <summary>
    /// With the term q N (1 + epsilon sin), the sine is scaled by a mix of 1 and N. Given the mix, the rest is linear,
    /// so the search is in one angle.
    /// </summary>
    private void AddInteraction(Regression sine)
    {
        double meanDensity = regression.Rates.Average(one => one.Density);

        double[] Mixed(GrowthRate one, double angle)
        {
            double mix = Math.Cos(angle) + (Math.Sin(angle) * one.Density / meanDensity);
            return [1, one.Density, mix * one.Sin, mix * one.Cos];
        }

        double SquaresAt(double angle) => regression.Squares(one => Mixed(one, angle));

        double squares = SquaresAt(Lowest(SquaresAt, -0.1, Math.PI + 0.1));
        AddTest(SineAnalyses.Interaction, sine.SumOfSquares, squares, 1, sine.Freedom - 1);
    }

    /// <summary>The power of density that fits best. A power of 1 is the logistic, and 0 the Gompertz model.</summary>
    private void AddBoxCox()
    {
        double typical = Math.Exp(regression.Rates.Average(one => Math.Log(one.Density)));

        double Transformed(double density, double power) =>
            Math.Abs(power) < 1e-8 ? Math.Log(density) : (Math.Pow(density / typical, power) - 1) / power;

        double SquaresAt(double power) =>
            regression.Squares(one => [1, one.Sin, one.Cos, Transformed(one.Density, power)]);

        double best = Lowest(SquaresAt, -MostPower, MostPower);
        estimates.Add(SineAnalyses.BoxCoxPower, new(best));
        estimates.Add(SineAnalyses.BoxCoxRSquared, new(regression.Explained(SquaresAt(best))));
    }

    /// <summary>Two levels in place of the sine, with the best season that starts and ends on a fortnight.</summary>
    private void AddTwoSeasons(Regression sine)
    {
        IEnumerable<TwoSeasons> candidates =
            from start in Enumerable.Range(0, 26)
            from length in Enumerable.Range(2, 12)
            select FitTwoSeasons(start / Fortnights, length / Fortnights);
        TwoSeasons? best = candidates.MinBy(one => one.Fit?.SumOfSquares ?? GrowthRegression.Unfitted);
        if (best is not { Fit: { Freedom: > 4 } levels })
        {
            return;
        }

        double end = Calendar.Wrap(best.Start + best.Length);
        bool isTheBetterSeason = levels.Slopes[1] > 0;
        estimates.Add(SineAnalyses.StepStart, new(isTheBetterSeason ? best.Start : end));
        estimates.Add(SineAnalyses.StepEnd, new(isTheBetterSeason ? end : best.Start));
        estimates.Add(SineAnalyses.StepRSquared, new(regression.Explained(levels.SumOfSquares)));
        estimates.Add(SineAnalyses.StepAiccLessSine, new(levels.Aicc(searched: 2) - sine.Aicc()));
    }

    private TwoSeasons FitTwoSeasons(double start, double length)
    {
        double InSeason(GrowthRate one) => Calendar.Wrap(one.Interval.Place - start) < length ? 1 : 0;

        return new(start, length, regression.Fit(one => [1, InSeason(one), one.Density]));
    }

    /// <summary>The F test of some terms, from the sums of squares without them and with them.</summary>
    private void AddTest(FTest figures, double without, double with, int terms, int freedom)
    {
        bool bothFitted = Math.Max(without, with) < GrowthRegression.Unfitted;
        if (terms > 0 && freedom > 0 && with > 0 && bothFitted)
        {
            double ratio = Math.Max(0, without - with) / terms / (with / freedom);
            estimates.Add(figures.F, new(ratio));
            estimates.Add(
                figures.PValue,
                new(Beta.CDF(freedom / 2.0, terms / 2.0, freedom / (freedom + (terms * ratio))))
            );
        }
    }

    private sealed record TwoSeasons(double Start, double Length, Regression? Fit);
}
