using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>What the evidence test says beside its verdict.</summary>
/// <param name="PredatorOverVegetation">The Bayes factor.</param>
/// <param name="Best">The scenario with the largest evidence of all.</param>
/// <param name="Objection">If the thesis's criteria disagree with the verdict, the one that strains most.</param>
/// <param name="OwnScenarios">The user's.</param>
internal sealed record TestFindings(
    BayesFactor PredatorOverVegetation,
    string Best,
    CriterionResult? Objection,
    IReadOnlyList<OwnScenarioFinding> OwnScenarios
)
{
    /// <summary>Of the predator and the vegetation, the one that has the larger evidence.</summary>
    public string Leader => PredatorOverVegetation.FavoursFirst ? Criteria.Predator : Criteria.Vegetation;

    public string RunnerUp => PredatorOverVegetation.FavoursFirst ? Criteria.Vegetation : Criteria.Predator;

    public static TestFindings Of(
        Verdict verdict,
        Dictionary<string, ScenarioResult> scenarios,
        Probabilities consistency,
        IReadOnlyList<CriterionResult> criteria
    )
    {
        string BestOf(IEnumerable<string> names) =>
            names.OrderByDescending(name => scenarios[name].LogEvidence).First();

        string rival = BestOf(Verdict.BuiltInScenarios);
        OwnScenarioFinding AgainstRival(string own) =>
            new(own, rival, BayesFactor.Of(scenarios[own], scenarios[rival]));

        return new(
            BayesFactor.Of(scenarios[Criteria.Predator], scenarios[Criteria.Vegetation]),
            BestOf(scenarios.Keys),
            ObjectionTo(verdict, consistency, criteria),
            [.. scenarios.Keys.Except(Verdict.BuiltInScenarios).Select(AgainstRival)]
        );
    }

    private static CriterionResult? ObjectionTo(
        Verdict verdict,
        Probabilities consistency,
        IReadOnlyList<CriterionResult> criteria
    )
    {
        double Consistent(string scenario) => consistency[Claim.ConsistentWith(scenario)];

        CriterionResult? WeakestOf(string scenario)
        {
            IEnumerable<CriterionResult> own = criteria.Where(criterion => criterion.Scenario == scenario);
            return own.MinBy(criterion => criterion.Probability);
        }

        if (verdict.NamesScenario && Consistent(verdict.Name) < Thresholds.EvenOdds)
        {
            return WeakestOf(verdict.Name);
        }

        bool leansToVegetation =
            Consistent(Criteria.Vegetation) - Consistent(Criteria.Predator) > Thresholds.CriteriaLean;
        return leansToVegetation && verdict.Kind != VerdictKind.Vegetation ? WeakestOf(Criteria.Predator) : null;
    }
}

/// <summary>A user's scenario against the best of the built-in ones.</summary>
internal sealed record OwnScenarioFinding(string Name, string Rival, BayesFactor OverRival);
