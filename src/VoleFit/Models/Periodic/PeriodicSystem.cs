namespace VoleFit.Models.Periodic;

/// <summary>
/// A linear model whose equations repeat: deviations from each phase's mean follow an autoregression.
/// </summary>
/// <param name="Phases">The repeating pattern of steps.</param>
/// <param name="Coefficients">In the order in which they are reported.</param>
/// <param name="Initial">How many first steps have no past. They deviate by N(0, <see cref="InitialSd"/>).</param>
internal sealed record PeriodicSystem(IReadOnlyList<Phase> Phases, IReadOnlyList<Coefficient> Coefficients, int Initial)
{
    public const double InitialSd = 2;

    public int Period => Phases.Count;

    /// <summary>The longest lag, in steps.</summary>
    public int Order => Coefficients.Max(coefficient => coefficient.Lag);

    /// <summary>Quantities that follow from a draw.</summary>
    public IReadOnlyList<DerivedQuantity> Derived { get; init; } = [];
}
