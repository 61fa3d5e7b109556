namespace VoleFit.Parameters;

/// <summary>The parameters that every fitted mechanism has beside its own.</summary>
internal static class MechanisticParameters
{
    public static Parameter Scale { get; } = new("scale", ParameterRole.UnitScale, "index ÷ model units");

    public static Parameter DominantPeriod { get; } =
        new("dominant_period", ParameterRole.Derived, "years, without noise");

    public static IEnumerable<Parameter> All => [CommonParameters.YearlyNoise, Scale, DominantPeriod];
}
