using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Covariates;

/// <summary>Covariates' effects as they are reported: per standard deviation, and per unit.</summary>
internal static class CovariateEffects
{
    public const string PerUnit = "_per_unit";

    public static IEnumerable<(string Name, Prior Prior)> Priors(IEnumerable<CovariateTerm> terms) => terms.Select(term => (term.Name, Prior.Normal(0, 1)));

    /// <summary>Adds the effects of a regression in which they are the slopes from <paramref name="first"/> on.</summary>
    public static void Add(Dictionary<string, LeastSquaresEstimate> estimates, IEnumerable<CovariateTerm> terms, Regression fit, int first)
    {
        foreach ((int j, CovariateTerm term) in terms.Index())
        {
            estimates[term.Name] = LeastSquaresEstimate.Of(fit, first + j);
            estimates[term.Name + PerUnit] = LeastSquaresEstimate.Of(fit.Slopes[first + j] / term.Sd, fit.Se(first + j) / term.Sd, fit.Freedom);
        }
    }
}
