using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Summaries;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Models.SeasonalAr;

/// <summary>The papers' analysis: one regression for the summers and one for the winters, on observed log abundance.</summary>
internal static class SeasonalLeastSquares
{
    // The places of the slopes in each regression.
    private const int Direct = 0;
    private const int Delayed = 1;
    private const int Lags = 2;

    /// <summary>Null if either season has too few unbroken runs.</summary>
    public static LeastSquaresFit? Fit(Panel panel, params IReadOnlyList<CovariateTerm> covariates)
    {
        CovariateTerm[] inSummer = [.. covariates.Where(term => term.ActsIn(Season.Fall))];
        CovariateTerm[] inWinter = [.. covariates.Where(term => term.ActsIn(Season.Spring))];
        if (
            Steps(panel, Season.Fall, inSummer) is not { } summer
            || Steps(panel, Season.Spring, inWinter) is not { } winter
        )
        {
            return null;
        }

        ByParameter<LeastSquaresEstimate> estimates = new()
        {
            { S1, LeastSquaresEstimate.Of(summer, Direct, less: 1) },
            { S2, LeastSquaresEstimate.Of(summer, Delayed) },
            { W1, LeastSquaresEstimate.Of(winter, Direct, less: 1) },
            { W2, LeastSquaresEstimate.Of(winter, Delayed) },
            { CommonParameters.OwnNoise(Season.Fall), new(summer.Sigma) },
            { CommonParameters.OwnNoise(Season.Spring), new(winter.Sigma) },
        };
        AddYearly(estimates, summer, winter);
        CovariateEffects.Add(estimates, inSummer, summer, Lags);
        CovariateEffects.Add(estimates, inWinter, winter, Lags);
        return new(estimates, new() { ["summers"] = summer.Cases, ["winters"] = winter.Cases });
    }

    private static Regression? Steps(Panel panel, Season ends, CovariateTerm[] covariates) =>
        Regression.Fit(LaggedCases.Of(panel, Lags, census => panel.SeasonOf(census) == ends, covariates));

    /// <summary>By the delta method, for alpha1 = (1 + s1)(1 + w1) + s2 + w2 and alpha2 = −s2 w2.</summary>
    private static void AddYearly(ByParameter<LeastSquaresEstimate> estimates, Regression summer, Regression winter)
    {
        SeasonalCoefficients point = SeasonalSystem.Coefficients(one => estimates[one].Estimate);
        int freedom = Math.Min(summer.Freedom, winter.Freedom);
        double alpha1Error = double.Hypot(summer.Se(1 + point.W1, 1), winter.Se(1 + point.S1, 1));
        double alpha2Error = double.Hypot(summer.Se(0, point.W2), winter.Se(0, point.S2));
        estimates.Add(CommonParameters.Alpha(1), LeastSquaresEstimate.Of(point.Annual.Alpha1, alpha1Error, freedom));
        estimates.Add(CommonParameters.Alpha(2), LeastSquaresEstimate.Of(point.Annual.Alpha2, alpha2Error, freedom));
    }
}
