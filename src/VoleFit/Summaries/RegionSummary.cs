using VoleFit.Requests;

namespace VoleFit.Summaries;

/// <summary>The region against its sites.</summary>
/// <param name="Chosen">Which dynamics were fitted, and why.</param>
/// <param name="SharedShare">Of the variation in true log abundance, over the years of the census.</param>
/// <param name="Spectrum">Of the regional series.</param>
internal sealed record RegionSummary(ChosenDynamics Chosen, Summary SharedShare, Spectrum Spectrum)
{
    /// <summary>The probability of a visible cycle in the sites' departures, if they have dynamics of their own.</summary>
    public double? LocalCycle { get; init; }
}

internal sealed record ChosenDynamics(SiteDynamics Dynamics, DynamicsReason Reason, Synchrony Synchrony);

internal enum DynamicsReason
{
    /// <summary>By whether the sites move together.</summary>
    Synchrony,

    /// <summary>The user named them.</summary>
    Named,

    /// <summary>The user gave a prior for a coefficient that only regional dynamics have.</summary>
    LocalPrior,
}

/// <summary>The correlation between two sites' catches, and the least at which the sites move together.</summary>
internal sealed record Synchrony(double Correlation, double Threshold)
{
    public bool SitesMoveTogether => Correlation >= Threshold;
}
