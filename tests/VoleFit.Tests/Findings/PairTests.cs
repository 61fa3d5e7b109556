using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Tests.Findings;

public class PairTests
{
    private static readonly CriterionResult Harm = Given.Criterion("pair", PairParameters.Beta.M12.Name);
    private static readonly CriterionResult Food = Given.Criterion("pair", PairParameters.Beta.M21.Name);

    [Fact]
    public void Draws_judge_each_link_by_its_own_criterion()
    {
        PosteriorSummary posterior = Given.Posterior(new() { [Claim.Feasible] = 0.6, [Claim.Stationary] = 1 });
        posterior.Parameters.Add(PairParameters.Beta.M12, Given.Draws(-1));
        posterior.Parameters.Add(PairParameters.Beta.M21, Given.Draws(1));
        CriterionResult[] criteria = [Harm with { Probability = 0.97 }, Food with { Probability = 0.7 }];

        PairFindings findings = FindingsOf(Given.Fit(posterior), criteria);

        Assert.Equal(new ByProbability(0.6), findings.IsFeasible);
        Assert.Equal(new ByProbability(0.97), findings.ConsumerHarms);
        Assert.Equal(new ByProbability(0.7), findings.ResourceFeeds);
        Assert.Equal(Food.Key, findings.Weakest.Key);
    }

    [Theory]
    [InlineData(-0.11, Leaning.For, true)]
    [InlineData(-0.01, Leaning.Unclear, true)]
    [InlineData(0, Leaning.Unclear, false)]
    [InlineData(0.11, Leaning.Against, false)]
    internal void Estimates_judge_a_link_by_its_interval_and_the_pair_by_its_least_margin(
        double effectOnResource,
        Leaning harms,
        bool isFeasible
    )
    {
        LeastSquaresAlone estimates = Given.YearlyEstimates(0.5, -0.5);
        estimates.LeastSquares.Estimates.Add(PairParameters.Beta.M12, Given.Estimate(effectOnResource, margin: 0.1));
        estimates.LeastSquares.Estimates.Add(PairParameters.Beta.M21, Given.Estimate(1));
        CriterionResult[] criteria = [Food with { Margin = 1 }, Harm with { Margin = -effectOnResource }];

        PairFindings findings = FindingsOf(Given.Fit(estimates), criteria);

        Assert.Equal(ByEstimate.Of(isFeasible), findings.IsFeasible);
        Assert.Equal(new ByEstimate(harms), findings.ConsumerHarms);
        Assert.Equal(new ByEstimate(Leaning.For), findings.ResourceFeeds);
        Assert.Equal(Harm.Key, findings.Weakest.Key);
    }

    private static PairFindings FindingsOf(Fit fit, CriterionResult[] criteria)
    {
        var details = new PairDetails(IsSeasonal: false, criteria);
        return Assert.IsType<PairFindings>(ModelFindings.Of(fit with { Details = details }));
    }
}
