namespace VoleFit.Parameters;

/// <summary>The annual model's own parameters, as Royama (1992) names them.</summary>
internal static class AnnualParameters
{
    public static Parameter Intercept { get; } = new("alpha0", ParameterRole.Derived, "yearly intercept");

    public static Parameter[] Alphas(int order) => [.. Enumerable.Range(1, order).Select(CommonParameters.Alpha)];

    /// <summary>Those of the sites' departures from the region, which reach at most two years back.</summary>
    public static Parameter[] Local(int order) => Array.ConvertAll(Alphas(Math.Min(order, 2)), CommonParameters.Local);
}
