using VoleFit.Cli;
using VoleFit.Inference;
using VoleFit.Requests;

namespace VoleFit.Tests.Cli;

public class TerminalTests
{
    [Theory]
    [InlineData("fit --forcast 3 a.csv", "\"--forcast\" is not an option of fit. The nearest is --forecast.")]
    [InlineData("fit a.csv --Seed=2", "The nearest is --seed.")]
    [InlineData("fit a.csv –years 1990-2000", "The nearest is --years.")]
    [InlineData("fit a.csv --cov snow", "The nearest is --covariate.")]
    [InlineData("test a.csv --forecast 3", "It goes with fit and example.")]
    [InlineData("sweep vole-weasel --very l=0:1:2", "The nearest is --vary.")]
    [InlineData("fti a.csv", "The nearest is \"fit\"")]
    [InlineData("help compair", "The nearest is \"compare\"")]
    [InlineData("fit a.csv --dynamics regoinal", "The nearest is \"regional\"")]
    public void A_slip_gets_the_nearest(string line, string words) => Run.Volefit(line.Split(' ')).Refuses(words);

    [Fact]
    public void A_mistyped_file_gets_the_nearest() =>
        Run.Volefit("fit", Files.Dataset("lynx")).Refuses("The nearest is \"lynx.csv\"");

    [Fact]
    public void Help_is_a_command_too_and_lists_every_command_and_the_models()
    {
        Run help = Run.Volefit("help");

        Assert.All(Enum.GetValues<Command>(), command => Assert.Contains($"\n  {command.Name()} ", help.Out));
        Assert.Contains("\n  vole-weasel ", Run.Volefit("help", "fit").Out);
        Assert.Equal(Run.Volefit("sweep", "predator", "--help"), Run.Volefit("help", "sweep", "predator"));
    }

    [Fact]
    public void Each_help_ends_with_examples_whose_options_exist()
    {
        foreach (Command command in Enum.GetValues<Command>())
        {
            string examples = Run.Volefit("help", command.Name()).Out.Split("Examples:")[1];
            string[] flags = [.. examples.Split().Where(word => word.StartsWith("--", StringComparison.Ordinal))];
            Assert.Contains($"volefit {command.Name()}", examples);
            Assert.Empty(flags.Except(Option.Of(command).Select(option => $"{option}")));
        }
    }

    [Fact]
    public void Text_wraps_between_words_on_a_screen_and_not_in_a_pipe()
    {
        const string Warning = "The priors matter for w1 and w2, which the data alone do not settle.";
        using var screen = new StringWriter();
        using var pipe = new StringWriter();

        new Terminal(TextWriter.Null, screen) { ErrorWidth = 40 }.Warn([Warning]);
        new Terminal(TextWriter.Null, pipe).Warn([Warning]);

        Assert.All(screen.ToString().Split('\n'), line => Assert.InRange(line.Length, 0, 39));
        Assert.Equal($"warning: {Warning}\n", screen.ToString().Replace("\n    ", " "));
        Assert.Equal($"warning: {Warning}\n", pipe.ToString());
    }

    [Fact]
    public void Progress_says_which_part_and_judges_the_time_left_by_those_that_are_done()
    {
        var line = new ProgressLine();
        string At(int part, double share, int seconds) =>
            line.At(new Stage.Part(part, 7, new Stage.Sampling()), share, TimeSpan.FromSeconds(seconds));

        Assert.Equal("1 of 7, sampling", At(1, 0, 0));
        Assert.Equal("1 of 7, sampling, about 6 s left in this step", At(1, 0.25, 2));
        Assert.Equal("2 of 7, sampling, about 60 s left", At(2, 0, 10));
        Assert.Equal("2 of 7, sampling, about 56 s left", At(2, 0.5, 14));
    }
}
