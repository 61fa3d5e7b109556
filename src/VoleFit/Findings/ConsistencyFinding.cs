using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Do the four seasonal coefficients meet all the thesis's criteria for each scenario?</summary>
internal abstract record ConsistencyFinding
{
    public static ConsistencyFinding Of(Estimation estimation, IReadOnlyList<CriterionResult> criteria) =>
        estimation.Match<ConsistencyFinding>(
            posterior => ProbableConsistency.Of(posterior.Probabilities),
            _ => EstimatedConsistency.Of(criteria)
        );
}

/// <summary>The share of the draws that meet them.</summary>
internal sealed record ProbableConsistency(double Predator, double Vegetation) : ConsistencyFinding
{
    public static ProbableConsistency Of(Probabilities probabilities) =>
        new(
            probabilities[Claim.ConsistentWith(Criteria.Predator)],
            probabilities[Claim.ConsistentWith(Criteria.Vegetation)]
        );
}

/// <summary>Whether point estimates meet them.</summary>
internal sealed record EstimatedConsistency(bool Predator, bool Vegetation) : ConsistencyFinding
{
    public static EstimatedConsistency Of(IReadOnlyList<CriterionResult> criteria) =>
        new(AllHold(criteria, Criteria.Predator), AllHold(criteria, Criteria.Vegetation));

    public static bool AllHold(IEnumerable<CriterionResult> criteria, string scenario) =>
        criteria.All(criterion => criterion.Scenario != scenario || criterion.Holds);
}
