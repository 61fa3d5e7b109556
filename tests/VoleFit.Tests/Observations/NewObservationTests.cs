using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Summaries;
using VoleFit.Tests.Models;

namespace VoleFit.Tests.Observations;

/// <summary>An observation model added in one file works wherever the built-in ones do.</summary>
public partial class NewObservationTests : Scratch
{
    private const double Shape = 2;

    private static readonly string[] Weibull = ["--observation", WeibullObservation.Model.Name];

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void Its_gradient_matches_finite_differences_with_gaps_and_censored_zeros(int sites)
    {
        var panel = Targets.Ragged(sites, 14, 2, WeibullObservation.Model, 7);
        var model = new PeriodicModel(SeasonalSystem.Equations, [panel], WeibullObservation.Model);

        Targets.AssertGradient(model.NewTarget(), sites);
    }

    [Fact]
    public void A_linear_model_recovers_what_was_simulated_and_passes_its_checks()
    {
        string[] truth = ["--set", "s1=-0.4", "--set", "w1=-0.6"];
        var census = Trapped(["seasonal-ar", "--site-counts", "8", .. truth]);

        var fit = Fit([census, .. Weibull, "--draws", "300"]);

        AssertRecovered(fit, "s1", -0.4);
        AssertRecovered(fit, "w1", -0.6);
        AssertRecovered(fit, "scatter", 1 / Shape);
        AssertRecovered(fit, "shape", Shape);
        Assert.InRange((double)fit["parameters"]["scatter"]["sd"], 0, 0.15);
        AssertPasses(fit, CensusFeature.Amplitude);
        AssertPasses(fit, CensusFeature.Peak);
    }

    [Fact]
    public void A_mechanistic_model_recovers_what_was_simulated_and_passes_its_checks()
    {
        var model = Gompertz.Model.Name;
        string[] truth = ["--set", "b=0.8", "--set", "sigma=0.5"];
        var census = Trapped([model, "--durations", "50", .. truth]);

        var fit = Fit([census, "--model", model, .. Weibull, "--draws", "300", "--chains", "2"]);

        AssertRecovered(fit, "b", 0.8);
        AssertRecovered(fit, "scatter", 1 / Shape);
        Assert.InRange((double)fit["parameters"]["scatter"]["sd"], 0, 0.2);
        AssertPasses(fit, CensusFeature.Amplitude);
    }

    [Fact]
    public void It_is_forecast()
    {
        var census = Trapped(["seasonal-ar", "--site-counts", "1", "--durations", "11"]);

        var fit = Fit([census, .. Weibull, "--draws", "50", "--forecast", "1"]);

        Assert.All(fit["forecast"]["catch"]["median"].AsArray(), median => Assert.True((double)median > 0));
    }

    private static void AssertRecovered(JsonNode fit, string name, double truth)
    {
        var estimate = fit["parameters"][name];
        Assert.Equal(truth, (double)estimate["median"], 3 * (double)estimate["sd"]);
    }

    private static void AssertPasses(JsonNode fit, CensusFeature feature) =>
        Assert.InRange((double)fit["checks"][feature.Key]["p_value"], 0.01, 0.99);

    /// <summary>Simulates true abundance, and writes a census of it with Weibull errors.</summary>
    private string Trapped(string[] args)
    {
        var truth = Panel.Of(CensusReader.Read(Simulated([.. args, "--observation", "exact"])));
        var random = new RandomStream(1);
        double Index(double abundance) => WeibullObservation.Model.Draw(Math.Log(abundance), 1, 1 / Shape, random);
        var seen = truth with { Values = Array.ConvertAll(truth.Values, Index) };
        return Write(TidyCensus.Write(new("", "", [.. seen.ToRows()], Measure.Density)));
    }

    private JsonNode Fit(string[] args)
    {
        var run = Numbers(["fit", .. args]);
        Assert.True(run.Out.Length > 0, run.Error);
        return run.First;
    }
}
