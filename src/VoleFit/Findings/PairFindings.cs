using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Of a resource and its consumer.</summary>
internal sealed record PairFindings(PairDetails Details, RegulationFinding Regulation, CycleFinding Cycle)
    : TriangleFindings(Regulation, Cycle)
{
    /// <summary>Do they meet all the criteria?</summary>
    public required Judgement IsFeasible { get; init; }

    public required CriterionResult Weakest { get; init; }

    public required Judgement ConsumerHarms { get; init; }

    public required Judgement ResourceFeeds { get; init; }

    public static PairFindings Of(Fit fit, PairDetails details)
    {
        Estimation estimation = fit.Estimation;
        Parameter harm = PairParameters.Beta.M12;
        Parameter food = PairParameters.Beta.M21;
        CriterionResult weakest = details.Criteria.OrderBy(Support).First();
        return new(details, RegulationFinding.Of(fit), CycleFinding.Of(fit))
        {
            IsFeasible = estimation.Match<Judgement>(
                posterior => new ByProbability(posterior.Probabilities[Claim.Feasible]),
                _ => ByEstimate.Of(weakest.Margin > 0)
            ),
            Weakest = weakest,
            ConsumerHarms = SignOf(harm, details, estimation[harm].TowardNegative()),
            ResourceFeeds = SignOf(food, details, estimation[food].TowardPositive()),
        };
    }

    private static double? Support(CriterionResult criterion) => criterion.Probability ?? criterion.Margin;

    /// <summary>The criterion on an entry's sign has that entry's key.</summary>
    private static Judgement SignOf(Parameter entry, PairDetails details, Leaning ofInterval)
    {
        CriterionResult criterion = details.Criteria.First(one => one.Key == entry.Name);
        return criterion.Probability is { } probability ? new ByProbability(probability) : new ByEstimate(ofInterval);
    }
}
