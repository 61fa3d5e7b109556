using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Findings;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Tests.Analyses;

public class CatchabilityTests : Scratch
{
    /// <summary>From 2005, live traps catch three times as many as the snap traps did.</summary>
    private static string TrapChange => Files.Fixture("misleading/simulated-trap-change.csv");

    [Fact]
    public void A_change_of_traps_is_estimated_and_is_no_longer_a_step()
    {
        JsonNode entry = Numbers("fit", TrapChange, "--catchability", "trap type").First;

        JsonNode factor = entry["parameters"]["catch_factor_live"];
        Assert.InRange(3, (double)factor["q025"], (double)factor["q975"]);
        Assert.True((double)factor["q025"] > 1.5);
        Assert.False((bool)entry["trend"]["flagged"]);
        Assert.Contains("No census used both", entry["warnings"].ToJsonString());
        Assert.DoesNotContain(SavedFit.Checks, check => check.Fails);
        Assert.Equal("snap", SavedFit.Species[0].Census.Methods.First);
        Assert.Contains("times as much as \"snap\"", Run.Volefit("report", Out).Out);
    }

    [Fact]
    public void Forecast_catches_are_the_latest_methods_and_abundance_is_the_firsts()
    {
        string[] fixedFactor = ["--catchability", "trap type", "--prior", "catchability_live=normal(1.1,0.01)"];
        string[] oneSite = ["--site", "A", "--years", "1999-2008", "--draws", "300"];

        Numbers(["fit", TrapChange, .. fixedFactor, .. oneSite, "--forecast", "1"]);

        Forecast forecast = SavedFit.Species[0].Forecast;
        Assert.Equal(Math.Exp(1.1), forecast.Catch.Median[0] / forecast.Abundance.Median[0], 0.5);
    }

    [Fact]
    public void A_period_with_one_method_says_that_it_has_no_factor()
    {
        string[] lateAtOneSite = ["--site", "A", "--years", "2005-2019", "--draws", "100"];

        Run run = Numbers(["fit", TrapChange, "--catchability", "trap type", .. lateAtOneSite]);

        Assert.Contains("no factor to estimate", run.Error);
    }

    [Fact]
    public void Two_species_each_get_a_factor_and_the_result_opens_again()
    {
        string file = Write(File.ReadAllText(TrapChange).Replace("site,", "species,"));

        Numbers("fit", file, "--catchability", "trap type", "--resource", "A", "--consumer", "B", "--draws", "100");

        Parameter[] factors = [.. SpeciesFit.CatchParametersOf(SavedFit.Species)];
        Assert.Equal(4, factors.Length);
        Assert.Subset(SavedFit.Estimation.Posterior.Parameters.Parameters.ToHashSet(), factors.ToHashSet());
    }

    [Fact]
    public void Removals_are_refused_since_their_unit_would_be_unknown()
    {
        static string Row(int month) => $"2001-{month:00}-10,{10 + month},1,{(month < 7 ? "snap" : "live")}";
        string file = Write(
            string.Join('\n', ["date,count,removed,trap type", .. Enumerable.Range(1, 12).Select(Row)])
        );

        Numbers("fit", file, "--catchability", "trap type").Refuses("were removed", "Leave out --catchability");
    }

    [Theory]
    [InlineData("--method", "least-squares", "Leave out --method")]
    [InlineData("--model", "vole-weasel", "annual-ar")]
    public void What_cannot_use_a_factor_refuses_it(string option, string value, string cure) =>
        Numbers("fit", TrapChange, "--catchability", "trap type", option, value).Refuses("--catchability", cure);

    /// <summary>Each site's methods, census by census.</summary>
    [Theory]
    [InlineData("0011", "0011", "mean did not change at the switch")]
    [InlineData("0000", "1111", "equally rich")]
    [InlineData("00..", "..11", "Do not quote it")]
    [InlineData("0011", "0001")]
    [InlineData("0122", "0012")]
    public void The_caution_names_what_the_factor_rests_on(string siteA, string siteB, params string[] words)
    {
        string cells = siteA + siteB;
        int[] methods = [.. cells.Select(mark => mark == '.' ? 0 : mark - '0')];
        Panel panel = Panel.Empty(["A", "B"], 2000, perYear: 1, censuses: 4, Measure.Count) with
        {
            Values = [.. cells.Select(mark => mark == '.' ? double.NaN : 1)],
            Methods = new("trap", [.. methods.Distinct().Select(method => $"{method}")], methods),
        };

        Caution[] cautions = [.. MethodCautions.Of(MethodOverlap.Of(panel), panel.Schedule)];

        Assert.Equal(words.Length, cautions.Length);
        Assert.All(cautions, caution => Assert.Contains(words[0], caution.Text.ToString()));
    }

    [Fact]
    public void Sites_that_only_changed_their_traps_together_do_not_move_together()
    {
        const int Censuses = 40;
        var random = new VoleFit.Inference.RandomStream(1);
        var empty = Panel.Empty(["A", "B", "C", "D"], 1980, perYear: 1, Censuses, Measure.Density);
        int[] methods = [.. empty.Values.Select((_, cell) => cell % Censuses < Censuses / 2 ? 0 : 1)];
        Panel panel = empty with { Values = [.. methods.Select(method => Math.Exp((2 * method) + random.Normal()))] };

        Assert.True(DynamicsChoice.SynchronyOf(panel).SitesMoveTogether);
        Assert.False(
            DynamicsChoice.SynchronyOf(panel with { Methods = new("trap", ["a", "b"], methods) }).SitesMoveTogether
        );
    }
}
