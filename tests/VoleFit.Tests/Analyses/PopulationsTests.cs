using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Results;

namespace VoleFit.Tests.Analyses;

public class PopulationsTests
{
    private static readonly CensusTable Thriving = Censuses.Yearly(years: 30);

    private static readonly CensusTable Absent = Thriving with
    {
        Rows = [.. Thriving.Rows.Select(row => row with { Count = 0 })],
    };

    private static readonly int FirstYear = Thriving.Rows[0].Year;

    [Fact]
    public void A_population_that_cannot_be_fitted_is_left_out_with_its_reason()
    {
        FitResult result = Fits.Of(Censuses.Pair(Thriving, Absent), Fits.LeastSquares);

        FittedPopulation voles = Assert.Single(result.Populations);
        Assert.Equal("vole", voles.Name.Label);
        Assert.Equal(Trust.FirstLook, voles.Trust);
        Assert.StartsWith("vole: ", result.Run.Warnings[0]);
        Assert.StartsWith("weasel was left out: nothing was caught", result.Run.Warnings[^1]);
    }

    [Fact]
    public void A_lone_populations_cautions_carry_no_label()
    {
        FitResult result = Fits.Of(Thriving, Fits.LeastSquares);

        Assert.StartsWith("Least squares takes", result.Run.Warnings[^1]);
    }

    [Fact]
    public void If_none_can_be_fitted_each_is_refused_by_name()
    {
        CensusTable census = Censuses.Pair(Absent, Absent);

        Refusal.Says(
            () => Fits.Of(census, Fits.LeastSquares),
            "vole: nothing was caught",
            "weasel: nothing was caught"
        );
    }

    [Fact]
    public void A_split_year_starts_the_later_period()
    {
        int year = FirstYear + 15;

        FitResult result = Fits.Of(Thriving, Fits.LeastSquares with { Split = year });

        Assert.Equal([$"before {year}", $"from {year}"], result.Populations.Select(side => side.Name.Label));
        Assert.Equal(year - 1, result.Populations[0].Fit.Data.LastYear);
        Assert.Equal(year, result.Populations[1].Fit.Data.FirstYear);
    }

    [Theory]
    [InlineData(0, "leaves nothing on one side")]
    [InlineData(1, "too few years")]
    [InlineData(29, "too few years")]
    [InlineData(30, "leaves nothing on one side")]
    public void A_split_of_one_population_needs_both_sides(int yearsBefore, string words) =>
        Refusal.Says(() => Fits.Of(Thriving, Fits.LeastSquares with { Split = FirstYear + yearsBefore }), words);

    [Fact]
    public void A_design_is_copied_from_only_one_population()
    {
        Assert.Equal(30, Populations.Only(Thriving, new()).Trapped);
        Refusal.Says(() => Populations.Only(Censuses.Pair(Thriving, Thriving), new()), "--like takes one");
    }
}
