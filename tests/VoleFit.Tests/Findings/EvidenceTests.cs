using VoleFit.Findings;
using VoleFit.Summaries;
using static VoleFit.Mechanism.Criteria;

namespace VoleFit.Tests.Findings;

/// <summary>Each evidence here is given as a multiple of the vegetation scenario's.</summary>
public class EvidenceTests
{
    private static readonly CriterionResult[] Conditions =
    [
        Given.Criterion(Predator, "firm for predator") with
        {
            Probability = 0.9,
        },
        Given.Criterion(Predator, "weak for predator") with
        {
            Probability = 0.4,
        },
        Given.Criterion(Vegetation, "weak for vegetation") with
        {
            Probability = 0.1,
        },
    ];

    [Theory]
    [InlineData(2.99, 0, false, false)]
    [InlineData(3.01, 0, true, false)]
    [InlineData(9.99, 0, true, false)]
    [InlineData(10.01, 0, true, true)]
    [InlineData(0.099, 0, true, true)]
    [InlineData(12, 0.09, true, true)]
    [InlineData(12, 0.1, true, false)]
    public void A_Bayes_factor_must_pass_3_or_10_by_two_errors(double factor, double error, bool moderate, bool strong)
    {
        var bayes = new BayesFactor(Math.Log(factor), error);

        Assert.Equal(moderate, bayes.IsModerate);
        Assert.Equal(strong, bayes.IsStrong);
        Assert.Equal(factor > 1, bayes.FavoursFirst);
    }

    [Fact]
    public void Errors_of_evidence_add_in_squares() =>
        Assert.Equal(new BayesFactor(2, 5), BayesFactor.Of(new Evidence(-8, 3), new Evidence(-10, 4)));

    [Theory]
    [InlineData(3.01, 0.1, 0.1, VerdictKind.Predator)]
    [InlineData(2.99, 0.1, 0.1, VerdictKind.Undecided)]
    [InlineData(0.34, 0.1, 0.1, VerdictKind.Undecided)]
    [InlineData(0.33, 0.1, 0.1, VerdictKind.Vegetation)]
    [InlineData(5, 5.01, 0.1, VerdictKind.SelfRegulation)]
    [InlineData(5, 4.99, 0.1, VerdictKind.Predator)]
    [InlineData(5, 6, 7, VerdictKind.Predator)]
    [InlineData(5, 0.1, 50.1, VerdictKind.Neither)]
    [InlineData(5, 0.1, 49.9, VerdictKind.Predator)]
    [InlineData(5, 100, 60, VerdictKind.SelfRegulation)]
    internal void The_verdict_is_the_first_rule_that_applies(
        double predator,
        double selfRegulation,
        double general,
        VerdictKind kind
    )
    {
        Dictionary<string, double> factors = Factors(predator, selfRegulation, general);

        Verdict verdict = Verdict.Of((scenario, _) => new Evidence(Math.Log(factors[scenario]), Mcse: 0));

        Assert.Equal(kind, verdict.Kind);
        Assert.True(verdict.Settled);
    }

    [Theory]
    [InlineData(PriorScale.Half, 1.01, VerdictKind.Predator)]
    [InlineData(PriorScale.Half, 0.99, VerdictKind.Undecided)]
    [InlineData(PriorScale.Double, 0.99, VerdictKind.Undecided)]
    internal void A_lead_must_survive_another_prior_scale(PriorScale other, double predatorThere, VerdictKind kind)
    {
        Evidence EvidenceOf(string scenario, PriorScale scale)
        {
            Dictionary<string, double> factors = Factors(predator: scale == other ? predatorThere : 5);
            return new(Math.Log(factors[scenario]), Mcse: 0);
        }

        Assert.Equal(kind, Verdict.Of(EvidenceOf).Kind);
    }

