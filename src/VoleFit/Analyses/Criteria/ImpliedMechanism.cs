using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>What four coefficients fix of the mechanism under each scenario, as a result keeps it.</summary>
internal static class ImpliedMechanism
{
    public static MechanismResult Of(SeasonalCoefficients coefficients, double summer)
    {
        var ranges = Criteria.AdmissibleRho(coefficients);
        Dictionary<string, Isoclines> isoclines = [];
        isoclines[Criteria.Predator] = IsoclinesOf(Implied.PredatorBeta(coefficients));
        if (ranges.Count > 0)
        {
            double rho = Implied.Middle(ranges[0]);
            isoclines[Criteria.Vegetation] = IsoclinesOf(Implied.VegetationBeta(coefficients, rho)) with { Rho = rho };
        }

        RhoRange[] limitations = [.. ranges.Select(range => Limitation(coefficients, range.Low, range.High, summer))];
        return new(Implied.WinterLimitation(coefficients, summer), limitations, isoclines);
    }

    private static Isoclines IsoclinesOf(Matrix2 beta) =>
        new(beta.M11, beta.M12, beta.M21, beta.M22, beta.ResourceIsocline, beta.ConsumerIsocline);

    /// <summary>The vole's self-limitation rises with rho in summer, and falls with it in winter.</summary>
    private static RhoRange Limitation(SeasonalCoefficients coefficients, double low, double high, double summer)
    {
        var atLow = Implied.VoleLimitation(coefficients, low, summer);
        var atHigh = Implied.VoleLimitation(coefficients, high, summer);
        return new(low, high, [atLow.Summer, atHigh.Summer], [atHigh.Winter, atLow.Winter]);
    }
}
