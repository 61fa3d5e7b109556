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

    public static Parameter S3 { get; } = Coefficient("s3", Season.Fall, "third lag");

    public static Parameter S4 { get; } = Coefficient("s4", Season.Fall, "fourth lag");

    public static Parameter W3 { get; } = Coefficient("w3", Season.Spring, "third lag");

    public static Parameter W4 { get; } = Coefficient("w4", Season.Spring, "fourth lag");

    /// <summary>Those that only the model of four lags has.</summary>
    public static IReadOnlyList<Parameter> Far { get; } = [S3, S4, W3, W4];

    /// <summary>Those of the sites' departures from the region, in the order of <see cref="Coefficients"/>.</summary>
    public static IReadOnlyList<Parameter> Local { get; } = [.. Coefficients.Select(CommonParameters.Local)];

    public static Parameter S0 { get; } = Derived("s0", Season.Fall, "summer intercept");

    public static Parameter W0 { get; } = Derived("w0", Season.Spring, "winter intercept");

    public static Parameter S1PerYear { get; } = Derived("s1_per_year", Season.Fall, "s1 ÷ summer's length");

    public static Parameter W1PerYear { get; } = Derived("w1_per_year", Season.Spring, "w1 ÷ winter's length");

    public static IEnumerable<Parameter> All => [.. Coefficients, .. Far, .. Local, S0, W0, S1PerYear, W1PerYear];

    private static Parameter Coefficient(string name, Season ends, string kind) =>
        new(name, ParameterRole.Coefficient, $"{ends.StepName()}, {kind}") { Season = ends };

    private static Parameter Derived(string name, Season ends, string meaning) =>
        new(name, ParameterRole.Derived, meaning) { Season = ends };
}
