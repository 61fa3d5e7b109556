using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models.Covariates;

/// <summary>Covariates' effects as they are reported: per standard deviation, and per unit.</summary>
internal static class CovariateEffects
{
    /// <summary>The effects per standard deviation, with their default priors.</summary>
    public static IEnumerable<FreeParameter> Free(IEnumerable<CovariateTerm> terms) =>
        terms.Select(term => term.Effect.With(Prior.Normal(0, 1)));

    /// <summary>The effects per unit.</summary>
    public static IEnumerable<DerivedQuantity> Derived(IEnumerable<CovariateTerm> terms) => terms.Select(EffectPerUnit);

    /// <summary>
    /// Adds the effects of a regression in which they are the slopes from <paramref name="first"/> on.
    /// </summary>
    public static void Add(
        ByParameter<LeastSquaresEstimate> estimates,
        IEnumerable<CovariateTerm> terms,
        Regression fit,
        int first
    )
    {
        foreach ((int index, CovariateTerm term) in terms.Index())
        {
            int place = first + index;
            double slopePerUnit = fit.Slopes[place] / term.Sd;
            double errorPerUnit = fit.Se(place) / term.Sd;
            estimates.Add(term.Effect, LeastSquaresEstimate.Of(fit, place));
            estimates.Add(term.PerUnit, LeastSquaresEstimate.Of(slopePerUnit, errorPerUnit, fit.Freedom));
        }
    }

    private static DerivedQuantity EffectPerUnit(CovariateTerm term) =>
        new(term.PerUnit, read => read(term.Effect) / term.Sd);
}
