namespace VoleFit.Mechanism;

/// <summary>
/// Under the vegetation scenario, the four coefficients leave one number free: rho, the ratio of the plants' effect on
/// voles in summer to that in winter. These are the values of it that meet the criteria. Every boundary is the root of
/// a linear or quadratic equation, so no narrow range is missed.
/// </summary>
internal static class RhoRanges
{
    /// <summary>Where every criterion that depends on rho holds, from low to high.</summary>
    public static List<(double Low, double High)> Admissible(SeasonalCoefficients c)
    {
        List<double> edges = Edges(c);
        List<(double Low, double High)> ranges = [];
        for (int i = 1; i < edges.Count; i++)
        {
            // No criterion changes between two edges, so one rho speaks for them all.
            double low = edges[i - 1];
            double high = edges[i];
            double inside = double.IsFinite(high) ? (low + high) / 2 : low + 1;
            if (!(high > low && HasRightIsoclines(c, inside)))
            {
                continue;
            }

            bool joinsLastRange = ranges.Count > 0 && ranges[^1].High == low;
            if (joinsLastRange)
            {
                ranges[^1] = (ranges[^1].Low, high);
            }
            else
            {
                ranges.Add((low, high));
            }
        }

        return ranges;
    }

    /// <summary>
    /// Where voles limit themselves and the plants' isocline falls. It is empty unless High is above Low.
    /// </summary>
    public static (double Low, double High) WithRightSigns(SeasonalCoefficients c)
    {
        // Each says that slope × rho + constant is positive.
        ReadOnlySpan<(double Slope, double Constant)> conditions =
        [
            (1, -c.S1), // b_s1 > 0
            (-c.W1, 1), // b_w1 > 0
            (1 - c.W2, -1 - c.S1), // beta11 < 1
            (-1 - c.W1, 1 - c.S2), // gamma11 < 1
        ];
        double low = 0;
        double high = double.PositiveInfinity;
        foreach ((double slope, double constant) in conditions)
        {
            if (slope > 0)
            {
                low = Math.Max(low, -constant / slope);
            }
            else if (slope < 0)
            {
                high = Math.Min(high, -constant / slope);
            }
            else if (slope == 0 && constant <= 0)
            {
                high = 0;
            }
        }

        return (low, high);
    }

    /// <summary>0 for an empty range, and finite for an endless one.</summary>
    public static double Width((double Low, double High) range) =>
        range.High > range.Low ? Math.Min(range.High - range.Low, double.MaxValue) : 0;

    /// <summary>The ends of the range with the right signs, and every rho in it at which an isocline turns.</summary>
    private static List<double> Edges(SeasonalCoefficients c)
    {
        (double low, double high) = WithRightSigns(c);
        (double alpha1, double alpha2) = c.Annual;
        double root = Math.Sqrt((alpha1 * alpha1) + (4 * alpha2));

        // The values of entry 11 at which entry 22 is 1, and at which entry 12 is 0.
        ReadOnlySpan<double> turningPoints = [alpha1 - 1, (alpha1 - root) / 2, (alpha1 + root) / 2];
        List<double> edges = [low, high];
        foreach (double entry11 in turningPoints)
        {
            double whereBetaHasIt = (1 + c.S1) / (entry11 - c.W2);
            double whereGammaHasIt = (entry11 - c.S2) / (1 + c.W1);
            edges.Add(whereBetaHasIt);
            edges.Add(whereGammaHasIt);
        }

        // Complex roots gave NaN, which goes too.
        edges.RemoveAll(edge => !(edge >= low && edge <= high));
        edges.Sort();
        return edges;
    }

    private static bool HasRightIsoclines(SeasonalCoefficients c, double rho) =>
        HarmsAndRises(c.Annual, Implied.VegetationBeta11(c, rho))
        && HarmsAndRises(c.Annual, Implied.VegetationGamma11(c, rho));

    /// <summary>For beta or gamma: the voles harm the plants, and their own isocline rises.</summary>
    private static bool HarmsAndRises(Royama annual, double entry11) =>
        annual.Entry22(entry11) < 1 && annual.CrossProduct(entry11) < 0;
}
