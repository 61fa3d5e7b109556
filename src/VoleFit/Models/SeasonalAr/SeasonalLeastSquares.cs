using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SeasonalAr;

/// <summary>The papers' analysis: two regressions on observed log abundance.</summary>
internal static class SeasonalLeastSquares
{
    public static ModelResult Add(ModelResult result, Panel panel, params IReadOnlyList<CovariateTerm> covariates)
    {
        CovariateTerm[] Own(Season end) => [.. covariates.Where(term => term.Applies[end == Season.Fall ? 1 : 0])];
        Regression? Fit(Season end) => Regression.Fit(LaggedCases.Of(panel, 2, census => panel.SeasonOf(census) == end, Own(end)));
        if (Fit(Season.Fall) is not { } summer || Fit(Season.Spring) is not { } winter)
        {
            return result;
        }

        var c = new SeasonalCoefficients(summer.Slopes[0] - 1, summer.Slopes[1], winter.Slopes[0] - 1, winter.Slopes[1]);
        int freedom = Math.Min(summer.Freedom, winter.Freedom);
        result = result with
        {
            LeastSquares = new()
            {
                ["s1"] = LeastSquaresEstimate.Of(summer, 0, less: 1),
                ["s2"] = LeastSquaresEstimate.Of(summer, 1),
                ["w1"] = LeastSquaresEstimate.Of(winter, 0, less: 1),
                ["w2"] = LeastSquaresEstimate.Of(winter, 1),
                ["sigma_s"] = new(summer.Sigma),
                ["sigma_w"] = new(winter.Sigma),
                ["alpha1"] = LeastSquaresEstimate.Of(c.Annual.Alpha1, double.Hypot(summer.Se(1 + c.W1, 1), winter.Se(1 + c.S1, 1)), freedom),
                ["alpha2"] = LeastSquaresEstimate.Of(c.Annual.Alpha2, double.Hypot(summer.Se(0, c.W2), winter.Se(0, c.S2)), freedom),
            },
            Cases = new() { ["summers"] = summer.Cases, ["winters"] = winter.Cases },
            Criteria = SeasonalFindings.Margins(c),
        };
        CovariateEffects.Add(result.LeastSquares, Own(Season.Fall), summer, 2);
        CovariateEffects.Add(result.LeastSquares, Own(Season.Spring), winter, 2);
        return result;
    }
}
