namespace VoleFit.Summaries;

/// <summary>What a mechanism does in the long run, without noise.</summary>
internal enum Regime
{
    Stable,
    Cyclic,
    Chaotic,
    DiesOut,
}

/// <summary>What the skeleton does under one draw. Only a cyclic or a chaotic one has a dominant period.</summary>
internal sealed record SkeletonFate(Regime Regime, double? DominantPeriod);
