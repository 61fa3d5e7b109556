namespace VoleFit.Tests.Models;

public class SeasonalFitTests : Scratch
{
    private static readonly string Fifteen = Files.Fixture("simulated-15-sites.csv");

    [Fact]
    public void Least_squares_agrees_with_R()
    {
        var result = Numbers("fit", Fifteen, "--method", "least-squares").First;
        foreach (var (name, estimate, se) in new[] { ("s1", -0.4670455, 0.064574579), ("s2", -0.033691791, 0.048739992), ("w1", -0.82120293, 0.040805076), ("w2", 0.063641106, 0.053702053) })
        {
            Assert.Equal(estimate, (double)result["least_squares"][name]["estimate"], 1e-6);
            Assert.Equal(se, (double)result["least_squares"][name]["se"], 1e-6);
        }

        Assert.Equal((401, 392, 0.5), ((int)result["cases"]["summers"], (int)result["cases"]["winters"], (double)result["offset"]));
        Assert.Null(result["parameters"]);
    }

    [Fact]
    public void The_posterior_agrees_with_Stan()
    {
        var result = Numbers("fit", Fifteen).First;
        Assert.True((bool)result["converged"]);
        (string, double, double, double)[] stan =
        [
            ("s1", -0.22295, 0.10076, 0.00186),
            ("s2", 0.00393, 0.06016, 0.00088),
            ("w1", -0.8706, 0.05696, 0.00089),
            ("w2", 0.21868, 0.08992, 0.00153),
            ("sigma_s", 0.7295, 0.03867, 0.00054),
            ("sigma_w", 0.56868, 0.03599, 0.00064),
            ("shared_s", 0.63533, 0.10485, 0.00124),
            ("shared_w", 0.42713, 0.07749, 0.00102),
            ("mean_spring", -4.26593, 0.15739, 0.00275),
            ("mean_fall", -3.218, 0.21399, 0.00439),
            ("sd_spring", 0.33322, 0.09318, 0.00145),
            ("sd_fall", 0.47625, 0.1168, 0.00178),
        ];
        Assert.All(stan, p => Targets.AssertAgrees(p.Item1, result["parameters"][p.Item1], p.Item2, p.Item3, p.Item4));
    }

    [Fact]
    public void Finds_the_cycle_that_was_simulated()
    {
        var result = Numbers("fit", Files.Demo).First;
        var truth = new VoleFit.Mechanism.SeasonalCoefficients(-0.1, -0.65, 0.7, -1).Annual;
        Assert.InRange((double)result["probabilities"]["cyclic"], 0.95, 1);
        Assert.Equal(truth.Period, (double)result["derived"]["period"]["mean"], 4 * (double)result["derived"]["period"]["sd"]);
        Assert.Equal(truth.Damping, (double)result["derived"]["damping"]["mean"], 4 * (double)result["derived"]["damping"]["sd"]);
    }

    [Fact]
    public void The_unit_of_effort_changes_only_the_means()
    {
        var plain = Numbers("fit", Files.Demo).First["parameters"];
        var scaled = Numbers("fit", Write(File.ReadAllText(Files.Demo).Replace(",200\n", ",2\n"))).First["parameters"];
        foreach (var (name, shift) in new[] { ("w1", 0), ("s2", 0), ("mean_fall", Math.Log(100)) })
        {
            Targets.AssertAgrees(name, scaled[name], (double)plain[name]["mean"] + shift, (double)plain[name]["sd"], (double)plain[name]["mcse_mean"]);
        }
    }

    [Theory]
    [InlineData("--site-counts 2")]
    [InlineData("--set shared_s=0 --set shared_w=0")]
    [InlineData("--set mean_spring=2.5 --set mean_fall=3.5")]
    [InlineData("--site-counts 1 --observation lognormal")]
    public void Converges_with_default_options(string design) => Assert.Equal(0, Numbers("fit", Simulated(["seasonal-ar", .. design.Split(' ')])).Exit);
}
