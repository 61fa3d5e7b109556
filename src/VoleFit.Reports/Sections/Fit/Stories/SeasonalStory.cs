using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says of the seasonal autoregression.</summary>
internal sealed class SeasonalStory(Fit fit, SeasonalFindings findings, Options options) : ModelStory
{
    /// <summary>The evidence test fits this model too.</summary>
    public const string Equations =
        "We fitted a second-order seasonal autoregression (Stenseth et al. 2003; Svennungsen 2005) to log abundance "
        + "in fall, x, and spring, y: xₜ = s₀ + (1 + s₁) yₜ + s₂ xₜ₋₁ + noise, and "
        + "yₜ = w₀ + (1 + w₁) xₜ₋₁ + w₂ yₜ₋₁ + noise. The yearly coefficients "
        + "α₁ = (1 + s₁)(1 + w₁) + s₂ + w₂ and α₂ = −s₂ w₂ gave stationarity, which was not imposed, "
        + "and the period and damping (Royama 1992).";

    private const string FourLagEquations =
        "We fitted a fourth-order seasonal autoregression (Stenseth et al. 2003) to log abundance in fall, x, and "
        + "spring, y: xₜ = s₀ + (1 + s₁) yₜ + s₂ xₜ₋₁ + s₃ yₜ₋₁ + s₄ xₜ₋₂ + noise, and "
        + "yₜ = w₀ + (1 + w₁) xₜ₋₁ + w₂ yₜ₋₁ + w₃ xₜ₋₂ + w₄ yₜ₋₂ + noise. The roots of the yearly recursion "
        + "that these imply gave stationarity, which was not imposed, and the period and damping (Royama 1992).";

    private const string CoefficientsCaption =
        "How growth over a season depends on log abundance at its start (direct) and one census earlier (delayed). "
        + "Negative means that more animals bring less growth; a direct value of −1 cancels the whole of a surplus "
        + "within the season.";

    public static IReadOnlyList<string> Papers { get; } = [Sources.Svennungsen, Sources.Stenseth2003, Sources.Royama];

    public static IReadOnlyList<EstimateRow> Coefficients { get; } =
    [.. SeasonalParameters.Coefficients.Select(EstimateRow.Of)];

    public override string Title => "Seasonal regulation and cycles";

    public override IReadOnlyList<string> References => Papers;

    private bool HasFourLags => findings.Details.HasFourLags;

    private ConsistencyFinding Consistency => ConsistencyFinding.Of(fit.Estimation, findings.Details.Criteria);

    public override FittingStyle Fitting =>
        HasFourLags ? FittingStyle.Hamiltonian with { TriesLeastSquares = false } : FittingStyle.Hamiltonian;

    public override IEnumerable<Answer> Answers() =>
        [
            CycleAnswers.IsRegulated(findings.Regulation, fit.Estimation),
            SeasonAnswer.Of(findings.Season, fit, options.SummerShare),
            CycleAnswers.DoesCycle(findings.Cycle),
            .. ChangeSection.Answers(fit),
            .. RegionSection.Answers(fit),
            HasFourLags ? NoCriteria() : CriteriaSection.Answer(Consistency),
        ];

    public override IEnumerable<Block> Evidence()
    {
        EstimateRow[] far = HasFourLags ? [.. SeasonalParameters.Far.Select(EstimateRow.Of)] : [];
        List<Block> blocks =
        [
            new Heading("Density dependence and cycles"),
            ParameterFigures.Coefficients(fit.Estimation, [.. Coefficients, .. far], CoefficientsCaption),
            TriangleFigure.Of(fit.Estimation),
            .. FourLagsTable.Blocks(fit.Estimation),
            .. RegionSection.Blocks(fit),
        ];
        if (!HasFourLags)
        {
            blocks.Add(new Heading("Predators or vegetation"));
            blocks.AddRange(CriteriaSection.Blocks(findings.Details.Criteria, Consistency));
        }

        return blocks;
    }

    public override string Results() =>
        Say.Sentences(
            CycleResults.Regulation(findings.Regulation),
            CycleResults.Cycle(findings.Cycle),
            SeasonResults.Of(findings.Season, fit.Estimation)
        );

    public override string Methods() =>
        Say.Sentences(HasFourLags ? FourLagEquations : Equations, SharedSentences.WhatCycles);

    private static Answer NoCriteria() =>
        new(
            CriteriaSection.Question,
            "A model of four lags cannot say.",
            $"The criteria of Svennungsen (2005) hold for two. Leave out {Option.Order} to get them."
        );
}
