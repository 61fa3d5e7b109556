using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Parameters;
using VoleFit.Summaries;
using static VoleFit.Parameters.SineParameters;

namespace VoleFit.Models.SineLogistic;

/// <summary>The sine-logistic equation by least squares, in its linear form (Turchin and Ostfeld 1997).</summary>
internal static class SineLeastSquares
{
    /// <summary>Null if the intervals are too few, or cover too little of the year.</summary>
    public static LeastSquaresFit? Fit(GrowthRate[] rates, CovariateTerm[] covariates)
    {
        double coverage = YearCoverage.Of(rates.Select(one => one.Interval.Place));
        if (rates.Length < SineLogisticModel.LeastIntervals || coverage < SineLogisticModel.LeastCoverage)
        {
            return null;
        }

        var regression = new GrowthRegression(rates);
        if (regression.Fit(one => [1, one.Sin, one.Cos, -one.Density]) is not { SumOfSquares: > 0 } fit)
        {
            return null;
        }

        SineGrowth growth = SineLayout.Growth(fit.Slopes);
        ByParameter<LeastSquaresEstimate> estimates = Estimates(fit, growth);
        estimates.Add(SineAnalyses.RSquared, new(regression.Explained(fit.SumOfSquares)));
        estimates.Add(SineAnalyses.ResidualAutocorrelation, new(ResidualAutocorrelation(fit, rates)));
        CovariateEffects.Add(estimates, covariates, fit, SineLayout.FirstEffect);
        new SideAnalyses(regression, estimates).AddAll(fit, growth);
        return new(estimates, new() { [LeastSquaresFit.OneRegression] = rates.Length });
    }

    /// <summary>Standard errors by the delta method, from each quantity's gradient in (rmax, sin, cos, g).</summary>
    private static ByParameter<LeastSquaresEstimate> Estimates(Regression fit, SineGrowth growth)
    {
        LeastSquaresEstimate Of(double value, params ReadOnlySpan<double> gradient) =>
            LeastSquaresEstimate.Of(value, fit.Se(gradient), fit.Freedom);

        (double rmax, double sin, double cos, double g) = growth;
        double swing = growth.Swing;
        double circle = Math.Tau * swing * swing;
        return new()
        {
            { Rmax, Of(rmax, 1) },
            { Epsilon, Of(growth.Epsilon, -growth.Epsilon / rmax, sin / swing / rmax, cos / swing / rmax) },
            { Omega, Of(growth.Omega, 0, -cos / circle, sin / circle) },
            { G, Of(g, 0, 0, 0, 1) },
            { SeasonSin, Of(sin, 0, 1) },
            { SeasonCos, Of(cos, 0, 0, 1) },
            { Swing, Of(swing, 0, sin / swing, cos / swing) },
            { CommonParameters.YearlyNoise, new(fit.Sigma) },
        };
    }

    /// <summary>Between intervals that follow one another at a site.</summary>
    private static double ResidualAutocorrelation(Regression fit, GrowthRate[] rates)
    {
        double[] scaled = [.. fit.Residuals.Zip(rates, (residual, one) => residual * Math.Sqrt(one.Interval.Years))];
        var following = new double[rates.Length - 1];
        for (int i = 0; i < following.Length; i++)
        {
            bool adjoins = rates[i + 1].Interval.From == rates[i].Interval.To;
            following[i] = adjoins ? scaled[i + 1] : double.NaN;
        }

        return Stats.Correlation(scaled, following);
    }
}
