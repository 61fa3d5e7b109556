using VoleFit.Dynamics;

namespace VoleFit.Findings;

/// <summary>Is a run without noise chaotic?</summary>
internal enum Chaos
{
    /// <summary>It has no exponent, and no period.</summary>
    Unmeasured,

    /// <summary>It has no exponent, since nearby runs merge exactly.</summary>
    RunsMerge,

    No,

    /// <summary>The exponent cannot be told from zero.</summary>
    Neutral,

    Yes,
}

internal static class ChaosRule
{
    public static Chaos Of(double? lyapunov, bool repeats) =>
        lyapunov switch
        {
            null => repeats ? Chaos.RunsMerge : Chaos.Unmeasured,
            > Orbit.Neutral => Chaos.Yes,
            < -Orbit.Neutral => Chaos.No,
            _ => repeats ? Chaos.No : Chaos.Neutral,
        };
}
