using VoleFit.Census;
using VoleFit.Models.Covariates;

namespace VoleFit.Tests.Models;

public class LaggedCovariateTests : Scratch
{
    /// <summary>Its column seeds_prev is seeds, moved down a year by hand.</summary>
    private static string MastYears => Files.Dataset("simulated-mast-years.csv");

    [Theory]
    [InlineData("seeds:lag=1", "seeds", "None", 1)]
    [InlineData("seeds:winter:lag=2", "seeds", "Spring", 2)]
    [InlineData("seeds:LAG=2:summer", "seeds", "Fall", 2)]
    [InlineData("a:b:lag=0", "a:b", "None", 0)]
    [InlineData("lag=1", "lag=1", "None", 0)]
    public void A_season_and_a_lag_may_come_in_either_order(string text, string column, string ends, int lag) =>
        Assert.Equal(new(text, column, Enum.Parse<Season>(ends), lag), CovariateChoice.Parse(text));

    [Theory]
    [InlineData("site,year,season,count,x\nA,2001,spring,1,1\nA,2001,fall,1,2\nA,2002,spring,1,3\nA,2002,fall,1,4")]
    [InlineData("site,date,count,x\nA,2001-03-02,1,1\nA,2001-04-02,1,2\nA,2002-03-20,1,3\nA,2002-04-21,1,4")]
    public void A_lag_takes_the_same_season_or_month_of_the_same_site(string siteA)
    {
        string siteB = siteA[siteA.IndexOf('\n')..].Replace("A,", "B,").Replace(",1,1", ",1,7");
        Panel panel = Panel.Of(Files.Census(siteA + siteB, new() { Covariates = ["x"] }));

        double[] lagged = CovariateChoice.Parse("x:lag=1").ValuesIn(panel);

        Assert.Equal([double.NaN, double.NaN, 1, 2, double.NaN, double.NaN, 7, 2], lagged);
    }

    [Fact]
    public void A_lag_equals_the_column_moved_by_hand()
    {
        double EffectOf(string covariate, string name)
        {
            Run run = Numbers("fit", MastYears, "--covariate", covariate, "--method", "least-squares");
            return (double)run.First["least_squares"][name]["estimate"];
        }

        double byHand = EffectOf("seeds_prev", "effect_seeds_prev_per_unit");

        Assert.Equal(byHand, EffectOf("seeds:lag=1", "effect_seeds_lag1_per_unit"), 1e-10);
    }

    [Fact]
    public void Last_years_seeds_are_found_and_the_result_opens_again()
    {
        Run run = Numbers("fit", MastYears, "--covariate", "seeds", "--covariate", "seeds:lag=1");

        Assert.Equal("higher", (string)run.First["findings"]["covariates"]["effect_seeds_lag1"]["answer"]);
        Assert.Contains("Does seeds, taken 1 year earlier, affect growth?", Run.Volefit("report", Out).Out);
    }

    [Theory]
    [InlineData("seeds:lag=-1")]
    [InlineData("seeds:lag=0.5")]
    public void A_lag_that_is_no_whole_year_back_is_refused(string text) =>
        Numbers("fit", MastYears, "--covariate", text).Refuses(text, "--covariate seeds:lag=1");

    [Fact]
    public void Two_effects_never_share_a_name()
    {
        string file = Write(File.ReadAllText(MastYears).Replace("seeds_prev", "seeds_lag1"));

        Numbers("fit", file, "--covariate", "seeds:lag=1", "--covariate", "seeds_lag1").Refuses("effect_seeds_lag1");
    }
}
