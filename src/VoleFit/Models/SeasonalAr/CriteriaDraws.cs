using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Models.SeasonalAr;

/// <summary>Which of the thesis's criteria hold in each draw of the four coefficients.</summary>
internal sealed class CriteriaDraws(SeasonalCoefficients[] draws)
{
    private readonly Dictionary<Criterion, bool[]> holds = Criteria.All.ToDictionary(
        criterion => criterion,
        criterion => Holds(criterion, draws)
    );

    /// <summary>How far each criterion is from failing at a point. Adding 0 turns −0 into 0.</summary>
    public static CriterionResult[] MarginsAt(SeasonalCoefficients point) =>
        [.. Criteria.All.Select(criterion => Unjudged(criterion) with { Margin = criterion.Margin(point) + 0.0 })];

    public CriterionResult[] Results() =>
        [.. Criteria.All.Select(criterion => Unjudged(criterion) with { Probability = ProbabilityOf([criterion]) })];

    /// <summary>For each scenario, the probability that all its criteria hold together.</summary>
    public void AddConsistency(Probabilities probabilities)
    {
        foreach (IGrouping<string, Criterion> scenario in Criteria.All.GroupBy(criterion => criterion.Scenario))
        {
            probabilities[Claim.ConsistentWith(scenario.Key)] = ProbabilityOf(scenario);
        }
    }

    private static bool[] Holds(Criterion criterion, SeasonalCoefficients[] draws) =>
        Array.ConvertAll(draws, draw => criterion.Margin(draw) > 0);

    private static CriterionResult Unjudged(Criterion criterion) =>
        new(criterion.Scenario, criterion.Key, criterion.Meaning, criterion.Condition);

    private double ProbabilityOf(IEnumerable<Criterion> together)
    {
        bool[][] each = [.. together.Select(criterion => holds[criterion])];
        bool AllHold(int draw) => Array.TrueForAll(each, criterion => criterion[draw]);

        return Enumerable.Range(0, draws.Length).Count(AllHold) / (double)draws.Length;
    }
}
