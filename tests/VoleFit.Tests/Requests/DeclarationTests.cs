using VoleFit.Analyses;
using VoleFit.Requests;

namespace VoleFit.Tests.Requests;

public class DeclarationTests
{
    [Fact]
    public void Every_option_has_its_own_name_and_label_and_a_command_that_takes_it()
    {
        Assert.Distinct(Option.All.Select(option => option.Name));
        Assert.Distinct(Option.All.Select(option => option.Label));
        Assert.All(Option.All, option => Assert.NotEmpty(option.Commands));
    }

    [Fact]
    public void Only_a_switch_has_no_placeholder()
    {
        foreach (var option in Option.All)
        {
            Assert.Equal(option.Kind == OptionKind.Switch, option.Placeholder is null);
        }
    }

    [Fact]
    public void Only_text_repeats()
    {
        var repeating = Option.All.Where(option => option.Repeats);
        Assert.All(repeating, option => Assert.True(option.IsText));
    }

    [Fact]
    public void Every_default_is_a_value_that_the_parser_would_give()
    {
        foreach (var option in Option.All.Where(option => option.Default is not null))
        {
            var parsed = OptionParser.Parse([option.With(OptionText.Write(option.Default))]);
            Assert.Equal(option.Default, parsed.Get<object>(option));
        }
    }

    [Fact]
    public void Every_named_property_reads_its_own_option_with_the_type_of_its_kind()
    {
        foreach (var property in typeof(Options).GetProperties().Where(property => property.CanWrite))
        {
            var option = (Option)typeof(Option).GetProperty(property.Name).GetValue(null);
            var given = OptionParser.Read([option.With(option.Kind == OptionKind.Switch ? "true" : "7")]);
            var value = property.GetValue(given);
            Assert.NotNull(value);

            var built = new Options();
            property.SetValue(built, value);
            Assert.Equal(given, built);
        }
    }

    [Fact]
    public void Every_command_is_found_by_its_name_and_has_help()
    {
        foreach (var command in Enum.GetValues<Command>())
        {
            Assert.Equal(command, CommandNames.Find(command.Name()));
            Assert.Contains($"volefit {command.Name()}", Run.Volefit(command.Name(), "--help").Out);
        }
    }

    [Fact]
    public void A_command_can_take_an_option_on_its_own_terms()
    {
        Assert.Equal("Numbers of years to try. [default: 10,30]", OptionRules.HelpFor(Option.Durations, Command.Power));
        Assert.Equal("The number of years. [default: 30]", OptionRules.HelpFor(Option.Durations, Command.Simulate));
    }

    [Fact]
    public void Choices_that_a_higher_layer_owns_are_listed_from_there()
    {
        Assert.StartsWith(
            "poisson, negative-binomial, lognormal",
            OptionRules.HelpFor(Option.Observation, Command.Fit)
        );
        Assert.Contains("seasonal-ar", OptionRules.ValuesToOffer(Option.Model));
        Assert.Equal(["bayes", "least-squares"], OptionRules.ValuesToOffer(Option.Method));
    }
}
