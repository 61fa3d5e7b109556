using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;

namespace VoleFit.Tests.Analyses;

public class ModelChoiceTests
{
    [Fact]
    public void The_schedule_chooses_the_model()
    {
        AssertChosen(Censuses.Seasonal(), new(), "seasonal-ar", "there are spring and fall censuses");
        AssertChosen(Censuses.Yearly(), new(), "annual-ar", "there is one census a year");
        AssertChosen(Censuses.Dated(), new(), "sine-logistic", "the censuses are dated");
    }

    [Fact]
    public void Options_outrank_the_schedule()
    {
        AssertChosen(Censuses.Seasonal(), new() { Season = "fall" }, "annual-ar", "--season takes one census a year");
        AssertChosen(Censuses.Seasonal(), new() { Resource = "vole" }, "two-species", "a resource and a consumer");
        AssertChosen(Censuses.Yearly(), new() { Consumer = "weasel" }, "two-species", "a resource and a consumer");
    }

    [Fact]
    public void A_model_that_the_user_names_needs_no_reason()
    {
        ModelChoice choice = ModelChoice.Of(Censuses.Seasonal(), new() { Model = "Territorial" });

        Assert.Equal("territorial", choice.Model.Name);
        Assert.Null(choice.Reason);
    }

    [Fact]
    public void A_census_that_was_trapped_only_in_fall_is_a_yearly_one()
    {
        static CensusRow UnlessSpring(CensusRow row) => row.Season == Season.Spring ? row with { Effort = 0 } : row;
        CensusTable both = Censuses.Seasonal(years: 20);
        CensusTable falls = both with { Rows = [.. both.Rows.Select(UnlessSpring)] };

        ModelChoice choice = ModelChoice.Of(falls, new());

        Assert.Equal("annual-ar", choice.Model.Name);
        Assert.Equal("fall", choice.Options.Season);
        Assert.Equal(20, choice.Census.Rows.Count);
        Assert.Null(ModelChoice.Of(falls, new() { Model = "seasonal-ar" }).Options.Season);
    }

    [Fact]
    public void A_model_must_be_one_that_can_be_fitted()
    {
        AssertRefused(new() { Model = "seasonl-ar" }, "not a model that can be fitted", "seasonal-ar");
        AssertRefused(new() { Model = "stage-growth" }, "not a model that can be fitted");
    }

    [Fact]
    public void An_option_of_another_model_is_refused_with_its_owner()
    {
        AssertRefused(new() { Model = "territorial", Order = 3 }, "--order does not apply to territorial", "annual-ar");
        AssertRefused(new() { Step = 4 }, "--step does not apply to seasonal-ar", "sine-logistic");
        AssertRefused(new() { Set = ["g=0.1"] }, "--set does not apply to seasonal-ar", "vole-weasel");
    }

    [Fact]
    public void A_model_refuses_what_it_cannot_do()
    {
        AssertRefused(new() { Model = "annual-ar" }, "needs one census a year", "--season");
        AssertRefused(new() { Model = "territorial", Method = "least-squares" }, "no least-squares fit");
        AssertRefused(new() { Model = "territorial", Observation = "exact" }, "needs a noisy observation model");
    }

    [Fact]
    public void A_pair_is_two_different_species()
    {
        CensusTable pair = Censuses.Pair(Censuses.Yearly(), Censuses.Yearly(seed: 2));
        var options = new Options { Resource = "vole", Consumer = "vole" };

        Refusal.Says(() => FitAnalysis.Run(pair, options, Work.Serial), "name the same species");
    }

    private static void AssertChosen(CensusTable census, Options options, string model, string because)
    {
        ModelChoice choice = ModelChoice.Of(census, options);

        Assert.Equal(model, choice.Model.Name);
        Assert.StartsWith($"The model is {model}, because {because}", choice.Reason);
    }

    private static void AssertRefused(Options options, params string[] words) =>
        Refusal.Says(() => FitAnalysis.Run(Censuses.Seasonal(), options, Work.Serial), words);
}
