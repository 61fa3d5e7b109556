using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Summaries;
using static VoleFit.Parameters.SineParameters;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>The estimates and probabilities that a stored fit must have, for its findings and its report.</summary>
internal static class FitRequirements
{
    private static readonly Claim[] OfTriangle = [Claim.Stationary, Claim.TwoYear, Claim.Cyclic, Claim.VisibleCycle];

    private static readonly Claim[] OfSeasons =
    [
        .. OfTriangle,
        .. SeasonalParameters.Coefficients.Select(Claim.Negative),
        Claim.WinterStronger,
        Claim.WinterStrongerPerTime,
    ];

    public static void Check(Fit fit)
    {
        IEnumerable<Parameter> effects = fit.Covariates.SelectMany(one => new[] { one.Effect, one.PerUnit });
        Parameter[] estimated = [.. EstimatesOf(fit.Details), .. effects];
        if (fit.Estimation.LeastSquares is { } leastSquares)
        {
            Require(estimated.All(leastSquares.Estimates.Has), "least_squares");
        }

        if (fit.Estimation.Posterior is { } posterior)
        {
            Require(estimated.All(posterior.Parameters.Has), "parameters");
            Require(SpeciesFit.CatchParametersOf(fit.Species).All(posterior.Parameters.Has), "parameters");
            Require(ClaimsOf(fit.Details).All(posterior.Probabilities.Has), "probabilities");
        }

        switch (fit.Details)
        {
            case SeasonalDetails when fit.Estimation.Posterior is { Derived: var derived }:
                Require(
                    derived.Has(SeasonalParameters.S1PerYear) && derived.Has(SeasonalParameters.W1PerYear),
                    "derived"
                );
                break;
            case MechanisticDetails:
                Require(fit is { Estimation: Bayesian, Species: [{ Checks: not null }] }, "checks");
                break;
        }
    }

    private static Parameter[] EstimatesOf(ModelDetails details)
    {
        Parameter[] yearly = AnnualParameters.Alphas(2);
        return details switch
        {
            SeasonalDetails { HasFourLags: true } =>
            [
                .. SeasonalParameters.Coefficients,
                .. SeasonalParameters.Far,
                .. AnnualParameters.Alphas(4),
            ],
            SeasonalDetails => [.. SeasonalParameters.Coefficients, .. yearly],
            AnnualDetails annual => AnnualParameters.Alphas(annual.Order),
            PairDetails { IsSeasonal: true } => [.. PairParameters.SeasonalEntries, .. yearly],
            PairDetails => [.. PairParameters.Beta.Entries, .. yearly],
            SineDetails => [Rmax, SeasonSin, SeasonCos, G, Epsilon, Omega, Swing],
            _ => [],
        };
    }

    private static IEnumerable<Claim> ClaimsOf(ModelDetails details) =>
        details switch
        {
            SeasonalDetails { HasFourLags: true } => OfSeasons,
            SeasonalDetails =>
            [
                .. OfSeasons,
                Claim.ConsistentWith(Criteria.Predator),
                Claim.ConsistentWith(Criteria.Vegetation),
            ],
            AnnualDetails => OfTriangle,
            PairDetails => [.. OfTriangle, Claim.Feasible],
            SineDetails => [Claim.Positive(G), Claim.HasEquilibrium, Claim.ShrinksInWorstSeason],
            _ => Claim.Regimes,
        };
}
