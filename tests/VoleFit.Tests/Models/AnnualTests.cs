using VoleFit.Mechanism;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class AnnualTests : Scratch
{
    private static readonly string Lynx = Files.Dataset("lynx.csv");

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 3)]
    public void Gradient_matches_finite_differences(int order, int sites) =>
        Targets.AssertGradient(new PeriodicModel(AnnualSystem.Equations(order), [Targets.Ragged(sites, 14, 1, Observation.Poisson, 1)], Observation.Poisson).NewTarget(), 1);

    [Fact]
    public void The_lynx_agrees_with_R_and_Stan()
    {
        Assert.Equal(0, Reported("fit", Lynx).Exit);
        var result = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "results.json")))["results"][0];
        Assert.Equal(1.3842377, (double)result["least_squares"]["alpha1"]["estimate"], 1e-6);
        Assert.Equal(0.063948505, (double)result["least_squares"]["alpha2"]["se"], 1e-6);
        var stan = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine(Files.Root, "tests", "stan", "answers.json")))["cases"][0]["parameters"].AsObject();
        Assert.All(stan, p => Targets.AssertAgrees(p.Key, result["parameters"][p.Key], (double)p.Value["mean"], (double)p.Value["sd"], (double)p.Value["mcse_mean"]));

        // From R: cor() of residuals, and AIC() with the small-sample term, on 1827 to 1934.
        Assert.Equal(-0.74434428, (double)result["orders"][2]["prcf"], 1e-6);
        Assert.Equal(85.0572643, (double)result["orders"][1]["aicc"] - (double)result["orders"][2]["aicc"], 1e-5);
    }

    [Fact]
    public void A_higher_order_is_placed_by_its_dominant_root()
    {
        // (1 − 0.2 L)(1 − L + 0.8 L²)
        var point = Royama.Dominant([1.2, -1, 0.16]);
        Assert.Equal(1, point.Alpha1, 1e-9);
        Assert.Equal(-0.8, point.Alpha2, 1e-9);
    }

    [Theory]
    [InlineData("1", "bayes")]
    [InlineData("3", "least-squares")]
    public void One_season_gives_a_yearly_series_of_any_order(string order, string method)
    {
        Assert.Equal(0, Reported("fit", Files.Demo, "--season", "fall", "--order", order, "--method", method).Exit);
        Assert.Equal(("annual-ar", 180), (ResultFolder.Read(Out).Result.Results[0].Model, ResultFolder.Read(Out).Result.Results[0].Data.Censuses));
    }

    [Fact]
    public void Options_of_another_model_are_refused()
    {
        Numbers("fit", Files.Demo, "--order", "3").Refuses("--order", "annual-ar");
        Numbers("fit", Files.Demo, "--model", "annual-ar").Refuses("--season");
    }
}
