using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.SeasonalAr;

/// <summary>
/// Two lags miss real cycles, and four can never rule one out. So both are fitted, and weighed by their evidence.
/// </summary>
internal static class OrderWeighing
{
    /// <summary>Refuses priors under which the model of two lags is no special case of that of four.</summary>
    public static void RequireNested(IFittedModel fourLags)
    {
        foreach (Parameter coefficient in SeasonalParameters.Far)
        {
            if (!PriorOf(fourLags, coefficient).Allows(0))
            {
                throw new InputException(
                    $"The {Option.Prior} for {coefficient.Name} rules out 0, so four lags cannot be weighed against two.",
                    $"Give one that allows 0, or fit four lags alone with {Option.Order.With("4")}."
                );
            }
        }
    }

    /// <summary>
    /// The probability of four lags, from even odds. The Bayes factor for two is the posterior density of s3, s4, w3
    /// and w4 at zero over their prior density there (the Savage–Dickey ratio).
    /// </summary>
    public static double WeightOfFour(SampledFit fourLags)
    {
        double logPosterior = DensityAtZero.Log(fourLags.Each(read => SeasonalParameters.Far.Select(read).ToArray()));
        double logPrior = SeasonalParameters.Far.Sum(far => PriorOf(fourLags.Model, far).LogDensityAtZero);

        // Chains that never moved give no ratio. They are reported as not converged, and the odds stay even.
        double logFactorForTwo = double.IsNaN(logPosterior) ? 0 : logPosterior - logPrior;
        return 1 / (1 + Math.Exp(logFactorForTwo));
    }

    public static Prior PriorOf(IFittedModel model, Parameter parameter) =>
        model.Parameters.Zip(model.Priors).First(free => free.First == parameter).Second;
}
