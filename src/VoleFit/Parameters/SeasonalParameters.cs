using VoleFit.Census;

namespace VoleFit.Parameters;

/// <summary>The seasonal model's own parameters, as Svennungsen (2005) names them.</summary>
internal static class SeasonalParameters
{
    public static Parameter S1 { get; } = Coefficient("s1", Season.Fall, "direct");

    public static Parameter S2 { get; } = Coefficient("s2", Season.Fall, "delayed");

    public static Parameter W1 { get; } = Coefficient("w1", Season.Spring, "direct");

    public static Parameter W2 { get; } = Coefficient("w2", Season.Spring, "delayed");

    public static IReadOnlyList<Parameter> Coefficients { get; } = [S1, S2, W1, W2];

    public static Parameter S0 { get; } = Derived("s0", Season.Fall, "summer intercept");

    public static Parameter W0 { get; } = Derived("w0", Season.Spring, "winter intercept");

    public static Parameter S1PerYear { get; } = Derived("s1_per_year", Season.Fall, "s1 ÷ summer's length");

    public static Parameter W1PerYear { get; } = Derived("w1_per_year", Season.Spring, "w1 ÷ winter's length");

    public static IEnumerable<Parameter> All => [.. Coefficients, S0, W0, S1PerYear, W1PerYear];

    private static Parameter Coefficient(string name, Season ends, string kind) =>
        new(name, ParameterRole.Coefficient, $"{ends.StepName()}, {kind}") { Season = ends };

    private static Parameter Derived(string name, Season ends, string meaning) =>
        new(name, ParameterRole.Derived, meaning) { Season = ends };
}
