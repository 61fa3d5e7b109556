namespace VoleFit.Mechanism;

/// <summary>Direct (1) and delayed (2) density dependence of growth in summer (s) and winter (w).</summary>
internal readonly record struct SeasonalCoefficients(double S1, double S2, double W1, double W2)
{
    /// <summary>The summer's share of the year, unless the user gives it.</summary>
    public const double UsualSummerLength = 0.4;

    public Royama Annual => new(((1 + S1) * (1 + W1)) + S2 + W2, -S2 * W2);
}
