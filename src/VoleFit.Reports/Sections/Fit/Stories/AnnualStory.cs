using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>What a report says of the annual autoregression.</summary>
internal sealed class AnnualStory(Fit fit, AnnualFindings findings) : ModelStory
{
    private const string CoefficientsCaption =
        "How log abundance depends on that of earlier years. An α₁ below 1 is direct density dependence, and a "
        + "negative α₂ is delayed.";

    private readonly AnnualDetails details = findings.Details;

    public override string Title => "Regulation and cycles";

    public override IReadOnlyList<string> References => [Sources.Royama, Sources.Berryman];

    /// <summary>How many past years matter?</summary>
    public static Answer OrderAnswer(OrderFinding finding, int highestTried, int sites)
    {
        string tied = Words.List(finding.Tied.Select(order => $"{order}"), last: "or");
        string verdict = finding.Tied.Count > 1 ? $"{tied}: the data cannot choose." : $"{finding.Best}, by AICc.";
        string synchrony = sites > 1 ? " and sites that move together" : "";
        string advice = finding.CallsForMoreLags ? $"; try {Option.Order} {finding.Best} too" : "";
        string detail =
            $"This compares least-squares fits of orders 0 to {highestTried} on the same years. An order of 2 or more "
            + $"means delayed density dependence, as from predators or food. Trapping error{synchrony} can inflate it. "
            + $"The model here has order {finding.Fitted}{advice}.";
        return new("How many past years matter?", verdict, detail)
        {
            Brief = $"Two or more mean delayed density dependence. The model here has order {finding.Fitted}{advice}.",
            InAWord = tied,
        };
    }

    public override IEnumerable<Answer> Answers()
    {
        yield return CycleAnswers.IsRegulated(findings.Regulation, fit.Estimation);
        yield return CycleAnswers.DoesCycle(findings.Cycle);
        foreach (Answer answer in ChangeSection.Answers(fit).Concat(RegionSection.Answers(fit)))
        {
            yield return answer;
        }

        if (findings.Order is { } order)
        {
            yield return OrderAnswer(order, details.Orders[^1].Order, fit.Data.Sites);
        }
    }

    public override IEnumerable<Block> Evidence()
    {
        EstimateRow[] rows = [.. Enumerable.Range(1, details.Order).Select(RowOfLag)];
        yield return new Heading("Density dependence and cycles");
        yield return ParameterFigures.Coefficients(fit.Estimation, rows, CoefficientsCaption);
        yield return TriangleFigure.Of(fit.Estimation);
        if (details.Orders.Count > 0)
        {
            yield return LagFigures.Orders(details.Orders, OrderFinding.ChanceLimit(fit));
        }

        yield return LagFigures.Spectrum(details.Spectrum);
        foreach (Block block in RegionSection.Blocks(fit))
        {
            yield return block;
        }
    }

    public override string Results()
    {
        string Coefficient(int lag) =>
            $"{Symbols.Of(CommonParameters.Alpha(lag))} = {Say.Estimate(fit.Estimation, CommonParameters.Alpha(lag))}";
        string coefficients = Words.List(Enumerable.Range(1, details.Order).Select(Coefficient), details.Order);
        return Say.Sentences(
            CycleResults.Regulation(findings.Regulation),
            CycleResults.Cycle(findings.Cycle),
            $"The autoregression had {coefficients}."
        );
    }

    public override string Methods() =>
        $"We fitted an autoregression of order {details.Order} to yearly log abundance, "
        + "nₜ = α₀ + Σ αⱼ nₜ₋ⱼ + noise. Stationarity was not imposed; it and the period and damping "
        + "followed from the dominant root (Royama 1992). AICc and the partial rate correlation function "
        + "(Berryman and Turchin 2001) came from least squares on a common set of years. "
        + SharedSentences.WhatCycles;

    private static EstimateRow RowOfLag(int lag)
    {
        Parameter alpha = CommonParameters.Alpha(lag);
        return new(alpha, $"{Words.Count(lag, "year")} ago ({Symbols.Of(alpha)})");
    }
}
