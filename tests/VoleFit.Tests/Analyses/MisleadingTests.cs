using System.Text.Json.Nodes;

namespace VoleFit.Tests.Analyses;

/// <summary>Simulated censuses that tempt page one into a wrong answer.</summary>
public class MisleadingTests : Scratch
{
    private static readonly string[] Affirmations = ["yes", "probably"];

    [Theory]
    [InlineData("random-walks.csv")]
    [InlineData("one-random-walk.csv")]
    public void A_random_walk_is_not_called_regulated(string file) =>
        Assert.DoesNotContain((string)Fit(file).First["findings"]["regulated"]["answer"], Affirmations);

    [Fact]
    public void A_regional_cycle_is_found()
    {
        JsonNode cycle = Fit("regional-cycle.csv").First["findings"]["cycle"];

        Assert.Contains((string)cycle["answer"], Affirmations);
        Assert.Equal(4, (double)cycle["period"]["median"], 0.4);
    }

    [Fact]
    public void Clumped_catches_hide_no_cycle()
    {
        JsonNode entry = Fit("clumped-catches.csv").First;
        (string Name, double Value)[] truths = [("s1", 0), ("w1", 0.3), ("s2", -0.75), ("w2", -0.75)];

        Assert.InRange((double)entry["findings"]["cycle"]["probability"], 0.2, 1);

        // One of four honest intervals misses in a fifth of censuses, so coverage itself is left to RegionalRecovery.
        double[] errors = Array.ConvertAll(truths, truth => ErrorInSds(entry["parameters"][truth.Name], truth.Value));
        Assert.InRange(errors.Count(error => error > 1.96), 0, 1);
        Assert.InRange(errors.Max(), 0, 3);
    }

    [Fact]
    public void A_faded_cycle_has_changed_and_holds_for_its_own_years()
    {
        Run run = Reported("fit", PathOf("faded-cycle.csv"), "--json");
        JsonNode findings = run.First["findings"];
        int year = (int)findings["changed"]["year"]["likeliest"];

        Assert.Equal("yes", (string)findings["changed"]["answer"]);
        Assert.InRange(year, 1998, 2002);
        Assert.Equal($$"""[{"first":1980,"last":{{year - 1}}}]""", findings["cycle"]["years"].ToJsonString());
        Assert.Contains($"Yes in 1980–{year - 1}", PdfText);
        Assert.DoesNotContain("passed its checks", PdfText);
        Assert.True(File.Exists(Path.Combine(Out, "figures", "wavelet.png")));
        Assert.Equal(year, SavedFit.CycleByPart[1].FirstYear);
    }

    [Theory]
    [InlineData("southern-labels.csv")]
    [InlineData("southern-dates.csv")]
    public void Southern_seasons_are_doubted_beside_the_answer(string file)
    {
        Reported("fit", PathOf(file), "--method", "least-squares");

        Assert.Contains("The seasons may be out of order.", PdfText);
        Assert.Contains("--hemisphere south", PdfText);
    }

    [Theory]
    [InlineData("southern-labels.csv")]
    [InlineData("southern-dates.csv")]
    public void The_southern_hemisphere_puts_each_fall_after_its_spring(string file)
    {
        JsonNode byMonths = Quick("southern-dates.csv", "--season-months", "spring=9-11,fall=3-5").First;

        JsonNode south = Quick(file, "--hemisphere", "south").First;

        Assert.Equal(byMonths["least_squares"].ToJsonString(), south["least_squares"].ToJsonString());
        Assert.DoesNotContain("hemisphere", Cautions(south));
        Assert.DoesNotContain("hemisphere", Cautions(Quick(file, "--hemisphere", "north").First));
    }

    [Fact]
    public void A_forecast_stops_where_it_runs_away()
    {
        JsonNode entry = Fit("rising.csv", "--forecast", "25").First;
        JsonNode forecast = entry["forecast"];

        Assert.Contains("forecast_runs_away", Cautions(entry));
        Assert.Equal((int)forecast["runs_away_in"] - 1, (int)forecast["years"].AsArray()[^1]);
        Assert.All(forecast["abundance"]["median"].AsArray(), median => Assert.InRange((double)median, 0, 20));
    }

    [Fact]
    public void Replaced_sites_are_no_trend()
    {
        string[] cautions = Cautions(Quick("sites-replaced.csv").First);

        Assert.Contains("unlinked_periods", cautions);
        Assert.DoesNotContain("trend", cautions);
    }

    [Fact]
    public void A_change_of_traps_is_named_as_a_step()
    {
        JsonNode entry = Quick("trap-change.csv").First;

        Assert.Contains("step", Cautions(entry));
        Assert.Equal(2005, (int)entry["trend"]["step"]["year"]);
        Assert.Equal(3, (double)entry["trend"]["step"]["factor"], 0.7);
    }

    [Theory]
    [InlineData("full-traps.csv", "100 catches in 100 trap nights")]
    [InlineData("effort-unnoticed.csv", "effort=")]
    public void A_doubt_on_the_effort_is_a_warning(string file, string words) =>
        Assert.Contains(Quick(file).Json["warnings"].AsArray(), warning => ((string)warning).Contains(words));

    [Fact]
    public void Trapping_every_second_year_gives_no_period()
    {
        Run run = Reported("fit", PathOf("every-second-year.csv"), "--json");

        Assert.Null(run.First["findings"]["cycle"]["period"]);
        Assert.Contains("cannot tell the period", PdfText);
    }

    [Fact]
    public void A_posterior_that_is_piled_against_its_prior_is_named()
    {
        static Run Lynx(Func<string[], Run> run, string prior) =>
            run(["fit", Files.Dataset("lynx.csv"), "--prior", prior]);

        Assert.Contains("prior_bound", Cautions(Lynx(Numbers, "alpha2=uniform(-0.5,0.5)").First));
        Assert.DoesNotContain("prior_bound", Cautions(Lynx(Numbers, "alpha2=uniform(-1.5,0.5)").First));
    }

    private static double ErrorInSds(JsonNode estimate, double truth) =>
        Math.Abs((double)estimate["mean"] - truth) / (double)estimate["sd"];

    /// <summary>Those that the tutorial uses are among the example data.</summary>
    private static string PathOf(string file) =>
        new[] { Files.Fixture($"misleading/simulated-{file}"), Files.Dataset($"simulated-{file}") }.First(File.Exists);

    private static string[] Cautions(JsonNode entry) =>
        [.. entry["findings"]["cautions"].AsArray().Select(kind => (string)kind)];

    private Run Fit(string file, params string[] options) => Numbers(["fit", PathOf(file), .. options]);

    private Run Quick(string file, params string[] options) => Fit(file, [.. options, "--method", "least-squares"]);
}
