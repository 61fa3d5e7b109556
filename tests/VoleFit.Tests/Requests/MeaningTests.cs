using VoleFit.Requests;

namespace VoleFit.Tests.Requests;

public class MeaningTests
{
    [Fact]
    public void Options_that_are_not_given_have_their_defaults()
    {
        var none = new Options();
        Assert.Equal(FitMethod.Bayes, none.FitMethod);
        Assert.Equal(0.4, none.SummerShare);
        Assert.Equal(1, none.SeedOrDefault);
        Assert.Equal(Shard.Whole, none.Part);
        Assert.False(none.IsShard);
        Assert.Null(none.YearRange);
        Assert.Empty(none.ModelNames);
        Assert.Equal([1, 5, 15], none.SiteCountsToTry);
        Assert.Null(none.SitesToSimulate);
        Assert.Equal(30, none.YearsToSimulate);
    }

    [Theory]
    [InlineData("1953-1996", 1953, 1996)]
    [InlineData("1953..1996", 1953, 1996)]
    [InlineData("1953 – 1996", 1953, 1996)]
    [InlineData("1953:", 1953, int.MaxValue)]
    [InlineData("-1996", 0, 1996)]
    public void A_range_of_years_is_read(string text, int first, int last) =>
        Assert.Equal(new YearRange(first, last), YearRange.Parse(text));

    [Theory]
    [InlineData("1953")]
    [InlineData("1996-1953")]
    [InlineData("1953-1960-1996")]
    public void What_is_no_range_of_years_is_refused(string text) =>
        Assert.Throws<InputException>(() => YearRange.Parse(text));

    [Fact]
    public void A_period_may_end_with_a_whole_month()
    {
        var period = Assert.Single(new Options { Exclude = ["1992-01-15..1992-02"] }.ExcludedPeriods);
        Assert.Equal(new DateRange(new(1992, 1, 15), new(1992, 2, 29)), period);
    }

    [Fact]
    public void Shards_are_dealt_their_jobs_in_turn()
    {
        Assert.Equal([1, 4, 7], new Options { Shard = "2/3" }.Part.Jobs(8));
        Assert.Throws<InputException>(() => Shard.Parse("4/3"));
    }

    [Fact]
    public void An_assignment_has_a_name_and_a_value()
    {
        var assignments = new Options { Set = ["g = 1/4", "l"] }.Assignments;
        Assert.Equal("g", assignments[0].Name);
        Assert.Equal("1/4", assignments[0].RequireValue("g=1"));
        var refusal = Assert.Throws<InputException>(() => assignments[1].RequireValue("g=1"));
        Assert.Equal("--set \"l\" is not of the form NAME=VALUE. Write, for example, --set g=1.", refusal.Message);
    }

    [Fact]
    public void A_list_of_numbers_has_the_range_of_its_command()
    {
        var fiveYears = new Options { Durations = "5" };
        Assert.Equal(5, fiveYears.YearsToSimulate);
        Assert.Contains("10 to 300", Assert.Throws<InputException>(() => fiveYears.DurationsToTry).Message);

        var several = new Options { Durations = "30,10,30" };
        Assert.Equal([10, 30], several.DurationsToTry);
        Assert.Contains("one design", Assert.Throws<InputException>(() => several.YearsToSimulate).Message);
    }
}
