namespace VoleFit.Dynamics;

/// <summary>What a run settles into, and its rhythm there.</summary>
/// <param name="Outcome">The class of its attractor, or how it ended.</param>
/// <param name="DominantPeriod">The period of the highest peak of its spectrum.</param>
/// <param name="Amplitude">The standard deviation of log10 abundance from year to year.</param>
internal sealed record Behaviour(Outcome Outcome, double? DominantPeriod = null, double? Amplitude = null)
{
    public int? Period => Outcome.Period;
}
