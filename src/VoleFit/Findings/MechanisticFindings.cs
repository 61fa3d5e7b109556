using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Of a published mechanism, which is always sampled.</summary>
internal sealed record MechanisticFindings(
    MechanisticDetails Details,
    PosteriorSummary Posterior,
    AdequacyFinding Adequacy,
    RegimeFinding Regime
) : ModelFindings
{
    public static MechanisticFindings Of(Fit fit, MechanisticDetails details)
    {
        if (fit is not { Estimation.Posterior: { } posterior, Species: [{ Checks: { } checks }] })
        {
            throw new ArgumentException("A mechanism's fit has a posterior and checks.", nameof(fit));
        }

        return new(details, posterior, AdequacyFinding.Of(checks), RegimeFinding.Of(posterior.Probabilities));
    }
}

internal enum Adequacy
{
    Uncontradicted,
    Partial,
    Contradicted,
}

/// <summary>Can this mechanism describe the census?</summary>
/// <param name="Failed">Every check that it fails.</param>
/// <param name="Coefficients">The seasonal coefficients that were checked, if the census has seasons.</param>
/// <param name="MissedCoefficients">Those of them that it fails.</param>
internal sealed record AdequacyFinding(
    IReadOnlyList<Check> Failed,
    IReadOnlyList<CensusFeature> Coefficients,
    IReadOnlyList<CensusFeature> MissedCoefficients
)
{
    public Adequacy Verdict
    {
        get
        {
            bool oneIsFarOut = Failed.Any(check => check.LiesInTail(Thresholds.CheckFarTail));
            if (oneIsFarOut || Failed.Count > Thresholds.ChanceFailures)
            {
                return Adequacy.Contradicted;
            }

            return Failed.Count > 0 ? Adequacy.Partial : Adequacy.Uncontradicted;
        }
    }

    public static AdequacyFinding Of(PredictiveChecks checks)
    {
        CensusFeature[] all = [CensusFeature.S1, CensusFeature.S2, CensusFeature.W1, CensusFeature.W2];
        CensusFeature[] tested = Array.FindAll(all, feature => checks.Features.ContainsKey(feature.Key));
        CensusFeature[] missed = Array.FindAll(tested, feature => checks.Features[feature.Key].Fails);
        return new(checks.Failed, tested, missed);
    }
}

/// <summary>What would the fitted mechanism do without noise?</summary>
/// <param name="Likeliest">One of <see cref="Claim.Regimes"/>.</param>
/// <param name="IsLikeliest">How sure that is.</param>
/// <param name="Swings">That it cycles or is chaotic.</param>
internal sealed record RegimeFinding(Claim Likeliest, ByProbability IsLikeliest, ByProbability Swings)
{
    public static RegimeFinding Of(Probabilities probabilities)
    {
        Claim likeliest = Claim.Regimes.OrderByDescending(regime => probabilities[regime]).First();
        double swings = probabilities[Claim.Cyclic] + probabilities[Claim.Chaotic];
        return new(likeliest, new(probabilities[likeliest]), new(swings));
    }
}
