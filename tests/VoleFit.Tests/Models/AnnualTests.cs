using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Mechanism;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Periodic;
using VoleFit.Observations;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class AnnualTests : Scratch
{
    private static readonly string Lynx = Files.Dataset("lynx.csv");

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 3)]
    public void Gradient_matches_finite_differences(int order, int sites)
    {
        Panel panel = Targets.Ragged(sites, censuses: 14, perYear: 1, Observation.Poisson, seed: 1);
        var model = new PeriodicModel(AnnualSystem.Equations(order), [panel], Observation.Poisson);

        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Fact]
    public void The_lynx_agrees_with_R_and_Stan()
    {
        Assert.Equal(0, Reported("fit", Lynx, "--observation", "poisson").Exit);
        JsonNode result = Files.Json(Path.Combine(Out, "results.json"))["results"][0];

        Assert.Equal(1.3842377, (double)result["least_squares"]["alpha1"]["estimate"], 1e-6);
        Assert.Equal(0.063948505, (double)result["least_squares"]["alpha2"]["se"], 1e-6);

        JsonObject stan = Files.Json(Files.StanAnswers)["cases"][0]["parameters"].AsObject();
        foreach ((string name, JsonNode theirs) in stan)
        {
            JsonNode ours = result["parameters"][name];
            Targets.AssertAgrees(name, ours, (double)theirs["mean"], (double)theirs["sd"], (double)theirs["mcse_mean"]);
        }

        // From R: cor() of residuals, and AIC() with the small-sample term, on 1827 to 1934.
        JsonNode firstOrder = result["orders"][1];
        JsonNode secondOrder = result["orders"][2];
        Assert.Equal(-0.74434428, (double)secondOrder["prcf"], 1e-6);
        Assert.Equal(85.0572643, (double)firstOrder["aicc"] - (double)secondOrder["aicc"], 1e-5);
    }

    [Fact]
    public void A_higher_order_is_placed_by_its_dominant_root()
    {
        // (1 − 0.2 L)(1 − L + 0.8 L²)
        Royama place = Royama.Dominant([1.2, -1, 0.16]);

        Assert.Equal(1, place.Alpha1, 1e-9);
        Assert.Equal(-0.8, place.Alpha2, 1e-9);
    }

    [Theory]
    [InlineData("1", "bayes")]
    [InlineData("3", "least-squares")]
    public void One_season_gives_a_yearly_series_of_any_order(string order, string method)
    {
        Run run = Reported("fit", Files.Demo, "--season", "fall", "--order", order, "--method", method);

        Assert.Equal(0, run.Exit);
        Fit fit = SavedFit;
        Assert.Equal("annual-ar", fit.Model);
        Assert.Equal(180, fit.Data.Censuses);
    }

    [Fact]
    public void Options_of_another_model_are_refused()
    {
        Numbers("fit", Files.Demo, "--order", "3").Refuses("--order 2", "--order 4");
        Numbers("fit", Files.Demo, "--model", "annual-ar").Refuses("--season");
    }
}
