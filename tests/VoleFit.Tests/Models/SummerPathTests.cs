using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class SummerPathTests
{
    /// <summary>Bands keep five significant digits.</summary>
    private const double Rounding = 1e-4;

    /// <summary>Its swings grow at summers of up to 15%, and have a period of 35 years at 90%.</summary>
    private static readonly ThesisAlphas Cycling = new(
        As2: 1,
        Bs1: 0.5,
        Aw1: 2 / 3.0,
        Aw2: 1.5,
        Bw2: 5 / 6.0,
        Bw1: 2 / 3.0
    );

    /// <summary>Its predator gains nothing from voles, so its roots are real at every summer.</summary>
    private static readonly ThesisAlphas Steady = new(As2: 0.1, Bs1: 0.2, Aw1: 1.2, Aw2: 0.1, Bw1: 0.2);

    [Theory]
    [InlineData("general", 0.4, 17)]
    [InlineData("general", 0.37, 18)]
    [InlineData("vegetation", 0.99, 18)]
    public void The_path_is_the_thesis_polynomial(string scenario, double assumed, int steps)
    {
        var rates = new ThesisAlphas(0.3, 1.1, 0.7, 0.5, 0.2, 1.3, 0.9, 0.8);
        SummerPath path = SummerPaths.Of(ScenarioFile.BuiltIn(scenario), [rates.Draw(assumed)], assumed);

        Assert.Equal(steps, path.SummerLengths.Length);
        Assert.Contains(assumed, path.SummerLengths);
        foreach ((int step, double summer) in path.SummerLengths.Index())
        {
            Assert.Equal(rates.Alpha1(summer), path.Alpha1.Median[step], Rounding);
            Assert.Equal(rates.Alpha2(summer), path.Alpha2.Median[step], Rounding);
        }
    }

    [Fact]
    public void A_vole_alone_has_one_lag_and_no_cycle()
    {
        SeasonalMechanism draw = new ThesisAlphas(As1: 0.5, Aw1: 1).Draw(0.4);
        SummerPath path = SummerPaths.Of(ScenarioFile.BuiltIn(Scenario.SelfRegulation), [draw], assumed: 0.4);

        foreach ((int step, double summer) in path.SummerLengths.Index())
        {
            Assert.Equal((1 - (0.5 * summer)) * summer, path.Alpha1.Median[step], Rounding);
            Assert.Equal(0, path.Alpha2.Median[step], Rounding);
            Assert.Equal(1, path.Stationary[step]);
        }

        Assert.Contains("None of its draws cycles", SummerSection.OfBest("alone", new(path)));
    }

    [Fact]
    public void The_period_is_that_of_the_draws_with_a_visible_cycle_even_if_it_grows()
    {
        SummerPath path = Mixed(cycling: 60, steady: 40);
        int last = path.SummerLengths.Length - 1;

        foreach ((int step, double summer) in path.SummerLengths[..last].Index())
        {
            bool fades = Cycling.Root(summer).Magnitude < 1;
            Assert.Equal(Cycling.Period(summer), path.VisiblePeriod.Median[step], 10 * Rounding);
            Assert.Equal(0.6, path.VisibleCycle[step]);
            Assert.Equal(fades ? 0.6 : 0, path.Cyclic[step]);
            Assert.Equal(fades ? 1 : 0.4, path.Stationary[step]);
        }

        Assert.Equal(0, path.VisibleCycle[last]);
        Assert.Equal(double.NaN, path.VisiblePeriod.Median[last]);
    }

    [Theory]
    [InlineData(51, true)]
    [InlineData(50, false)]
    public void A_period_is_given_only_where_most_draws_cycle(int cycling, bool isGiven)
    {
        var finding = new SummerFinding(Mixed(cycling, steady: 100 - cycling));

        Assert.Equal(isGiven, finding.UsualPeriod.Median.Any(double.IsFinite));
        Assert.Equal(isGiven, SummerSection.OfBest("predator", finding).Contains("a period of 6.3 years"));
    }

    [Fact]
    public void Swings_that_would_grow_are_not_passed_off_as_a_lasting_cycle()
    {
        SummerPath path = SummerPaths.Of(Scenario.Predator, [.. Enumerable.Repeat(Cycling.Draw(0.3), 50)], 0.3);

        Assert.Contains("would then be unregulated", SummerSection.OfBest("predator", new(path)));
    }

    internal static SummerPath Mixed(int cycling, int steady)
    {
        SeasonalMechanism[] draws =
        [
            .. Enumerable.Repeat(Cycling.Draw(0.4), cycling),
            .. Enumerable.Repeat(Steady.Draw(0.4), steady),
        ];
        return SummerPaths.Of(Scenario.Predator, draws, assumed: 0.4);
    }
}
