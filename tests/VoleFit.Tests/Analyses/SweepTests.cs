using VoleFit.Analyses;
using VoleFit.Models;
using VoleFit.Models.Territorial;
using VoleFit.Models.VoleWeasel;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Tests.Analyses;

public class SweepTests
{
    private static readonly Setting[] Settings =
    [
        new("x", "a real number", 0, -10, 10),
        new("n", "a whole number", 1, 1, 10, Whole: true),
        TerritorialSettings.Curve,
    ];

    [Theory]
    [InlineData("x=0:0.4:5", new[] { 0, 0.1, 0.2, 0.3, 0.4 })]
    [InlineData("x=-0.1:0.2:4", new[] { -0.1, 0, 0.1, 0.2 })]
    [InlineData("x=1:0:3", new[] { 0, 0.5, 1 })]
    [InlineData("x=3,1/2,3,-1", new[] { -1, 0.5, 3 })]
    [InlineData("n=2:5", new double[] { 2, 3, 4, 5 })]
    public void An_axis_has_round_values_in_rising_order(string vary, double[] values) =>
        Assert.Equal(values, SweepAxis.Parse(Settings, vary).Values);

    [Fact]
    public void A_real_range_has_41_points_unless_told_otherwise()
    {
        Axis axis = SweepAxis.Parse(Settings, "x=0:1");

        Assert.Equal("x", axis.Name);
        Assert.Equal(41, axis.Values.Length);
    }

    [Theory]
    [InlineData("x=1:1:5", "is not a range")]
    [InlineData("x=0:1:1", "is not a range")]
    [InlineData("x=0:1:2.5", "is not a range")]
    [InlineData("x=0:1:1000001", "is not a range")]
    [InlineData("x=0:1:2:3", "is not a range")]
    [InlineData("x=0:one", "is not a number")]
    [InlineData("x=0:11", "is out of range")]
    [InlineData("n=1:2:3", "whole numbers")]
    [InlineData("y=0:1", "is not a parameter here")]
    [InlineData("curve=quadratic,Microtus", "is a word")]
    public void A_faulty_axis_is_refused(string vary, string words) =>
        Refusal.Says(() => SweepAxis.Parse(Settings, vary), "--vary", words);

    [Fact]
    public void A_grid_runs_every_start_in_every_cell_and_fixes_the_rest()
    {
        var options = new Options
        {
            Vary = ["g=0:1:3", "l=1,2"],
            Set = ["r=5"],
            Starts = 4,
        };

        SweepGrid grid = Grid(new VoleWeaselModel(), options);

        Assert.Equal(3 * 2 * 4, grid.Runs);
        Assert.Equal(5, grid.Fixed.Numbers["r"]);
        Assert.DoesNotContain("g", grid.Fixed.Numbers.Keys);
        Assert.DoesNotContain("l", grid.Fixed.Numbers.Keys);
    }

    [Fact]
    public void A_grid_has_one_or_two_axes_or_only_starts()
    {
        AssertRefused(new(), "one or two parameters");
        AssertRefused(new() { Vary = ["g=0,1", "l=1,2", "r=5,6"] }, "one or two parameters");
        Assert.Equal(7, Grid(new VoleWeaselModel(), new() { Starts = 7 }).Runs);
    }

    [Fact]
    public void Nothing_is_given_twice()
    {
        AssertRefused(new() { Vary = ["g=0,1", "g=2,3"] }, "g is given twice");
        AssertRefused(new() { Vary = ["g=0,1"], Set = ["g=2"] }, "g is given twice");
        AssertRefused(new() { Vary = ["x0=0.1,0.2"], Starts = 2 }, "draws the start at random");
        AssertRefused(new() { Set = ["x0=0.1"], Starts = 2 }, "draws the start at random");
    }

    [Fact]
    public void Continuation_needs_the_plane_of_a_smooth_model()
    {
        var continued = new Options { Continuation = true };
        Options ofLitters = continued with { Vary = ["Bm=2,3"] };

        AssertRefused(continued with { Vary = ["g=0,1", "r=5,6"] }, "needs a sweep over l and g");
        Refusal.Says(() => Grid(new TerritorialModel(), ofLitters), "needs a smooth model");
        Assert.Equal(4, Grid(new VoleWeaselModel(), continued with { Vary = ["g=0,1", "l=1,2"] }).Runs);
    }

    [Fact]
    public void A_million_runs_are_the_limit()
    {
        Assert.Equal(1_000_000, Grid(new VoleWeaselModel(), new() { Vary = ["g=0:1:1000", "l=0:1:1000"] }).Runs);
        AssertRefused(new() { Vary = ["g=0:1:1000", "l=0:1:1001"] }, "past the limit", "17 minutes", "80 MB");
    }

    private static SweepGrid Grid(IDynamic model, Options options) => new(model, options);

    private static void AssertRefused(Options options, params string[] words) =>
        Refusal.Says(() => Grid(new VoleWeaselModel(), options), words);
}
