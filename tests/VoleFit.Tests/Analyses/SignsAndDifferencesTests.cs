using VoleFit.Analyses;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.AnnualAr;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;
using VoleFit.Tests.Findings;

namespace VoleFit.Tests.Analyses;

/// <summary>Populations are compared on estimates and draws that are written here, and not sampled.</summary>
public class SignsAndDifferencesTests
{
    private static readonly Parameter Alpha1 = CommonParameters.Alpha(1);
    private static readonly Parameter Alpha2 = CommonParameters.Alpha(2);
    private static readonly PopulationName North = new("vole", "north");
    private static readonly PopulationName South = new("vole", "south");

    /// <summary>Each interval reaches 0.1 to each side.</summary>
    [Theory]
    [InlineData(0.11, 0.11, "+")]
    [InlineData(0.11, -0.09, "+")]
    [InlineData(0.09, -0.11, "-")]
    [InlineData(0.11, -0.11, "mixed")]
    [InlineData(0.09, -0.09, "none")]
    public void Only_intervals_that_leave_out_zero_have_a_sign(double north, double south, string sign)
    {
        GroupSigns[] signs = Signs.AcrossGroups([Estimated(North, north), Estimated(South, south)], [Alpha1, Alpha2]);

        GroupSigns voles = Assert.Single(signs);
        Assert.Equal("vole", voles.Species);
        Assert.Equal(new Dictionary<string, string> { ["alpha1"] = sign }, voles.Coefficients);
    }

    [Fact]
    public void Signs_are_not_gathered_across_species_or_periods()
    {
        FittedPopulation[] apart =
        [
            Estimated(North, 1),
            Estimated(South with { Species = "lemming" }, 1),
            Estimated(South with { Years = "from 1990" }, 1),
        ];

        Assert.Empty(Signs.AcrossGroups(apart, [Alpha1]));
    }

    /// <summary>Alpha1 and the amplitude make two comparisons, so each tail may hold 1.25%.</summary>
    [Theory]
    [InlineData(99, true)]
    [InlineData(98, false)]
    [InlineData(2, false)]
    [InlineData(1, true)]
    public void A_difference_is_clear_after_allowing_for_every_comparison(int higherDraws, bool isClear)
    {
        double[] south = [.. Enumerable.Repeat(0.6, higherDraws), .. Enumerable.Repeat(0.2, 100 - higherDraws)];

        Difference[] differences = Between(Steady(North), Sampled(South, south, order: 1));

        Assert.Equal(["alpha1", "amplitude"], differences.Select(difference => difference.Quantity));
        Assert.Equal(higherDraws / 100.0, differences[0].ProbabilityHigher, 1e-12);
        Assert.Equal(isClear, differences[0].Clear);
        Assert.Equal(south.Average() - 0.4, differences[0].Change.Mean, 1e-12);
    }

    [Theory]
    [InlineData(200, "alpha1 alpha2 period damping amplitude")]
    [InlineData(199, "alpha1 alpha2 amplitude")]
    public void Periods_are_compared_only_on_enough_cyclic_draws(int draws, string quantities)
    {
        double[] alphas = [.. Enumerable.Repeat(0.4, draws)];

        Difference[] differences = Between(Sampled(North, alphas, order: 2), Sampled(South, alphas, order: 2));

        Assert.Equal(quantities.Split(' '), differences.Select(difference => difference.Quantity));
    }

    [Fact]
    public void Populations_are_compared_if_they_differ_in_group_or_in_period_alone()
    {
        PopulationName earlyNorth = North with { Years = "early" };
        PopulationName lateNorth = North with { Years = "late" };
        PopulationName lateSouth = South with { Years = "late" };
        PopulationName lemmings = lateSouth with { Species = "lemming" };

        Difference[] differences = Between(Steady(earlyNorth), Steady(lateNorth), Steady(lateSouth), Steady(lemmings));

        (string, string)[] expected = [(earlyNorth.Label, lateNorth.Label), (lateNorth.Label, lateSouth.Label)];
        Assert.Equal(expected, differences.Select(difference => (difference.First, difference.Second)).Distinct());
    }

    [Theory]
    [InlineData(12, 66)]
    [InlineData(13, 0)]
    public void Up_to_twelve_groups_are_compared_in_pairs(int groups, int pairs)
    {
        Analysed<FittedPopulation>[] fits = [.. Enumerable.Range(0, groups).Select(i => Steady(new("vole", $"{i}")))];

        Assert.Equal(pairs, Between(fits).Count(difference => difference.Quantity == Alpha1.Name));
    }

    [Fact]
    public void Fits_without_draws_are_not_compared() =>
        Assert.Empty(Between(Steady(North) with { Draws = null }, Steady(South) with { Draws = null }));

    private static Difference[] Between(params Analysed<FittedPopulation>[] fits) =>
        Differences.Between(ComparedDraws.Of(fits, [Alpha1, Alpha2]));

    private static FittedPopulation Estimated(PopulationName name, double alpha1) =>
        new(Given.Fit(Given.LeastSquares((Alpha1, Given.Estimate(alpha1))))) { Name = name };

    private static Analysed<FittedPopulation> Steady(PopulationName name) =>
        Sampled(name, [.. Enumerable.Repeat(0.4, 20)], order: 1);

    /// <summary>An annual model with these draws of alpha1. Any alpha2 is −0.6, and the rest are 1.</summary>
    private static Analysed<FittedPopulation> Sampled(PopulationName name, double[] alpha1s, int order)
    {
        IFittedModel model = new AnnualModel().StateSpace([Given.Counts()], new Options { Order = order });

        double[] DrawWith(double alpha1)
        {
            Dictionary<Parameter, double> alphas = new() { [Alpha1] = alpha1, [Alpha2] = -0.6 };
            return [.. model.Parameters.Select(parameter => alphas.GetValueOrDefault(parameter, 1))];
        }

        var posterior = new Posterior(model.Names, Array.ConvertAll(alpha1s, DrawWith), chains: 1, Work.Serial);
        return new(Estimated(name, 0), model.Panel, new SampledFit(model, posterior));
    }
}
