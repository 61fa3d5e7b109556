using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class CovariateAndPriorTests : Scratch
{
    /// <summary>Winter growth falls by 0.02 for each centimetre of snow. A tenth of the snow depths are blank.</summary>
    internal static string SnowyCensus(RandomStream random, double local)
    {
        var (text, regional) = ("site,year,season,count,snow\n", Enumerable.Range(0, 60).Select(_ => (Snow: 50 + (20 * random.Normal()), Shock: 0.2 * random.Normal(), Lost: random.Next(10) == 0)).ToArray());
        for (var site = 0; site < 5; site++)
        {
            for (var (k, d, before) = (0, 0.0, 0.0); k < 60; k++)
            {
                var snow = regional[k].Snow + (local * random.Normal());
                (d, before) = ((k % 2 == 0 ? (0.3 * d) - (0.02 * (snow - 50)) : (0.7 * d) - (0.2 * before)) + regional[k].Shock + (0.3 * random.Normal()), d);
                text += $"simulated-{site},{1990 + (k / 2)},{(k % 2 == 0 ? "spring" : "fall")},{random.Count(Math.Exp(2.5 + d))},{((local > 0 ? random.Next(10) == 0 : regional[k].Lost) ? "" : $"{Math.Abs(snow):F1}")}\n";
            }
        }

        return text;
    }

    [Theory]
    [InlineData("poisson", 1)]
    [InlineData("lognormal", 9)]
    public void Gradient_matches_finite_differences(string name, int sites) => Targets.AssertGradient(new PeriodicModel(
        SeasonalSystem.Equations, [Targets.WithCovariate(Targets.Ragged(sites, 24, 2, Observation.Named(name), 7))], Observation.Named(name),
        options: new() { Covariate = ["snow"], Prior = ["w1=uniform(-2,1)", "sigma_s=lognormal(-1,0.5)", "sigma_w=normal(0.4,0.2)"] }).NewTarget(), 1);

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void A_known_effect_is_recovered_with_a_tenth_missing(double local)
    {
        Assert.Equal(0, Reported("fit", Write(SnowyCensus(new(1), local)), "--covariate", "snow").Exit);
        var fitted = ResultFolder.Read(Out).Result.Results[0].Parameters;
        Assert.Equal(-0.02, fitted["effect_snow_w_per_unit"].Mean, 3.5 * fitted["effect_snow_w_per_unit"].Sd);
        Assert.Equal(0, fitted["effect_snow_s_per_unit"].Mean, 3.5 * fitted["effect_snow_s_per_unit"].Sd);
        Assert.InRange(fitted["effect_snow_w_per_unit"].Sd, 0, 0.004);
        Assert.Contains("Does snow in winter affect growth? Growth is lower", PdfText);
    }

    [Fact]
    public void Bad_covariates_and_priors_are_refused()
    {
        Numbers("fit", Write(SnowyCensus(new(1), 0)), "--covariate", "snwo").Refuses("nearest is \"snow\"");
        Numbers("fit", Write(string.Join('\n', File.ReadAllLines(Files.Demo).Select((line, i) => line + (i == 0 ? ",snow" : ",4")))), "--covariate", "snow").Refuses("constant");
        Numbers("fit", Files.Demo, "--prior", "w3=normal(0,1)").Refuses("nearest");
        Assert.All(["w1=normal(0,-1)", "w1=uniform(1,0)", "sigma_s=normal(-5,0.1)", "w1=banana"], prior => Numbers("fit", Files.Demo, "--prior", prior).Refuses("not a possible prior"));
    }

    [Fact]
    public void A_prior_that_fights_the_data_is_named()
    {
        var (plain, pulled) = (Numbers("fit", Files.Demo).First, Numbers("fit", Files.Demo, "--prior", "s2=normal(0,0.08)").First);
        Assert.Equal((false, true), ((bool)plain["prior_checks"]["s2"]["sensitive"], (bool)pulled["prior_checks"]["s2"]["sensitive"]));
        Assert.True((double)pulled["parameters"]["s2"]["mean"] > (double)plain["parameters"]["s2"]["mean"] + 0.1);
        Assert.True((bool)Numbers("fit", Files.Demo, "--prior", "s2=normal(-0.65,0.005)").First["prior_checks"]["s2"]["barely_moved"]);
    }

    /// <summary>The paper's own recipe: reweight the draws by the prior to the power 1.01, and measure the distance.</summary>
    [Fact]
    public void Power_scaling_is_the_limit_of_the_finite_recipe()
    {
        var random = new RandomStream(1);
        var draws = Stats.Sorted(Enumerable.Range(0, 2000).Select(_ => 1 + random.Normal()));
        double Distance(double[] x)
        {
            var weights = x.Select(value => Math.Exp(-0.01 * value * value / 2)).ToArray();
            var (total, q, sum, bound) = (weights.Sum(), 0.0, 0.0, 0.0);
            for (var i = 0; i < x.Length - 1; i++)
            {
                var (p, width) = ((i + 1.0) / x.Length, x[i + 1] - x[i]);
                q += weights[i] / total;
                (sum, bound) = (sum + (width * ((p * Math.Log2(2 * p / (p + q))) + (q * Math.Log2(2 * q / (p + q))))), bound + (width * (p + q)));
            }

            return Math.Sqrt(sum / bound) / Math.Log2(1.01);
        }

        Assert.Equal(1, PriorSensitivity.PowerScaling(draws, [.. draws.Select(x => -x * x / 2)]) / Math.Max(Distance(draws), Distance(Stats.Sorted(draws.Select(x => -x)))), 0.03);
    }

    [Fact]
    public void A_split_finds_cycles_that_faded()
    {
        var late = File.ReadAllLines(Simulated("seasonal-ar", "--site-counts", "6", "--set", "shared_w=0.2", "--set", "shared_s=0.2", "--set", "sigma_s=0.3", "--set", "sigma_w=0.3")).Skip(1)
            .Select(line => line.Split(',')).Select(cells => string.Join(',', cells.Select((cell, j) => j == 1 ? $"{int.Parse(cell, null) + 30}" : cell)));
        Assert.Equal(0, Reported("fit", Write(File.ReadAllText(Files.Demo) + string.Join('\n', late)), "--split", "2021").Exit);
        Assert.Superset(new HashSet<string> { "w1", "w2", "amplitude" }, ResultFolder.Read(Out).Result.Differences.Where(one => one.Clear).Select(one => one.Quantity).ToHashSet());
        Assert.Contains("Have the cycles faded? Yes", PdfText.Split('\f')[0]);
    }
}
