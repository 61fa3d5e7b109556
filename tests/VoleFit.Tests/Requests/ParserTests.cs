using VoleFit.Requests;

namespace VoleFit.Tests.Requests;

public class ParserTests : Scratch
{
    [Theory]
    [InlineData("12", 12)]
    [InlineData(" +12 ", 12)]
    [InlineData("1e3", 1000)]
    [InlineData("12.0", 12)]
    [InlineData("-9007199254740993", -9007199254740993)]
    public void A_seed_can_be_any_whole_number(string text, long seed) =>
        Assert.Equal(seed, OptionParser.Parse([Option.Seed.With(text)]).Seed);

    [Theory]
    [InlineData("draws", "many", "--draws \"many\" is not a whole number that can be used.")]
    [InlineData("draws", "20.5", "is not a whole number")]
    [InlineData("draws", "3000000000", "is not a whole number")]
    [InlineData("draws", "19", "--draws 19 is out of range. Give a number from 20 to 1000000.")]
    [InlineData("offset", "0,5", "--offset \"0,5\" is not a number. Write it with a decimal point.")]
    [InlineData("offset", "NaN", "is not a number")]
    [InlineData("method", "bayse", "--method \"bayse\" is not known. The nearest is \"bayes\".")]
    public void The_terminal_and_the_library_refuse_a_value_in_the_same_words(string name, string text, string words)
    {
        Numbers("fit", Files.Demo, $"--{name}", text).Refuses(words);
        var refusal = Assert.Throws<InputException>(() => Analysis.Fit(Files.Demo, new() { { name, text } }));
        Assert.Contains(words, refusal.Message);
    }

    [Fact]
    public void A_list_grows_and_any_other_option_keeps_its_last_value()
    {
        var options = OptionParser.Parse([
            Option.Site.With("A"),
            Option.Seed.With("1"),
            Option.Site.With("B"),
            Option.Seed.With("2"),
        ]);
        Assert.Equal(["A", "B"], options.Site);
        Assert.Equal(2, options.Seed);

        var run = Numbers("inspect", Files.Demo, "--years", "1991-2000", "--years", "1991-2005");
        Assert.Equal("1991-2005", (string)run.Json["options"]["years"]);
    }

    [Fact]
    public void A_program_may_write_the_dashes()
    {
        var uses = OptionParser.Identify(Command.Fit, [new("--years", "1991-2000")]);
        Assert.Equal([Option.Years.With("1991-2000")], uses);
    }

    [Theory]
    [InlineData("scenario")]
    [InlineData("out")]
    public void A_program_cannot_give_another_commands_option_or_the_terminals(string name)
    {
        var refusal = Assert.Throws<InputException>(() => OptionParser.Identify(Command.Fit, [new(name, "x")]));
        Assert.StartsWith($"\"{name}\" is not an option of fit.", refusal.Message);
    }

    [Fact]
    public void A_copy_leaves_the_original_as_it_was()
    {
        var original = new Options { Years = "1991-2000", Seed = 3 };
        var copy = original with { Years = null };
        Assert.True(original.Has(Option.Years));
        Assert.Equal(new Options { Seed = 3 }, copy);
    }
}
