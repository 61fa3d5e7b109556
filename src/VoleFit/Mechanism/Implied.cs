namespace VoleFit.Mechanism;

/// <summary>
/// What four coefficients fix of the mechanism under each scenario. The unseen species has no scale of its own, so
/// its unit is chosen to make the two cross effects of beta equal in size: only the signs of the isoclines' slopes mean anything.
/// </summary>
internal static class Implied
{
    /// <summary>The vole's winter self-limitation under the predator scenario, a year.</summary>
    public static double WinterLimitation(SeasonalCoefficients c, double summerLength) =>
        -(c.W1 + c.W2) / (1 - summerLength);

    /// <summary>b_s1 and b_w1 under the vegetation scenario, a year.</summary>
    public static (double Summer, double Winter) VoleLimitation(
        SeasonalCoefficients c,
        double rho,
        double summerLength
    ) => ((rho - c.S1) / summerLength, ((1 / rho) - c.W1) / (1 - summerLength));

    public static Matrix2 PredatorBeta(SeasonalCoefficients c)
    {
        (double own, double product) = Diagonal(c, ((1 + c.W1 + c.W2) * (1 + c.S1)) + c.S2);
        double harm = Math.CopySign(Math.Sqrt(Math.Abs(product)), -(1 + c.S1));
        return new(own, harm, harm == 0 ? 0 : product / harm, c.Annual.Alpha1 - own);
    }

    public static Matrix2 VegetationBeta(SeasonalCoefficients c, double rho)
    {
        (double own, double product) = Diagonal(c, c.W2 + ((1 + c.S1) / rho));
        double food = Math.CopySign(Math.Sqrt(Math.Abs(product)), 1 + c.S1);
        return new(own, food == 0 ? 0 : product / food, food, c.Annual.Alpha1 - own);
    }

    /// <summary>A rho well inside a range: its geometric middle.</summary>
    public static double Middle((double Low, double High) range) =>
        double.IsFinite(range.High)
            ? range.Low > 0
                ? Math.Sqrt(range.Low * range.High)
                : range.High / 2
            : Math.Max(1, 2 * range.Low);

    private static (double Beta11, double CrossProduct) Diagonal(SeasonalCoefficients c, double beta11) =>
        (beta11, (beta11 * (c.Annual.Alpha1 - beta11)) + c.Annual.Alpha2);
}
