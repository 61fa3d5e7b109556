using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Tests.Findings;

public class JudgementTests
{
    [Theory]
    [InlineData(1, Certainty.Yes)]
    [InlineData(0.95, Certainty.Yes)]
    [InlineData(0.949, Certainty.Probably)]
    [InlineData(0.8, Certainty.Probably)]
    [InlineData(0.799, Certainty.Unknown)]
    [InlineData(0.201, Certainty.Unknown)]
    [InlineData(0.199, Certainty.ProbablyNot)]
    [InlineData(0.051, Certainty.ProbablyNot)]
    [InlineData(0.05, Certainty.No)]
    [InlineData(0, Certainty.No)]
    internal void A_probability_gives_one_of_five_answers(double probability, Certainty answer) =>
        Assert.Equal(answer, new ByProbability(probability).Answer);

    [Theory]
    [InlineData(true, Leaning.For)]
    [InlineData(false, Leaning.Against)]
    internal void Least_squares_leans_but_is_never_certain(bool holds, Leaning leaning)
    {
        ByEstimate judgement = ByEstimate.Of(holds);

        Assert.Equal(leaning, judgement.Leaning);
        Assert.Equal(Certainty.Unknown, judgement.Answer);
    }

    [Theory]
    [InlineData(0.01, 1, Leaning.For, Leaning.Against)]
    [InlineData(0, 1, Leaning.Unclear, Leaning.Unclear)]
    [InlineData(-1, 0, Leaning.Unclear, Leaning.Unclear)]
    [InlineData(-1, -0.01, Leaning.Against, Leaning.For)]
    [InlineData(double.NaN, double.NaN, Leaning.Unclear, Leaning.Unclear)]
    internal void An_interval_leans_only_if_it_leaves_out_zero(double low, double high, Leaning up, Leaning down)
    {
        var estimate = new Estimate((low + high) / 2, low, high);

        Assert.Equal(up, estimate.TowardPositive());
        Assert.Equal(down, estimate.TowardNegative());
    }

    [Theory]
    [InlineData(0.11, Leaning.For)]
    [InlineData(0.09, Leaning.Unclear)]
    [InlineData(-0.11, Leaning.Against)]
    internal void A_covariate_is_judged_by_the_interval_of_its_effect(double middle, Leaning raisesGrowth)
    {
        Parameter effect = CommonParameters.CovariateEffect("snow", Season.None);
        var snow = new CovariateUnit(effect, CommonParameters.PerUnit(effect, []), Sd: 2);
        Fit fit = Given.Fit(Given.LeastSquares((effect, Given.Estimate(middle, margin: 0.1))));

        CovariateFinding[] findings = CovariateFinding.Of(fit with { Covariates = [snow] });

        Assert.Equal([new CovariateFinding(snow, raisesGrowth)], findings);
    }

    [Theory]
    [InlineData(0.011, false, Chaos.Yes)]
    [InlineData(0.01, false, Chaos.Neutral)]
    [InlineData(-0.01, false, Chaos.Neutral)]
    [InlineData(-0.011, false, Chaos.No)]
    [InlineData(0.0, true, Chaos.No)]
    [InlineData(null, true, Chaos.RunsMerge)]
    [InlineData(null, false, Chaos.Unmeasured)]
    internal void Chaos_needs_an_exponent_that_is_clearly_positive(double? lyapunov, bool repeats, Chaos chaos) =>
        Assert.Equal(chaos, ChaosRule.Of(lyapunov, repeats));

    [Theory]
    [InlineData(true, 0, Trust.PassedChecks)]
    [InlineData(true, 1, Trust.WithCautions)]
    [InlineData(false, 0, Trust.NotConverged)]
    [InlineData(false, 1, Trust.NotConverged)]
    internal void Trust_rests_on_convergence_and_then_on_cautions(bool converged, int cautions, Trust trust) =>
        Assert.Equal(trust, TrustRule.OfSampled(converged, [.. Enumerable.Repeat(new ExcessSynchrony(), cautions)]));

    [Theory]
    [InlineData(PosteriorShape.Ordinary, 9.9, true)]
    [InlineData(PosteriorShape.Ordinary, 10, false)]
    [InlineData(PosteriorShape.HeavyTailed, 1, false)]
    internal void A_heavy_tail_makes_a_mean_useless(PosteriorShape shape, double sd, bool isUseful)
    {
        Parameter parameter = CommonParameters.Period with { Shape = shape };
        var withSpreadOfOne = new Summary(Mean: 0, sd, Q025: -2, Median: 0, Q975: 2);

        Assert.Equal(isUseful, parameter.HasUsefulMean(withSpreadOfOne));
    }
}
