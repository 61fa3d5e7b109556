using VoleFit.Findings;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// A hypothesis about the vole's place in the two-species model: its role, and the effects that are absent.
/// </summary>
internal sealed record Scenario(string Name, VoleRole Vole, IReadOnlyList<Effect> AbsentEffects)
{
    public const string SelfRegulation = Verdict.SelfRegulation;
    public const string General = Verdict.General;

    public static Scenario Predator { get; } = ScenarioFile.BuiltIn(Criteria.Predator);

    public static Scenario Vegetation { get; } = ScenarioFile.BuiltIn(Criteria.Vegetation);

    /// <summary>The two rivals come first. A scenario's place also chooses its random stream.</summary>
    public static IReadOnlyList<Scenario> BuiltIn { get; } =
    [Predator, Vegetation, ScenarioFile.BuiltIn(SelfRegulation), ScenarioFile.BuiltIn(General)];

    /// <summary>The absent effects, as files name them.</summary>
    public IReadOnlyList<string> Absent => [.. AbsentEffects.Select(effect => effect.Name())];

    public Effect[] FreeEffects => [.. SeasonalMechanism.AllEffects.Where(IsFree)];

    public bool HasUnseenSpecies => Vole != VoleRole.Alone;

    /// <summary>
    /// A pair must meet the criteria of a resource and its consumer. A vole alone need only be regulated.
    /// </summary>
    public bool Allows(SeasonalMechanism mechanism) =>
        HasUnseenSpecies ? mechanism.Feasible : Math.Abs(mechanism.S.M11 * mechanism.W.M11) < 1;

    /// <summary>The summer's and the winter's matrix on (vole, unseen species).</summary>
    public (Matrix2 S, Matrix2 W) WithVoleFirst(SeasonalMechanism mechanism) =>
        Vole switch
        {
            VoleRole.Consumer => (mechanism.S.Swapped, mechanism.W.Swapped),
            VoleRole.Alone => (Matrix2.Diagonal(mechanism.S.M11, 0), Matrix2.Diagonal(mechanism.W.M11, 0)),
            _ => (mechanism.S, mechanism.W),
        };

    /// <summary>The vole's yearly dynamics. A vole alone has no second lag.</summary>
    public Royama Annual(SeasonalMechanism mechanism)
    {
        (Matrix2 summer, Matrix2 winter) = WithVoleFirst(mechanism);
        return (summer * winter).Annual;
    }

    private bool IsFree(Effect effect)
    {
        bool needsOneSpecies = effect is Effect.SummerResourceLimitation or Effect.WinterResourceLimitation;
        return (HasUnseenSpecies || needsOneSpecies) && !AbsentEffects.Contains(effect);
    }
}
