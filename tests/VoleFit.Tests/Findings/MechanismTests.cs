using VoleFit.Findings;
using VoleFit.Summaries;

namespace VoleFit.Tests.Findings;

public class MechanismTests
{
    [Theory]
    [InlineData(new[] { 0.025, 0.975 }, Adequacy.Uncontradicted)]
    [InlineData(new[] { 0.024 }, Adequacy.Partial)]
    [InlineData(new[] { 0.976 }, Adequacy.Partial)]
    [InlineData(new[] { 0.002, 0.998 }, Adequacy.Partial)]
    [InlineData(new[] { 0.02, 0.02, 0.02 }, Adequacy.Contradicted)]
    [InlineData(new[] { 0.001 }, Adequacy.Contradicted)]
    [InlineData(new[] { 0.999 }, Adequacy.Contradicted)]
    internal void Three_misses_or_one_far_miss_contradict_a_mechanism(double[] pValues, Adequacy verdict)
    {
        PredictiveChecks checks = Given.Checks([.. CensusFeature.All.Zip(pValues)]);

        Assert.Equal(verdict, AdequacyFinding.Of(checks).Verdict);
    }

    [Fact]
    public void The_seasonal_coefficients_are_told_from_other_features()
    {
        PredictiveChecks checks = Given.Checks((CensusFeature.Peak, 0), (CensusFeature.S1, 0.5), (CensusFeature.W1, 0));

        AdequacyFinding finding = AdequacyFinding.Of(checks);

        Assert.Equal(2, finding.Failed.Count);
        Assert.Equal([CensusFeature.S1, CensusFeature.W1], finding.Coefficients);
        Assert.Equal([CensusFeature.W1], finding.MissedCoefficients);
    }

    [Theory]
    [InlineData(0.8, 0.1, 0, 0.1, "stable", Certainty.Probably, Certainty.ProbablyNot)]
    [InlineData(0.01, 0.5, 0.49, 0, "cyclic", Certainty.Unknown, Certainty.Yes)]
    [InlineData(0.11, 0.1, 0.79, 0, "chaotic", Certainty.Unknown, Certainty.Probably)]
    [InlineData(0.04, 0.01, 0, 0.95, "dies_out", Certainty.Yes, Certainty.No)]
    internal void The_likeliest_regime_is_named_and_chaos_counts_as_swinging(
        double stable,
        double cyclic,
        double chaotic,
        double diesOut,
        string likeliest,
        Certainty isLikeliest,
        Certainty swings
    )
    {
        var probabilities = new Probabilities
        {
            [Claim.Stable] = stable,
            [Claim.Cyclic] = cyclic,
            [Claim.Chaotic] = chaotic,
            [Claim.DiesOut] = diesOut,
        };

        RegimeFinding finding = RegimeFinding.Of(probabilities);

        Assert.Equal(likeliest, finding.Likeliest.Key);
        Assert.Equal(isLikeliest, finding.IsLikeliest.Answer);
        Assert.Equal(swings, finding.Swings.Answer);
    }
}
