using System.Diagnostics;
using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Consistency with the thesis's criteria. It is a weak, one-sided test, and never gives a verdict.</summary>
internal static class CriteriaSection
{
    public const string Question = "What does that say of predators and vegetation?";
    private const string NoVerdict = "This fit gives no verdict between them; volefit test weighs the evidence.";

    private const string NoCause =
        "That is not the chance that either is the cause: whatever suits a predator suits vegetation too, and true "
        + "systems often fail their own criteria.";

    private const string BarsCaption =
        "Consistency with the criteria of Svennungsen (2005): the share of draws in which each holds. A short bar shows where a "
        + "scenario strains; a long one is no evidence for it.";

    private const string MarginsCaption =
        "The criteria of Svennungsen (2005) at the estimates. The margin is how far a condition is from failing; for a condition "
        + "on rho, the plants' effect on voles in summer over that in winter, it is the width of the range that works.";

    /// <summary>A range with an open end is stored as the largest number that there is.</summary>
    private const double Unlimited = 1e300;

    public static Paragraph Limits { get; } =
        new(
            "Svennungsen (2005) asked whether the four coefficients could arise from voles eaten by a predator, or "
                + "from voles eating their vegetation. Each scenario sets conditions on the signs of effects and the "
                + "slopes of isoclines. The test is one-sided: coefficients that suit the predator suit vegetation "
                + "too, so they never count for the predator. They count only weakly against it, since even with "
                + "endless, perfect counts 12% of true predator systems and 17% of true vegetation systems fail their "
                + "own criteria. One more criterion, that the consumer's isocline is concave, cannot be tested when "
                + "only one species was counted."
        );

    public static Answer Answer(ConsistencyFinding finding) =>
        new(Question, NoVerdict, Say.Sentences(Consistency(finding), NoCause))
        {
            Brief = "Its coefficients alone cannot tell the two apart.",
            InAWord = "",
        };

    public static Block[] Blocks(IReadOnlyList<CriterionResult> criteria, ConsistencyFinding finding) =>
        [Limits, finding is ProbableConsistency together ? Bars(criteria, together) : MarginTable(criteria)];

    public static Table MarginTable(IReadOnlyList<CriterionResult> criteria)
    {
        bool hasProbabilities = criteria.Any(criterion => criterion.Probability is not null);
        string brackets = hasProbabilities ? "In brackets is the probability that it holds." : "";
        return new(
            Say.Sentences(MarginsCaption, brackets),
            ["Scenario", "Criterion", "Holds when", "Margin", "Result"],
            [.. criteria.Select(MarginRow)],
            TextColumns: 3
        );
    }

    private static string Consistency(ConsistencyFinding finding) =>
        finding switch
        {
            ProbableConsistency(double predator, double vegetation) =>
                "Consistency with the criteria of Svennungsen (2005) has a probability of "
                    + $"{Words.Chance(predator)} for a predator and {Words.Chance(vegetation)} for vegetation.",
            EstimatedConsistency(bool predator, bool vegetation) =>
                $"The estimates {MeetOrFail(predator)} the criteria of Svennungsen (2005) for a predator, "
                    + $"and {MeetOrFail(vegetation)} those for vegetation.",
            _ => throw new UnreachableException(),
        };

    private static string MeetOrFail(bool holds) => holds ? "meet" : "fail";

    private static string[] MarginRow(CriterionResult criterion)
    {
        string margin = criterion.Margin > Unlimited ? "no limit" : Say.Fixed(criterion.Margin, 3);
        string outcome = criterion.Holds ? "holds" : "fails";
        string chance = criterion.Probability is { } probability ? $" ({Words.Chance(probability)})" : "";
        return [criterion.Scenario, criterion.Meaning, criterion.Condition, margin, outcome + chance];
    }

    private static Figure Bars(IReadOnlyList<CriterionResult> criteria, ProbableConsistency together)
    {
        IEnumerable<ProbabilityBar> BarsOf(string scenario, double allHold, ScottPlot.Color colour)
        {
            foreach (CriterionResult criterion in criteria.Where(one => one.Scenario == scenario))
            {
                yield return ProbabilityBar.Of(criterion, colour.WithAlpha(0.55));
            }

            yield return new($"All the {scenario} criteria together", allHold, colour);
        }

        ProbabilityBar[] bars =
        [
            .. BarsOf(Criteria.Predator, together.Predator, Palette.Red),
            .. BarsOf(Criteria.Vegetation, together.Vegetation, Palette.Green),
        ];
        return ProbabilityFigure.Of(
            "criteria",
            BarsCaption,
            bars,
            new("predator scenario (above)", Palette.Red, Mark.Area),
            new("vegetation scenario (below)", Palette.Green, Mark.Area)
        );
    }
}
