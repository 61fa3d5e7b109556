using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Consistency with the thesis's criteria. It is a weak, one-sided test, and never gives a verdict.</summary>
internal static class CriteriaSection
{
    public static Paragraph Limits { get; } = new(
        "Svennungsen (2005) asked whether the four coefficients could arise from voles eaten by a predator, or from voles eating their vegetation. Each scenario sets conditions on "
        + "the signs of effects and the slopes of isoclines. The test is one-sided: coefficients that suit the predator suit vegetation too, so they never count for the predator. "
        + "They count only weakly against it, since even with endless, perfect counts 12% of true predator systems and 17% of true vegetation systems fail their own criteria. "
        + "One more criterion, that the consumer's isocline is concave, cannot be tested when only one species was counted.");

    public static bool Holds(ModelResult result, string scenario) => result.Criteria!.All(c => c.Scenario != scenario || c.Margin > 0);

    public static Answer Answer(ModelResult result) => new("What does that say of predators and vegetation?", "This fit gives no verdict between them; volefit test weighs the evidence.",
        (result.Probabilities is { } p
            ? $"Consistency with the criteria of Svennungsen's (2005) thesis has a probability of {Words.Chance(p["predator_consistent"])} for a predator and {Words.Chance(p["vegetation_consistent"])} for vegetation. "
            : $"The estimates {(Holds(result, Criteria.Predator) ? "meet" : "fail")} the criteria of Svennungsen's (2005) thesis for a predator, and {(Holds(result, Criteria.Vegetation) ? "meet" : "fail")} those for vegetation. ")
        + "That is not the chance that either is the cause: whatever suits a predator suits vegetation too, and true systems often fail their own criteria.");

    public static IEnumerable<Block> Blocks(ModelResult result)
    {
        yield return Limits;
        if (result.Criteria![0].Probability is null)
        {
            yield return MarginTable(result.Criteria);
            yield break;
        }

        IEnumerable<(string, double, ScottPlot.Color)> Bars(string scenario, ScottPlot.Color colour) =>
        [
            .. result.Criteria.Where(c => c.Scenario == scenario).Select(c => (c.Meaning, c.Probability!.Value, colour.WithAlpha(0.55))),
            ($"All the {scenario} criteria together", result.Probabilities![scenario + "_consistent"], colour),
        ];
        yield return ParameterFigures.Probabilities("criteria", "Consistency with the thesis's criteria: the share of draws in which each holds. A short bar shows where a scenario strains; "
            + "a long one is no evidence for it.", [.. Bars(Criteria.Predator, Palette.Red), .. Bars(Criteria.Vegetation, Palette.Green)],
            new("predator scenario (above)", Palette.Red, Mark.Area), new("vegetation scenario (below)", Palette.Green, Mark.Area));
    }

    public static Table MarginTable(IEnumerable<CriterionResult> criteria) => new(
        "The thesis's criteria at the estimates. The margin is how far a condition is from failing; for a condition on rho, the plants' effect on voles in summer over that in winter, it is the width of the range that works."
            + (criteria.First().Probability is null ? "" : " In brackets is the probability that it holds."),
        ["Scenario", "Criterion", "Holds when", "Margin", "Result"],
        [.. criteria.Select(c => (string[])[c.Scenario, c.Meaning, c.Condition, c.Margin > 1e300 ? "no limit" : Say.Fixed(c.Margin, 3), (c.Margin > 0 ? "holds" : "fails") + (c.Probability is { } p ? $" ({Words.Chance(p)})" : "")])], 3);
}
