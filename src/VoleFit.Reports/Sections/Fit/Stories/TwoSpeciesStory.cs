using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.TwoSpecies;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says of a resource and its consumer.</summary>
internal sealed class TwoSpeciesStory(Fit fit, PairFindings findings, Options options) : ModelStory
{
    private const int MostIsoclines = 100;

    private readonly Estimation estimation = fit.Estimation;
    private readonly bool isSeasonal = findings.Details.IsSeasonal;
    private readonly string? resource = fit.Species[0].Name;
    private readonly string? consumer = fit.Species[1].Name;

    public override string Title => "A resource and its consumer";

    public override IReadOnlyList<string> References => [Sources.Svennungsen, Sources.Royama];

    public static Answer Feasibility(Judgement isFeasible, CriterionResult weakest)
    {
        string verdict = isFeasible switch
        {
            ByProbability odds => $"{Say.Verdict(odds.Answer)}: all the criteria hold together with probability "
                + $"{Say.Chance(odds)}.",
            ByEstimate { Leaning: Leaning.For } =>
                "The estimates meet the criteria; least squares gives no probability.",
            _ => "The estimates fail the criteria; least squares gives no probability.",
        };
        string chance = weakest.Probability is { } probability ? $" ({Words.Chance(probability)})" : "";
        string detail =
            $"No signs were imposed. The weakest criterion is “{weakest.Meaning}”{chance}. "
            + "Two series can move together without one driving the other.";
        return new("Do they behave as a consumer and its resource?", verdict, detail);
    }

    public override IEnumerable<Answer> Answers() =>
        [
            Feasibility(findings.IsFeasible, findings.Weakest),
            Effect($"Does {consumer} hold {resource} down?", findings.ConsumerHarms, PairParameters.Beta.M12),
            Effect($"Does {resource} lift {consumer}?", findings.ResourceFeeds, PairParameters.Beta.M21),
            CycleAnswers.IsRegulated(findings.Regulation, estimation),
            CycleAnswers.DoesCycle(findings.Cycle),
            .. ChangeSection.Answers(fit),
        ];

    public override IEnumerable<Block> Evidence()
    {
        yield return new Heading("How the two species act on each other");
        yield return Coefficients();
        yield return findings.IsFeasible is ByProbability together ? CriteriaBars(together) : CriteriaMargins();
        yield return Isoclines();
        yield return TriangleFigure.Of(estimation);
        if (isSeasonal)
        {
            SeasonalMechanism[] draws = estimation.DrawsOrEstimate(TwoSpeciesSystem.Mechanism);
            yield return MechanismFigures.SummerPath(draws, options.SummerShare);
        }
    }

    public override string Results()
    {
        string Of(Parameter entry) => $"{Symbols.Of(entry)} = {Say.Estimate(estimation, entry)}";
        var feasible = new Claimed(
            "the pair",
            "met the criteria for a consumer and its resource",
            "did not meet the criteria for a consumer and its resource"
        );
        return Say.Sentences(
            $"The yearly effect of {consumer} on {resource} was {Of(PairParameters.Beta.M12)}, and that of "
                + $"{resource} on {consumer} was {Of(PairParameters.Beta.M21)}.",
            ForPaper.Judged(findings.IsFeasible, feasible),
            CycleResults.Regulation(findings.Regulation),
            CycleResults.Cycle(findings.Cycle)
        );
    }

    public override string Methods()
    {
        string steps = isSeasonal
            ? "One matrix, S, stepped from spring to fall and another, W, from fall to spring, so that β = S W and "
                + $"γ = W S. The twelve rates took summer as {Words.Percent(options.SummerShare)} of the year."
            : "The matrix β stepped from one year to the next.";
        return $"We fitted a first-order autoregression to the unstandardised log abundances of {resource} "
            + $"(the resource) and {consumer} (the consumer), with no signs imposed. {steps} "
            + "The criteria for a consumer and its resource were Svennungsen's (2005); α₁ = trace β and "
            + "α₂ = −det β gave the place in Royama's (1992) triangle.";
    }

    private Answer Effect(string question, Judgement judgement, Parameter entry)
    {
        string detail =
            $"Its effect on next year's log abundance, {entry.Name}, is {Say.Estimate(estimation, entry)}, "
            + "with the 95% interval in brackets.";
        return new(question, Say.WhetherItDoes(judgement), detail);
    }

    private Figure Coefficients()
    {
        IEnumerable<Parameter> entries = isSeasonal
            ? [.. PairParameters.S.Entries, .. PairParameters.W.Entries, .. PairParameters.Beta.Entries]
            : PairParameters.Beta.Entries;
        string step = isSeasonal
            ? "over the summer (S), the winter (W) and the year from fall to fall (beta)"
            : "a year later";
        string caption =
            $"The effect of one log abundance on the next, {step}. An effect on itself below 1 is self-limitation.";
        return ParameterFigures.Coefficients(estimation, [.. entries.Select(EstimateRow.Of)], caption);
    }

    private Table CriteriaMargins()
    {
        const string Caption = "The criteria at the estimates. The margin is how far a condition is from failing.";
        return CriteriaSection.MarginTable(findings.Details.Criteria) with { Caption = Caption };
    }

    private Figure CriteriaBars(ByProbability together)
    {
        const string Caption = "The criteria for a consumer and its resource: the share of draws in which each holds.";
        IEnumerable<ProbabilityBar> each = findings.Details.Criteria.Select(one => ProbabilityBar.Of(one, Palette.Sky));
        ProbabilityBar all = new("All together", together.Probability, Palette.Blue);
        return ProbabilityFigure.Of("criteria", Caption, [.. each, all]);
    }

    private Figure Isoclines()
    {
        IEnumerable<Chart> Charts() =>
            isSeasonal
                ?
                [
                    IsoclinesOf(PairParameters.Beta, "Fall to fall"),
                    IsoclinesOf(PairParameters.Gamma, "Spring to spring"),
                ]
                : [IsoclinesOf(PairParameters.Beta, "")];

        string caption = Say.Sentences(
            "The isoclines. In a feasible pair the resource's falls and the consumer's rises.",
            estimation is Bayesian ? "Each thin line is one posterior draw, so the fans show the uncertainty." : ""
        );
        int columns = isSeasonal ? 2 : 1;
        return new("isoclines", caption, columns, RowHeight: 290, Charts, MechanismFigures.IsoclineLegend);
    }

    private Chart IsoclinesOf(MatrixParameters matrix, string title)
    {
        Matrix2 middle = Matrix2.Of(matrix, entry => estimation[entry].Middle);
        Matrix2[] draws = estimation.Posterior?.Draws(read => Matrix2.Of(matrix, read)) ?? [];
        return MechanismFigures.Isoclines(title, middle, Stats.Thin(draws, MostIsoclines));
    }
}
