using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Tests.Reports;

public class SayTests
{
    [Theory]
    [InlineData(-0.12345, 0.2, "−0.12")]
    [InlineData(0.12341, 0.002, "0.1234")]
    [InlineData(1234.1, 300, "1234")]
    [InlineData(123456789, 1, "120000000")]
    [InlineData(0.12345, double.NaN, "0.12")]
    [InlineData(double.NaN, 1, "–")]
    public void A_number_has_the_digits_that_its_spread_bears(double value, double spread, string text) =>
        Assert.Equal(text, Say.Beside(value, spread));

    [Theory]
    [InlineData(0.1, 0.3, "0.10 to 0.30")]
    [InlineData(-0.1, 0.2, "0.90 to 0.20, through 0")]
    [InlineData(0, 0.95, "almost any")]
    public void An_arc_may_cross_the_new_year(double low, double high, string text) =>
        Assert.Equal(text, Say.Arc(low, high));

    [Fact]
    public void A_constant_that_has_no_word_is_given_in_figures()
    {
        Assert.Equal(["two", "2.5", "20"], new[] { 2, 2.5, 20 }.Select(Say.InWords));
        Assert.Equal(["half", "a fifth", "30%"], new[] { 0.5, 0.2, 0.3 }.Select(Say.ShareInWords));
    }

    [Fact]
    public void A_mean_is_withheld_where_a_few_huge_draws_set_it()
    {
        Summary draws = Made.Draws(4, 1);
        Assert.True(CommonParameters.Period.HasUsefulMean(draws));
        Assert.False(CommonParameters.Period.HasUsefulMean(draws with { Sd = 50 }));
        Assert.False(SineParameters.Epsilon.HasUsefulMean(draws));
    }

    [Theory]
    [InlineData("scaled", new[] { "g", "units" })]
    [InlineData("field", new[] { "g", "K", "units" })]
    public void Settings_in_field_units_are_hidden_in_scaled_units(string units, string[] shown)
    {
        Dictionary<string, double> numbers = new() { ["g"] = 0.25, ["K"] = 150 };
        var settings = new ModelSettings(numbers, new() { ["units"] = units }, Source: null);
        Assert.Equal(shown, SettingsTable.Of("vole-weasel", settings).Rows.Select(row => row[0]));
    }
}
