using VoleFit.Findings;
using VoleFit.Summaries;

namespace VoleFit.Tests.Findings;

public class ComparisonTests
{
    private static readonly ModelScore Best = new(
        "best",
        Elpd: -50,
        Se: 5,
        Mcse: 0,
        Difference: 0,
        DifferenceSe: 0,
        ByYear: [],
        Naive: false
    );

    [Theory]
    [InlineData(2.01, true)]
    [InlineData(2, false)]
    public void A_lead_decides_past_two_standard_errors(double lead, bool isDecided)
    {
        ComparisonFindings findings = Ranked(Best, Behind(lead));

        Assert.Equal(Best, findings.Best);
        Assert.Equal(isDecided, findings.IsDecided);
        Assert.Equal(Certainty.Yes, findings.BeatsNaive);
    }

    [Theory]
    [InlineData(2.01, Certainty.Yes)]
    [InlineData(2, Certainty.Unknown)]
    internal void A_naive_forecast_is_beaten_only_if_it_is_not_tied(double lead, Certainty beatsNaive) =>
        Assert.Equal(beatsNaive, Ranked(Best, Behind(lead) with { Naive = true }).BeatsNaive);

    [Fact]
    public void A_naive_forecast_that_comes_first_is_not_beaten() =>
        Assert.Equal(Certainty.No, Ranked(Best with { Naive = true }, Behind(0.1)).BeatsNaive);

    [Theory]
    [InlineData(2, 1, true)]
    [InlineData(2.01, 1, false)]
    [InlineData(3, 6, true)]
    [InlineData(3.01, 6, false)]
    [InlineData(double.NaN, 6, false)]
    public void A_scores_error_may_be_two_or_half_its_standard_error(double mcse, double se, bool hasConverged) =>
        Assert.Equal(hasConverged, ComparisonFindings.HasConverged(Best with { Mcse = mcse, DifferenceSe = se }));

    private static ModelScore Behind(double standardErrors) =>
        Best with
        {
            Model = "second",
            Difference = -standardErrors,
            DifferenceSe = 1,
        };

    private static ComparisonFindings Ranked(params ModelScore[] ranking) =>
        ComparisonFindings.Of(new Comparison(Years: [], ranking));
}
