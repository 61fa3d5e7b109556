using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Tests.Requests;

public class ProblemTests
{
    private static InputException BackwardYears =>
        Assert.Throws<InputException>(() => Analysis.Fit(Files.Demo, new() { { "years", "1996-1953" } }));

    [Fact]
    public void One_problem_is_worded_for_each_front_end()
    {
        const string Middle = "\"1996-1953\" is not a range of years. Write the earlier year first, as in";
        var problem = Assert.Single(BackwardYears.Problems);
        Assert.Equal($"--years {Middle} --years 1953-1996.", problem.In(OptionUse.AsFlag));
        Assert.Equal($"\"years\" {Middle} {{ \"years\", \"1953-1996\" }}.", problem.In(OptionUse.AsCSharp));
        Assert.Equal($"`years` {Middle} years = \"1953-1996\".", problem.In(OptionUse.AsR));
        Assert.Equal($"“Years” {Middle} “Years”: 1953-1996.", problem.In(OptionUse.AsLabel));
    }

    [Fact]
    public void The_library_keeps_the_terminals_wording()
    {
        var refusal = BackwardYears;
        Assert.Equal(refusal.Problems[0].In(OptionUse.AsFlag), refusal.Message);
    }

    [Fact]
    public void A_problem_gives_the_option_and_the_value_that_cure_it()
    {
        var cure = Assert.Single(BackwardYears.Problems[0].Cure.Mentions);
        Assert.Same(Option.Years, cure.Option);
        Assert.Equal("1953-1996", cure.Value);
        Assert.Equal(new YearRange(1953, 1996), OptionParser.Parse([cure]).YearRange);
    }

    [Fact]
    public void A_value_is_written_as_its_kind_is_in_each_language()
    {
        Assert.Equal("summer_length = 0.5", OptionUse.AsR(Option.SummerLength.With("0.5")));
        Assert.Equal("continuation = FALSE", OptionUse.AsR(Option.Continuation.With("false")));
        Assert.Equal("""site = "a\"b" """.TrimEnd(), OptionUse.AsR(Option.Site.With("a\"b")));
        Assert.Equal("{ \"summer-length\", 0.5 }", OptionUse.AsCSharp(Option.SummerLength.With("0.5")));
    }

    [Fact]
    public void A_problem_names_its_places_from_the_widest()
    {
        var problem = new Problem("nothing was caught.", Phrase.None).At("north").At("").At("census.csv");
        Assert.Equal("census.csv: north: nothing was caught.", problem.ToString());
    }
}
