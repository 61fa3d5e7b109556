namespace VoleFit.Mechanism;

/// <summary>One condition on the four coefficients. It holds where its margin is positive.</summary>
internal sealed record Criterion(
    string Scenario,
    string Key,
    string Meaning,
    string Condition,
    Func<SeasonalCoefficients, double> Margin
);

/// <summary>
/// Svennungsen's (2005) sign and isocline criteria when only the vole was counted. Coefficients are consistent with
/// a scenario when some positive parameters give them and meet every criterion. Concavity of the consumer's isocline
/// can always be met by rescaling the unseen species, so it is not listed.
/// </summary>
internal static class Criteria
{
    public const string Predator = "predator",
        Vegetation = "vegetation";

    public static IReadOnlyList<Criterion> All { get; } =
    [
        new(Predator, "a_w1", "Voles limit themselves in winter", "w1 + w2 < 0", c => -(c.W1 + c.W2)),
        new(Predator, "a_w2_b_w2", "Winter predation harms voles and feeds predators", "s2 + s1 (1 + w1 + w2) < 0", c =>
            -(c.S2 + (c.S1 * (1 + c.W1 + c.W2)))
        ),
        new(Predator, "beta21", "Voles feed the predator", "w2 < 0", c => -c.W2),
        new(Predator, "beta12", "The predator harms voles, fall to fall", "s1 > −1", c => 1 + c.S1),
        new(Predator, "gamma12", "The predator harms voles, spring to spring", "w1 > −1", c => 1 + c.W1),
        new(Predator, "beta11", "The vole's isocline falls", "(1 + w1 + w2)(1 + s1) + s2 < 1", c =>
            1 - ((1 + c.W1 + c.W2) * (1 + c.S1)) - c.S2
        ),
        new(Predator, "beta22", "The predator's isocline rises, fall to fall", "−s1 w2 < 1", c => 1 + (c.S1 * c.W2)),
        new(Predator, "gamma22", "The predator's isocline rises, spring to spring", "s2 + s1 (1 + w1) < 1", c =>
            1 - c.S2 - (c.S1 * (1 + c.W1))
        ),
        new(Predator, "stationary", "The population is regulated", "inside Royama's triangle", Stability),
        new(Vegetation, "beta21", "Plants feed voles, fall to fall", "s1 > −1", c => 1 + c.S1),
        new(Vegetation, "gamma21", "Plants feed voles, spring to spring", "w1 > −1", c => 1 + c.W1),
        new(
            Vegetation,
            "signs",
            "Voles limit themselves and the plants' isocline falls",
            "some rho gives b_s1, b_w1 > 0 and beta11, gamma11 < 1",
            c => Width(SignRange(c))
        ),
        new(
            Vegetation,
            "isoclines",
            "Also, voles harm plants and their isocline rises",
            "some such rho gives beta12, gamma12 < 0 and beta22, gamma22 < 1",
            c => AdmissibleRho(c).Sum(Width)
        ),
        new(Vegetation, "stationary", "The population is regulated", "inside Royama's triangle", Stability),
    ];

    public static bool Consistent(string scenario, SeasonalCoefficients c) =>
        All.All(criterion => criterion.Scenario != scenario || criterion.Margin(c) > 0);

    /// <summary>
    /// The ranges of rho, the ratio of the plants' effect on voles in summer to that in winter, that meet the
    /// vegetation criteria. Every boundary is the root of a linear or quadratic equation, so no narrow range is missed.
    /// </summary>
    public static List<(double Low, double High)> AdmissibleRho(SeasonalCoefficients c)
    {
        (double low, double high) = SignRange(c);
        (double alpha1, double alpha2) = c.Annual;
        double root = Math.Sqrt((alpha1 * alpha1) + (4 * alpha2));
        List<double> edges = [low, high];
        foreach (double v in (ReadOnlySpan<double>)[alpha1 - 1, (alpha1 - root) / 2, (alpha1 + root) / 2])
        {
            // beta11 = w2 + (1 + s1)/rho and gamma11 = s2 + (1 + w1) rho.
            edges.Add((1 + c.S1) / (v - c.W2));
            edges.Add((v - c.S2) / (1 + c.W1));
        }

        edges.RemoveAll(edge => !(edge >= low && edge <= high));
        edges.Sort();
        bool Feasible(double v) => alpha1 - v < 1 && (v * (alpha1 - v)) + alpha2 < 0;
        List<(double Low, double High)> ranges = [];
        for (int i = 1; i < edges.Count; i++)
        {
            double rho = double.IsFinite(edges[i]) ? (edges[i - 1] + edges[i]) / 2 : edges[i - 1] + 1;
            if (edges[i] > edges[i - 1] && Feasible(c.W2 + ((1 + c.S1) / rho)) && Feasible(c.S2 + ((1 + c.W1) * rho)))
            {
                if (ranges.Count > 0 && ranges[^1].High == edges[i - 1])
                {
                    ranges[^1] = (ranges[^1].Low, edges[i]);
                }
                else
                {
                    ranges.Add((edges[i - 1], edges[i]));
                }
            }
        }

        return ranges;
    }

    private static double Width((double Low, double High) range) =>
        range.High > range.Low ? Math.Min(range.High - range.Low, double.MaxValue) : 0;

    private static double Stability(SeasonalCoefficients c) => c.Annual.Margin;

    /// <summary>Where b_s1, b_w1, ks and kw are all positive. Each says that slope × rho + constant is positive.</summary>
    private static (double Low, double High) SignRange(SeasonalCoefficients c)
    {
        double low = 0,
            high = double.PositiveInfinity;
        foreach (
            (double slope, double constant) in (ReadOnlySpan<(double, double)>)
                [(1, -c.S1), (-c.W1, 1), (1 - c.W2, -1 - c.S1), (-1 - c.W1, 1 - c.S2)]
        )
        {
            low = slope > 0 ? Math.Max(low, -constant / slope) : low;
            high =
                slope < 0 ? Math.Min(high, -constant / slope)
                : slope == 0 && constant <= 0 ? 0
                : high;
        }

        return (low, high);
    }
}
