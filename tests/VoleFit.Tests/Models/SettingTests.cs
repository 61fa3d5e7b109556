using VoleFit.Models;
using VoleFit.Models.ContestScramble;
using VoleFit.Models.Territorial;
using VoleFit.Models.VoleWeasel;
using VoleFit.Parameters;

namespace VoleFit.Tests.Models;

public class SettingTests
{
    [Fact]
    public void Each_word_of_a_choice_is_the_enum_member_of_that_name()
    {
        AssertWordsMatch(TerritorialSettings.Curve);
        AssertWordsMatch(TerritorialSettings.Reading);
        AssertWordsMatch(VoleWeaselSettings.ShownUnits);
        Assert.Equal(PaperTable.Four, Chosen(ContestScrambleSettings.Table, "4"));
    }

    [Fact]
    public void A_value_is_the_given_one_or_else_the_default()
    {
        var given = Setting.Given(VoleWeaselSettings.All, ["g = 1/8"]);

        Assert.Equal(0.125, given.Of(VoleWeaselSettings.GeneralistPredation));
        Assert.Equal(37.5, given.Of(VoleWeaselSettings.GeneralistIntake));
        Assert.False(given.Has(VoleWeaselSettings.GeneralistIntake));
    }

    [Theory]
    [InlineData("s", "--set \"s\" is not of the form NAME=VALUE. Write, for example, --set c=1.")]
    [InlineData("s=six", "--set \"s=six\": \"six\" is not a number. Write it with a decimal point.")]
    [InlineData("s=2.5", "--set \"s=2.5\" is out of range. s takes whole numbers from 1 to 10.")]
    [InlineData("table=5", "--set \"table=5\" is out of range. table takes 3 or 4.")]
    public void A_bad_assignment_is_refused_with_its_cure(string assignment, string message)
    {
        var refusal = Assert.Throws<InputException>(() => Setting.Given(ContestScrambleSettings.All, [assignment]));
        Assert.Equal(message, refusal.Message);
    }

    [Fact]
    public void A_settings_parameter_is_a_coefficient_with_the_first_clause_of_its_meaning()
    {
        var expected = new Parameter("c", ParameterRole.Coefficient, "evenness of the food");
        Assert.Equal(expected, ContestScrambleSettings.Evenness.Parameter);
    }

    private static void AssertWordsMatch<TChoice>(ChoiceSetting<TChoice> setting)
        where TChoice : struct, Enum
    {
        Assert.Equal(Enum.GetValues<TChoice>().Length, setting.Choices.Count);
        Assert.All(Enum.GetValues<TChoice>(), member => Assert.Equal(member, Chosen(setting, $"{member}")));
    }

    private static TChoice Chosen<TChoice>(ChoiceSetting<TChoice> setting, string word)
        where TChoice : struct, Enum => Setting.Given([setting], [$"{setting.Name}={word}"]).Of(setting);
}
