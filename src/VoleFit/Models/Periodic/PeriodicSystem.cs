namespace VoleFit.Models.Periodic;

/// <summary>
/// A linear model whose equations repeat: deviations from each phase's mean follow an autoregression.
/// </summary>
/// <param name="Phases">The repeating pattern of steps.</param>
/// <param name="Coefficients">The region's, or the only site's, in the order in which they are reported.</param>
/// <param name="Initial">How many first steps have no equation. A lag that reaches before the first is 0.</param>
internal sealed record PeriodicSystem(IReadOnlyList<Phase> Phases, IReadOnlyList<Coefficient> Coefficients, int Initial)
{
    /// <summary>Of the first states of the region, or of the only site.</summary>
    public const double InitialSd = 2;

    /// <summary>
    /// Of each site's first departures from the region. If sites started independently, many that begin in one trough
    /// could be explained only by a lower mean.
    /// </summary>
    public const double LocalInitialSd = 1;

    /// <summary>
    /// The coefficients of the sites' departures from the region, with no longer lag than the region's. Without any,
    /// the departures follow the region's.
    /// </summary>
    public IReadOnlyList<Coefficient> Local { get; init; } = [];

    public bool HasLocalDynamics => Local.Count > 0;

    public IReadOnlyList<Coefficient> AllCoefficients => [.. Coefficients, .. Local];

    public int Period => Phases.Count;

    /// <summary>The longest lag, in steps.</summary>
    public int Order => Coefficients.Max(coefficient => coefficient.Lag);

    /// <summary>Quantities that follow from a draw.</summary>
    public IReadOnlyList<DerivedQuantity> Derived { get; init; } = [];
}
