using VoleFit.Inference;

namespace VoleFit.Models.Periodic;

/// <summary>In steps of this phase, the state <c>Lag</c> steps back is multiplied by <c>Base</c> + the parameter.</summary>
internal sealed record Coefficient(string Name, int Phase, int Lag, Prior Prior, double Base = 0, double? Guess = null);

/// <summary>One place in the repeating pattern of steps: the endings of its noises' names and of its level's.</summary>
internal sealed record Phase(string NoiseSuffix, string LevelSuffix);

/// <summary>
/// A linear model whose equations repeat: deviations from each phase's mean follow an autoregression. The first
/// <c>Initial</c> steps have no past and are N(0, 2).
/// </summary>
internal sealed record PeriodicSystem(IReadOnlyList<Phase> Phases, IReadOnlyList<Coefficient> Coefficients, int Initial)
{
    public const double InitialSd = 2;

    public int Period => Phases.Count;

    public int Order => Coefficients.Max(coefficient => coefficient.Lag);

    /// <summary>Quantities that follow from a draw, which they read by name.</summary>
    public IReadOnlyList<(string Name, Func<Func<string, double>, double> Value)> Derived { get; init; } = [];
}
