namespace VoleFit.Observations;

/// <summary>
/// The Gaussian exp(h z − λ z²/2) that stands in for one cell's likelihood when the sampler whitens the states.
/// With λ = weight/(floor + scale²) and h = pull/(floor + scale²), it follows the observation noise as that moves.
/// A poor stand-in slows the sampler, but does not change the posterior.
/// </summary>
internal readonly record struct StandIn(double Weight, double Pull, double Floor);

/// <summary>A cell's stand-in before warm-up: a Gaussian in z about its centre, with variance floor + scale².</summary>
internal readonly record struct FirstStandIn(double Centre, double Floor)
{
    /// <summary>The likelihood is this very Gaussian, so warm-up has nothing to learn.</summary>
    public bool IsExact { get; init; }
}
