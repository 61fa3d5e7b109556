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
    public const string Predator = "predator";
    public const string Vegetation = "vegetation";

    public static IReadOnlyList<Criterion> All { get; } = [.. OfPredator(), .. OfVegetation()];

    public static bool Consistent(string scenario, SeasonalCoefficients coefficients) =>
        All.All(criterion => criterion.Scenario != scenario || criterion.Margin(coefficients) > 0);

    /// <summary>The ranges of rho that meet the vegetation criteria. See <see cref="RhoRanges"/>.</summary>
    public static List<(double Low, double High)> AdmissibleRho(SeasonalCoefficients coefficients) =>
        RhoRanges.Admissible(coefficients);

    private static Criterion[] OfPredator() =>
        [
            new(Predator, "a_w1", "Voles limit themselves in winter", "w1 + w2 < 0", c => -(c.W1 + c.W2)),
            new(
                Predator,
                "a_w2_b_w2",
                "Winter predation harms voles and feeds predators",
                "s2 + s1 (1 + w1 + w2) < 0",
                c => -(c.S2 + (c.S1 * (1 + c.W1 + c.W2)))
            ),
            new(Predator, "beta21", "Voles feed the predator", "w2 < 0", c => -c.W2),
            new(Predator, "beta12", "The predator harms voles, fall to fall", "s1 > −1", c => 1 + c.S1),
            new(Predator, "gamma12", "The predator harms voles, spring to spring", "w1 > −1", c => 1 + c.W1),
            new(Predator, "beta11", "The vole's isocline falls", "(1 + w1 + w2)(1 + s1) + s2 < 1", c =>
                1 - ((1 + c.W1 + c.W2) * (1 + c.S1)) - c.S2
            ),
            new(Predator, "beta22", "The predator's isocline rises, fall to fall", "−s1 w2 < 1", c =>
                1 + (c.S1 * c.W2)
            ),
            new(Predator, "gamma22", "The predator's isocline rises, spring to spring", "s2 + s1 (1 + w1) < 1", c =>
                1 - c.S2 - (c.S1 * (1 + c.W1))
            ),
            Regulated(Predator),
        ];

    private static Criterion[] OfVegetation() =>
        [
            new(Vegetation, "beta21", "Plants feed voles, fall to fall", "s1 > −1", c => 1 + c.S1),
            new(Vegetation, "gamma21", "Plants feed voles, spring to spring", "w1 > −1", c => 1 + c.W1),
            new(
                Vegetation,
                "signs",
                "Voles limit themselves and the plants' isocline falls",
                "some rho gives b_s1, b_w1 > 0 and beta11, gamma11 < 1",
                c => RhoRanges.Width(RhoRanges.WithRightSigns(c))
            ),
            new(
                Vegetation,
                "isoclines",
                "Also, voles harm plants and their isocline rises",
                "some such rho gives beta12, gamma12 < 0 and beta22, gamma22 < 1",
                c => RhoRanges.Admissible(c).Sum(RhoRanges.Width)
            ),
            Regulated(Vegetation),
        ];

    private static Criterion Regulated(string scenario) =>
        new(scenario, "stationary", "The population is regulated", "inside Royama's triangle", c => c.Annual.Margin);
}
