namespace VoleFit.Mechanism;

/// <summary>
/// What four coefficients fix of the mechanism under each scenario. The unseen species has no scale of its own, so
/// its unit is chosen to make the two cross effects of beta equal in size: only the signs of the isoclines' slopes
/// mean anything.
/// </summary>
internal static class Implied
{
    /// <summary>The vole's winter self-limitation under the predator scenario, a year.</summary>
    public static double WinterLimitation(SeasonalCoefficients c, double summerLength) =>
        -(c.W1 + c.W2) / (1 - summerLength);

    /// <summary>b_s1 and b_w1 under the vegetation scenario, a year.</summary>
    public static (double Summer, double Winter) VoleLimitation(SeasonalCoefficients c, double rho, double summerLength)
    {
        double summer = (rho - c.S1) / summerLength;
        double winter = ((1 / rho) - c.W1) / (1 - summerLength);
        return (summer, winter);
    }

    public static Matrix2 PredatorBeta(SeasonalCoefficients c)
    {
        double beta11 = ((1 + c.W1 + c.W2) * (1 + c.S1)) + c.S2;
        (double beta12, double beta21) = CrossEffects(c.Annual.CrossProduct(beta11), signOnVole: -(1 + c.S1));
        return new Matrix2(beta11, beta12, beta21, c.Annual.Entry22(beta11));
    }

    public static Matrix2 VegetationBeta(SeasonalCoefficients c, double rho)
    {
        double beta11 = VegetationBeta11(c, rho);
        (double beta21, double beta12) = CrossEffects(c.Annual.CrossProduct(beta11), signOnVole: 1 + c.S1);
        return new Matrix2(beta11, beta12, beta21, c.Annual.Entry22(beta11));
    }

    /// <summary>The plants' effect on themselves, fall to fall.</summary>
    public static double VegetationBeta11(SeasonalCoefficients c, double rho) => c.W2 + ((1 + c.S1) / rho);

    /// <summary>The plants' effect on themselves, spring to spring.</summary>
    public static double VegetationGamma11(SeasonalCoefficients c, double rho) => c.S2 + ((1 + c.W1) * rho);

    /// <summary>A rho well inside a range: its geometric middle, where it has one.</summary>
    public static double Middle((double Low, double High) range)
    {
        if (!double.IsFinite(range.High))
        {
            return Math.Max(1, 2 * range.Low);
        }

        return range.Low > 0 ? Math.Sqrt(range.Low * range.High) : range.High / 2;
    }

    /// <summary>Two effects of equal size with this product.</summary>
    private static (double OnVole, double OfVole) CrossEffects(double product, double signOnVole)
    {
        double onVole = Math.CopySign(Math.Sqrt(Math.Abs(product)), signOnVole);
        double ofVole = onVole == 0 ? 0 : product / onVole;
        return (onVole, ofVole);
    }
}
