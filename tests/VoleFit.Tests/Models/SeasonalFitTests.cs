using System.Text.Json.Nodes;
using VoleFit.Mechanism;
using Xunit.Abstractions;

namespace VoleFit.Tests.Models;

public class SeasonalFitTests(ITestOutputHelper output) : Scratch
{
    private static readonly string FifteenSites = Files.Fixture("simulated-15-sites.csv");

    [Fact]
    public void Least_squares_agrees_with_R()
    {
        (string Name, double Estimate, double Se)[] fromR =
        [
            ("s1", -0.4670455, 0.064574579),
            ("s2", -0.033691791, 0.048739992),
            ("w1", -0.82120293, 0.040805076),
            ("w2", 0.063641106, 0.053702053),
        ];

        JsonNode result = Numbers("fit", FifteenSites, "--method", "least-squares").First;

        foreach ((string name, double estimate, double se) in fromR)
        {
            Assert.Equal(estimate, (double)result["least_squares"][name]["estimate"], 1e-6);
            Assert.Equal(se, (double)result["least_squares"][name]["se"], 1e-6);
        }

        Assert.Equal(401, (int)result["cases"]["summers"]);
        Assert.Equal(392, (int)result["cases"]["winters"]);
        Assert.Equal(0.5, (double)result["offset"]);
        Assert.Null(result["parameters"]);
    }

    [Fact]
    public void The_posterior_agrees_with_Stan()
    {
        JsonNode stan = Files.Json(Path.Combine(Files.Root, "tests", "stan", "seasonal-common.json"));

        JsonNode result = Numbers(
            "fit",
            FifteenSites,
            "--observation",
            "poisson",
            "--dynamics",
            "common",
            "--order",
            "2"
        ).First;

        Assert.True((bool)result["converged"]);
        foreach ((string name, JsonNode theirs) in stan["parameters"].AsObject())
        {
            JsonNode ours = result["parameters"][name];
            var gaps = Targets.AssertAgrees(
                name,
                ours,
                (double)theirs["mean"],
                (double)theirs["sd"],
                (double)theirs["mcse_mean"]
            );
            output.WriteLine($"{name}: {gaps}");
        }
    }

    [Fact]
    public void Finds_the_cycle_that_was_simulated()
    {
        Royama truth = new SeasonalCoefficients(-0.1, -0.65, 0.7, -1).Annual;

        JsonNode result = Numbers("fit", Files.Demo).First;

        JsonNode period = result["derived"]["period"];
        JsonNode damping = result["derived"]["damping"];
        Assert.InRange((double)result["probabilities"]["cyclic"], 0.95, 1);
        Assert.Equal(truth.Period, (double)period["mean"], 4 * (double)period["sd"]);
        Assert.Equal(truth.Damping, (double)damping["mean"], 4 * (double)damping["sd"]);
    }

    [Fact]
    public void The_unit_of_effort_changes_only_the_means()
    {
        string inHundreds = Write(File.ReadAllText(Files.Demo).Replace(",200\n", ",2\n"));
        (string Name, double Shift)[] shifts = [("w1", 0), ("s2", 0), ("mean_fall", Math.Log(100))];

        JsonNode plain = Numbers("fit", Files.Demo, "--order", "2").First["parameters"];
        JsonNode scaled = Numbers("fit", inHundreds, "--order", "2").First["parameters"];

        foreach ((string name, double shift) in shifts)
        {
            JsonNode before = plain[name];
            double mean = (double)before["mean"] + shift;
            Targets.AssertAgrees(name, scaled[name], mean, (double)before["sd"], (double)before["mcse_mean"]);
        }
    }

    [Theory]
    [InlineData("--site-counts 2")]
    [InlineData("--set shared_s=0 --set shared_w=0")]
    [InlineData("--set mean_spring=2.5 --set mean_fall=3.5")]
    [InlineData("--site-counts 1 --observation lognormal")]
    public void Converges_with_default_options(string design)
    {
        string census = Simulated(["seasonal-ar", .. design.Split(' ')]);

        Assert.Equal(0, Numbers("fit", census).Exit);
    }
}
