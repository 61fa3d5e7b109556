namespace VoleFit.Mechanism;

/// <summary>
/// The eight effects of a <see cref="SeasonalMechanism"/>. Each one's number is its place in a list of them.
/// </summary>
internal enum Effect
{
    /// <summary>a_s1</summary>
    SummerResourceLimitation,

    /// <summary>a_s2</summary>
    SummerResourceEaten,

    /// <summary>b_s2</summary>
    SummerConsumerFed,

    /// <summary>b_s1</summary>
    SummerConsumerLimitation,

    /// <summary>a_w1</summary>
    WinterResourceLimitation,

    /// <summary>a_w2</summary>
    WinterResourceEaten,

    /// <summary>b_w2</summary>
    WinterConsumerFed,

    /// <summary>b_w1</summary>
    WinterConsumerLimitation,
}

internal static class EffectFacts
{
    public static bool IsInSummer(this Effect effect) => effect < Effect.WinterResourceLimitation;

    /// <summary>One species acts on the other, and not on itself.</summary>
    public static bool IsBetweenSpecies(this Effect effect) =>
        effect
            is Effect.SummerResourceEaten
                or Effect.SummerConsumerFed
                or Effect.WinterResourceEaten
                or Effect.WinterConsumerFed;

    /// <summary>The share of the year in which it acts.</summary>
    public static double SeasonLength(this Effect effect, double summerLength) =>
        effect.IsInSummer() ? summerLength : 1 - summerLength;

    public static string Name(this Effect effect) => SeasonalMechanism.EffectNames[(int)effect];
}