    /// <summary>ln(4/3) is two errors of a difference when each evidence has an error of 0.1017.</summary>
    [Theory]
    [InlineData(0.1, VerdictKind.Predator, true)]
    [InlineData(0.11, VerdictKind.Undecided, false)]
    internal void A_lead_within_its_error_of_the_threshold_is_not_settled(double error, VerdictKind kind, bool settled)
    {
        Dictionary<string, double> factors = Factors(predator: 4);

        Verdict verdict = Verdict.Of((scenario, _) => new Evidence(Math.Log(factors[scenario]), error));

        Assert.Equal(kind, verdict.Kind);
        Assert.Equal(settled, verdict.Settled);
    }

    [Theory]
    [InlineData(VerdictKind.Predator, 0.5, 0.5, null)]
    [InlineData(VerdictKind.Predator, 0.49, 0.5, "weak for predator")]
    [InlineData(VerdictKind.Vegetation, 0, 0.5, null)]
    [InlineData(VerdictKind.Vegetation, 0, 0.49, "weak for vegetation")]
    [InlineData(VerdictKind.Undecided, 0.25, 0.5, null)]
    [InlineData(VerdictKind.Undecided, 0.25, 0.51, "weak for predator")]
    [InlineData(VerdictKind.Predator, 0.6, 0.9, "weak for predator")]
    internal void Criteria_object_to_a_verdict_that_they_do_not_bear_out(
        VerdictKind kind,
        double predator,
        double vegetation,
        string? objection
    )
    {
        Dictionary<string, ScenarioResult> scenarios = Scenarios(Factors(predator: 1));

        TestFindings findings = TestFindings.Of(
            new(kind, ""),
            scenarios,
            Consistency(predator, vegetation),
            Conditions
        );

        Assert.Equal(objection, findings.Objection?.Key);
    }

    [Fact]
    public void A_users_scenario_is_weighed_against_the_best_built_in_one()
    {
        Dictionary<string, double> factors = Factors(predator: 0.5, general: 2);
        factors["mine"] = 8;

        TestFindings findings = TestFindings.Of(Verdict.TooRough, Scenarios(factors), Consistency(1, 1), Conditions);

        Assert.Equal("mine", findings.Best);
        Assert.Equal(Vegetation, findings.Leader);
        Assert.Equal(Predator, findings.RunnerUp);
        OwnScenarioFinding own = Assert.Single(findings.OwnScenarios);
        Assert.Equal(Verdict.General, own.Rival);
        Assert.Equal(Math.Log(4), own.OverRival.Log, 1e-12);
    }

    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0, false)]
    public void Estimates_are_consistent_with_a_scenario_if_all_its_margins_are_positive(double least, bool holds)
    {
        CriterionResult[] criteria =
        [
            Given.Criterion(Predator, "firm") with
            {
                Margin = 1,
            },
            Given.Criterion(Predator, "weak") with
            {
                Margin = least,
            },
            Given.Criterion(Vegetation, "firm") with
            {
                Margin = 1,
            },
        ];

        ConsistencyFinding finding = ConsistencyFinding.Of(Given.LeastSquares(), criteria);

        Assert.Equal(new EstimatedConsistency(Predator: holds, Vegetation: true), finding);
    }

    private static Dictionary<string, double> Factors(
        double predator,
        double selfRegulation = 0.1,
        double general = 0.1
    ) =>
        new()
        {
            [Predator] = predator,
            [Vegetation] = 1,
            [Verdict.SelfRegulation] = selfRegulation,
            [Verdict.General] = general,
        };

    private static Probabilities Consistency(double predator, double vegetation) =>
        new() { [Claim.ConsistentWith(Predator)] = predator, [Claim.ConsistentWith(Vegetation)] = vegetation };

    private static Dictionary<string, ScenarioResult> Scenarios(Dictionary<string, double> factors)
    {
        Dictionary<string, ScenarioResult> scenarios = [];
        foreach ((string name, double factor) in factors)
        {
            scenarios[name] = new(Math.Log(factor), Mcse: 0, "", [], 1, 1, 1, [], [], [], Given.Checks().Replicates);
        }

        return scenarios;
    }
}
