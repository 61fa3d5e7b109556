using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Summaries;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Tests.Findings;

/// <summary>Which season regulates it? Winter ends in spring, and summer in fall.</summary>
public class SeasonTests
{
    [Theory]
    [InlineData(0.95, Season.Spring, Certainty.Yes, 0.95)]
    [InlineData(0.94, Season.Spring, Certainty.Probably, 0.94)]
    [InlineData(0.8, Season.Spring, Certainty.Probably, 0.8)]
    [InlineData(0.2, Season.Fall, Certainty.Probably, 0.8)]
    [InlineData(0.04, Season.Fall, Certainty.Yes, 0.96)]
    internal void The_likelier_season_is_named(double winterStronger, Season ends, Certainty certainty, double leads)
    {
        SeasonFinding finding = SeasonFinding.Of(Odds(winterStronger, directBrakes: 1));

        Assert.Equal(new StrongerSeason(ends, certainty, leads), finding);
    }

    [Theory]
    [InlineData(0.79)]
    [InlineData(0.21)]
    public void Closer_odds_name_no_season(double winterStronger)
    {
        SeasonFinding finding = SeasonFinding.Of(Odds(winterStronger, directBrakes: 1));

        Assert.Equal(0.79, Assert.IsType<NoStrongerSeason>(finding).Probability, 1e-12);
    }

    [Fact]
    public void The_stronger_season_must_itself_be_a_brake()
    {
        SeasonFinding likelyBrake = SeasonFinding.Of(Odds(winterStronger: 1, directBrakes: 0.8));
        SeasonFinding unclearBrake = SeasonFinding.Of(Odds(winterStronger: 1, directBrakes: 0.79));

        Assert.Equal(new StrongerSeason(Season.Spring, Certainty.Probably, 1), likelyBrake);
        Assert.IsType<NoStrongerSeason>(unclearBrake);
    }

    [Fact]
    public void A_clear_delayed_brake_is_named_where_no_direct_one_is_clear()
    {
        static SeasonFinding With(double directBrakes, double delayedInWinter)
        {
            Probabilities odds = Odds(winterStronger: 0.5, directBrakes);
            odds[Claim.Negative(W2)] = delayedInWinter;
            return SeasonFinding.Of(odds);
        }

        Assert.Equal([Season.Spring], Assert.IsType<DelayedBrakeOnly>(With(0.94, 0.975)).Ends);
        Assert.IsType<NoStrongerSeason>(With(0.94, 0.974));
        Assert.IsType<NoStrongerSeason>(With(0.95, 0.975));
    }

    /// <summary>Margins of 0.3 and 0.4 add in squares to 0.5.</summary>
    [Theory]
    [InlineData(-0.51, Season.Spring)]
    [InlineData(-0.49, Season.None)]
    [InlineData(0.49, Season.None)]
    [InlineData(0.51, Season.Fall)]
    internal void Estimates_must_differ_by_their_joint_margin(double winter, Season ends)
    {
        Estimation estimates = Given.LeastSquares((S1, Given.Estimate(0, 0.3)), (W1, Given.Estimate(winter, 0.4)));

        Assert.Equal(new EstimatedSeason(ends), SeasonFinding.Of(estimates));
    }

    private static Probabilities Odds(double winterStronger, double directBrakes) =>
        new()
        {
            [Claim.WinterStronger] = winterStronger,
            [Claim.Negative(S1)] = directBrakes,
            [Claim.Negative(W1)] = directBrakes,
            [Claim.Negative(S2)] = 0.5,
            [Claim.Negative(W2)] = 0.5,
        };
}
