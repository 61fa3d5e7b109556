namespace VoleFit.Parameters;

/// <summary>The sine-logistic model's own parameters, as Turchin and Ostfeld (1997) name them.</summary>
internal static class SineParameters
{
    public static Parameter Rmax { get; } = new("rmax", ParameterRole.Coefficient, "growth when sparse");

    public static Parameter SeasonSin { get; } = new("season_sin", ParameterRole.Coefficient, "seasonal term");

    public static Parameter SeasonCos { get; } = new("season_cos", ParameterRole.Coefficient, "seasonal term");

    public static Parameter G { get; } = new("g", ParameterRole.Coefficient, "density dependence");

    public static Parameter Epsilon { get; } = Ratio("epsilon", "swing ÷ rmax");

    public static Parameter Omega { get; } =
        new("omega", ParameterRole.Derived, "phase, in years") { Shape = PosteriorShape.Circular };

    public static Parameter Swing { get; } = new("swing", ParameterRole.Derived, "seasonal swing");

    public static Parameter MeanEquilibrium { get; } = Ratio("mean_equilibrium", "rmax ÷ g");

    public static Parameter PeakEquilibrium { get; } = Ratio("peak_equilibrium", "highest K(t)");

    public static IEnumerable<Parameter> All =>
        [
            Rmax,
            SeasonSin,
            SeasonCos,
            G,
            CommonParameters.YearlyNoise,
            Epsilon,
            Omega,
            Swing,
            MeanEquilibrium,
            PeakEquilibrium,
        ];

    private static Parameter Ratio(string name, string meaning) =>
        new(name, ParameterRole.Derived, meaning) { Shape = PosteriorShape.HeavyTailed };
}
