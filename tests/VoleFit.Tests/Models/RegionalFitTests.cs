using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Models.Periodic;

namespace VoleFit.Tests.Models;

public class RegionalFitTests : Scratch
{
    private static readonly SeasonalWorld Together = new(Growth.Cycle, Growth.Fading, Sites: 4) { Years = 30 };
    private static readonly SeasonalWorld Apart = SeasonalWorld.OfCyclingSites(sites: 8, shared: 0);
    private static readonly string[] Brief = ["--draws", "100"];

    [Fact]
    public void A_regional_cycle_is_found_and_told_from_the_sites()
    {
        Run run = Reported("fit", CensusOf(Together), "--json");

        JsonNode cycle = run.First["findings"]["cycle"];
        Assert.Equal(0, run.Exit);
        Assert.Equal("negative-binomial", (string)run.First["observation"]);
        Assert.Equal("regional", (string)run.First["region"]["dynamics"]);
        Assert.InRange((double)cycle["probability"], 0.8, 1);
        Assert.Equal(4.1, (double)cycle["period"]["median"], 0.5);
        Assert.InRange((double)run.First["region"]["local_cycle"], 0, 0.2);
        Assert.NotNull(run.First["checks"]["regional_dominant_period"]);
        Assert.Null(run.First["parameters"]["s3"]);
        Assert.NotNull(run.First["lags"]["parameters"]["s3"]);
        Assert.Contains("The other answers are about the region", PdfText.Split('\f')[0]);
        Assert.Contains("The dynamics are regional, because", PdfText);
        Assert.Contains("Figure 1.", PdfText.Split('\f')[0]);
        Assert.Contains("The sites' departures", PdfText);
    }

    [Fact]
    public void Sites_that_cycle_out_of_step_get_common_dynamics()
    {
        JsonNode fit = Numbers(["fit", CensusOf(Apart), .. Brief]).First;

        Assert.Equal("common", (string)fit["region"]["dynamics"]);
        Assert.InRange((double)fit["region"]["shared_share"]["median"], 0, 0.1);
        Assert.InRange((double)fit["findings"]["cycle"]["probability"], 0.95, 1);
        Assert.Null(fit["parameters"]["local_s1"]);
    }

    [Fact]
    public void Synchrony_is_the_correlation_of_two_sites_and_ignores_one_that_caught_nothing()
    {
        double[] first = [1, 2, 4, 8, 4, 2];
        double[] mirrored = Array.ConvertAll(first, value => 1 / value);
        double CorrelationOf(params double[] values)
        {
            string[] sites = [.. Enumerable.Range(0, values.Length / first.Length).Select(site => $"{site}")];
            Panel blank = Panel.Empty(sites, 2000, 1, first.Length, Measure.Density);
            Panel panel = blank with { Values = values, Efforts = [.. values.Select(_ => 1.0)] };
            return DynamicsChoice.SynchronyOf(panel).Correlation;
        }

        Assert.Equal(1, CorrelationOf([.. first, .. first, .. new double[first.Length]]), 1e-12);
        Assert.Equal(-1, CorrelationOf([.. first, .. mirrored]), 1e-12);
    }

    [Fact]
    public void A_prior_reaches_the_model_that_has_its_coefficient()
    {
        string[] priors = ["--prior", "local_s1=normal(-0.9,0.01)", "--prior", "s3=normal(0,0.001)"];

        JsonNode fit = Numbers(["fit", CensusOf(Apart), .. priors, .. Brief]).First;

        Assert.Equal("local-prior", (string)fit["region"]["chosen_by"]);
        Assert.Equal(-0.9, (double)fit["parameters"]["local_s1"]["mean"], 0.05);
        Assert.InRange((double)fit["lags"]["parameters"]["s3"]["sd"], 0, 0.002);
    }

    [Fact]
    public void Four_lags_alone_give_no_criteria_and_reopen()
    {
        JsonNode fit = Numbers(["fit", CensusOf(Together), "--order", "4", .. Brief]).First;
        Run.Volefit("report", Out);

        Assert.NotNull(fit["parameters"]["w4"]);
        Assert.Null(fit["criteria"]);
        Assert.Null(fit["lags"]);
        Assert.Contains("A model of four lags cannot say.", PdfText);
    }

    [Theory]
    [InlineData("two lags or four", "--order", "3")]
    [InlineData("rules out 0", "--prior", "w3=uniform(0.1,1)")]
    [InlineData("as in the thesis", "--order", "4", "--method", "least-squares")]
    [InlineData("regional", "--dynamics", "local")]
    public void Options_that_cannot_be_met_are_refused(string words, params string[] options) =>
        Numbers(["fit", CensusOf(Together), .. options]).Refuses(words);

    [Theory]
    [InlineData("seasonal-ar", "local_w1", -0.9)]
    [InlineData("annual-ar", "local_alpha1", 0.6)]
    public void A_simulated_local_coefficient_is_recovered(string model, string name, double truth)
    {
        string census = Simulated(model, "--set", $"{name}={truth}", "--set", "effort=2000", "--durations", "40");

        JsonNode draws = Numbers(["fit", census, "--order", "2", .. Brief]).First["parameters"][name];

        Assert.InRange((double)draws["sd"], 0, 0.15);
        Assert.Equal(truth, (double)draws["mean"], 3 * (double)draws["sd"]);
    }

    [Fact]
    public void A_local_coefficient_under_common_dynamics_is_called_idle()
    {
        Run run = Numbers("simulate", "seasonal-ar", "--dynamics", "common", "--set", "local_s1=0");

        Assert.Contains("local_s1 has no effect", run.Error);
    }

    [Fact]
    public void A_sweep_finds_the_cycle_that_a_fourth_lag_makes()
    {
        string[] noNearLags = ["--set", "s1=-1", "--set", "s2=0", "--set", "w1=-1", "--set", "w2=0"];

        Numbers(["sweep", "seasonal-ar", .. noNearLags, "--vary", "s4=-0.6:0:2"]);

        Assert.Contains("damped cycle", File.ReadAllText(Path.Combine(Out, "results.json")));
    }

    [Fact]
    public void A_fit_of_several_sites_from_the_first_version_asks_to_be_run_again()
    {
        Run run = Run.Volefit("report", Files.Fixture("stored/fit-seasonal-ar"), "--out", Out);

        Assert.Contains("run the fit again", run.Out);
    }

    private string CensusOf(SeasonalWorld world) => Write(TidyCensus.Write(Censuses.Table(world.Census(new(1)))));
}
