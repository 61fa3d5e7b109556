using System.Globalization;
using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Tests.Models;

public class CovariateAndPriorTests : Scratch
{
    /// <summary>Every site cycles, so all of them inform the coefficients under common dynamics.</summary>
    private const string Cycling = "s1=-0.1 s2=-0.65 w1=0.7 w2=-1 sigma_s=0.25 sigma_w=0.3 shared_s=0.25 shared_w=0.45";

    private const double PriorPower = 1.01;

    /// <summary>
    /// Winter growth falls by 0.02 for each centimetre of snow. A tenth of the snow depths are blank.
    /// </summary>
    /// <param name="random">For the snow, the noise and the catches.</param>
    /// <param name="local">The spread of the sites' snow about the region's. At 0 they share their blanks too.</param>
    internal static string SnowyCensus(RandomStream random, double local)
    {
        RegionalCensus[] region = [.. Enumerable.Range(0, 60).Select(_ => RegionalCensus.Draw(random))];
        string text = "site,year,season,count,snow\n";
        for (int site = 0; site < 5; site++)
        {
            double last = 0;
            double beforeLast = 0;
            for (int census = 0; census < region.Length; census++)
            {
                bool isSpring = census % 2 == 0;
                double snow = region[census].Snow + (local * random.Normal());
                double expected = isSpring ? (0.3 * last) - (0.02 * (snow - 50)) : (0.7 * last) - (0.2 * beforeLast);
                beforeLast = last;
                last = expected + region[census].Shock + (0.3 * random.Normal());

                double count = random.Count(Math.Exp(2.5 + last));
                bool isBlank = local > 0 ? random.Next(10) == 0 : region[census].IsBlank;
                string depth = isBlank ? "" : $"{Math.Abs(snow):F1}";
                string season = isSpring ? "spring" : "fall";
                text += $"simulated-{site},{1990 + (census / 2)},{season},{count},{depth}\n";
            }
        }

        return text;
    }

    [Theory]
    [InlineData("poisson", 1)]
    [InlineData("lognormal", 9)]
    public void Gradient_matches_finite_differences(string name, int sites)
    {
        Observation observation = Observation.Named(name);
        Panel panel = Targets.WithCovariate(Targets.Ragged(sites, 24, 2, observation, 7));
        var options = new Options
        {
            Covariate = ["snow"],
            Prior = ["w1=uniform(-2,1)", "sigma_s=lognormal(-1,0.5)", "sigma_w=normal(0.4,0.2)"],
        };
        var model = new PeriodicModel(SeasonalSystem.Equations, [panel], observation, options: options);

        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [Trait("Category", "Long")]
    public void A_known_effect_is_recovered_with_a_tenth_missing(double local)
    {
        Assert.Equal(0, Reported("fit", Write(SnowyCensus(new(1), local)), "--covariate", "snow").Exit);

        JsonNode fitted = Stored()["results"][0]["parameters"];
        JsonNode winter = fitted["effect_snow_w_per_unit"];
        JsonNode summer = fitted["effect_snow_s_per_unit"];
        Assert.Equal(-0.02, (double)winter["mean"], 3.5 * (double)winter["sd"]);
        Assert.Equal(0, (double)summer["mean"], 3.5 * (double)summer["sd"]);
        Assert.InRange((double)winter["sd"], 0, 0.004);
        Assert.Contains("Does snow in winter affect growth? Growth is lower", PdfText);
    }

    [Theory]
    [InlineData("seasonal-ar", "least-squares")]
    [InlineData("seasonal-ar", "bayes")]
    [InlineData("annual-ar", "least-squares")]
    [InlineData("annual-ar", "bayes")]
    [InlineData("sine-logistic", "least-squares")]
    [InlineData("sine-logistic", "bayes")]
    public void A_covariate_may_be_named_like_anothers_effect_per_unit(string model, string method)
    {
        // The columns' names change nothing but the names of the results, which keep their order.
        double[] Estimates(string secondColumn)
        {
            string census = Write(SeedCensus(model, secondColumn));
            string[] covariates = ["--covariate", "seed", "--covariate", secondColumn];
            string[] twoLags = model == "sine-logistic" ? [] : ["--order", "2"];
            Run run = Reported(["fit", census, "--model", model, "--method", method, .. covariates, .. twoLags]);
            Assert.True(run.Exit == 0, run.Error);

            JsonNode result = Stored()["results"][0];
            double[] leastSquares = Effects(result["least_squares"], "estimate");
            return method == "bayes" ? [.. leastSquares, .. Effects(result["parameters"], "mean")] : leastSquares;
        }

        double[] expected = Estimates("rain");

        Assert.NotEmpty(expected);
        Assert.Equal(expected, Estimates("seed_per_unit"));
    }

    [Fact]
    public void An_effect_per_unit_takes_a_name_that_is_free()
    {
        Panel panel = Targets.WithCovariate(Targets.Ragged(1, 24, 1, Observation.Poisson, 7));
        double[] values = panel.Covariates[0].Values;
        panel = panel with { Covariates = [("seed", values), ("seed_per_unit", values)] };

        CovariateTerm[] terms = CovariateTerm.Of(panel, ["seed", "seed_per_unit", "seed"]);

        Assert.Equal(["effect_seed", "effect_seed_per_unit"], terms.Select(term => term.Effect.Name));
        Assert.Equal("effect_seed_per_unit_per_unit", terms[0].PerUnit.Name);
        Assert.Equal("effect_seed_per_unit_per_unit_per_unit", terms[1].PerUnit.Name);
        Assert.Equal(["seed", "seed_per_unit"], terms.Select(term => term.PerUnit.Covariate));
    }

    [Fact]
    public void Bad_covariates_and_priors_are_refused()
    {
        Numbers("fit", Write(SnowyCensus(new(1), 0)), "--covariate", "snwo").Refuses("nearest is \"snow\"");

        string[] demo = File.ReadAllLines(Files.Demo);
        string[] evenSnow = [demo[0] + ",snow", .. demo.Skip(1).Select(row => row + ",4")];
        Numbers("fit", Write(string.Join('\n', evenSnow)), "--covariate", "snow").Refuses("constant");

        Numbers("fit", Files.Demo, "--prior", "w5=normal(0,1)").Refuses("nearest");
        string[] impossible = ["w1=normal(0,-1)", "w1=uniform(1,0)", "sigma_s=normal(-5,0.1)", "w1=banana"];
        foreach (string prior in impossible)
        {
            Numbers("fit", Files.Demo, "--prior", prior).Refuses("not a possible prior");
        }
    }

    [Fact]
    public void A_prior_must_be_normal_for_the_role_of_a_mean_and_not_for_its_name()
    {
        Prior normal = Prior.Normal(0, 1);
        FreeParameter[] free =
        [
            new Parameter("mean_litter", ParameterRole.Coefficient, "").With(normal),
            new Parameter("level", ParameterRole.Mean, "").With(normal),
        ];

        Assert.Equal([Prior.Uniform(1, 2), normal], PriorChoices.Apply(free, ["mean_litter=uniform(1,2)"]));
        var refusal = Assert.Throws<InputException>(() => PriorChoices.Apply(free, ["level=uniform(1,2)"]));
        Assert.Equal(
            "--prior \"level=uniform(1,2)\": a mean log abundance takes only normal(MEAN,SD).",
            refusal.Message
        );
    }

    [Fact]
    public void A_prior_that_fights_the_data_is_named()
    {
        string[] fit = ["fit", SixSites(Cycling), "--dynamics", "common", "--order", "2"];
        JsonNode plain = Numbers(fit).First;
        JsonNode pulled = Numbers([.. fit, "--prior", "s2=normal(0,0.08)"]).First;
        JsonNode pinned = Numbers([.. fit, "--prior", "s2=normal(-0.65,0.005)"]).First;

        Assert.False((bool)plain["prior_checks"]["s2"]["sensitive"]);
        Assert.True((bool)pulled["prior_checks"]["s2"]["sensitive"]);
        Assert.True((double)pulled["parameters"]["s2"]["mean"] > (double)plain["parameters"]["s2"]["mean"] + 0.1);
        Assert.True((bool)pinned["prior_checks"]["s2"]["barely_moved"]);
    }

    /// <summary>
    /// The paper's own recipe: reweight the draws by the prior to the power 1.01, and measure the distance.
    /// </summary>
    [Fact]
    public void Power_scaling_is_the_limit_of_the_finite_recipe()
    {
        var random = new RandomStream(1);
        double[] draws = Stats.Sorted(Enumerable.Range(0, 2000).Select(_ => 1 + random.Normal()));
        double[] mirrored = Stats.Sorted(draws.Select(draw => -draw));
        double finite = Math.Max(DistanceWhenReweighted(draws), DistanceWhenReweighted(mirrored));

        double limit = PriorSensitivity.PowerScaling(draws, Array.ConvertAll(draws, LogPrior));

        Assert.Equal(1, limit / finite, 0.03);
    }

    [Fact]
    public void A_split_finds_cycles_that_faded()
    {
        string[] cycling = File.ReadAllLines(SixSites(Cycling));
        string[] calm = File.ReadAllLines(SixSites("shared_w=0.2 shared_s=0.2 sigma_s=0.3 sigma_w=0.3"));
        string census = Write(string.Join('\n', [.. cycling, .. calm.Skip(1).Select(ThirtyYearsLater)]));

        Assert.Equal(0, Reported("fit", census, "--split", "2021", "--dynamics", "common").Exit);

        IEnumerable<JsonNode> clear = Stored()["differences"].AsArray().Where(difference => (bool)difference["clear"]);
        HashSet<string> changed = [.. clear.Select(difference => (string)difference["quantity"])];
        Assert.Superset(new HashSet<string> { "w1", "w2", "amplitude" }, changed);
        Assert.Contains("Have the cycles faded? Yes", PdfText.Split('\f')[0]);
    }

    private static string[] Set(string assignment) => ["--set", assignment];

    private string SixSites(string settings) =>
        Simulated(["seasonal-ar", "--site-counts", "6", .. settings.Split(' ').SelectMany(Set)]);

    /// <summary>One site with two covariates of different spreads, at the times that the model needs.</summary>
    private static string SeedCensus(string model, string secondColumn)
    {
        var random = new RandomStream(1);
        string timeColumns = model switch
        {
            "seasonal-ar" => "year,season",
            "annual-ar" => "year",
            _ => "date",
        };
        string Time(int census) =>
            model switch
            {
                "seasonal-ar" => $"{1960 + (census / 2)},{(census % 2 == 0 ? "spring" : "fall")}",
                "annual-ar" => $"{1960 + census}",
                _ => new DateOnly(1990, 1, 1).AddDays(28 * census).ToString("O", CultureInfo.InvariantCulture),
            };

        string text = $"{timeColumns},count,seed,{secondColumn}\n";
        double deviation = 0;
        for (int census = 0; census < 60; census++)
        {
            deviation = (0.5 * deviation) + (0.5 * random.Normal());
            double count = random.Count(Math.Exp(4 + deviation));
            text += $"{Time(census)},{count},{random.Next(10)},{random.Next(100)}\n";
        }

        return text;
    }

    private static double[] Effects(JsonNode estimates, string figure)
    {
        var effects = estimates.AsObject().Where(entry => entry.Key.StartsWith("effect_", StringComparison.Ordinal));
        return [.. effects.Select(entry => (double)entry.Value[figure])];
    }

    private static double LogPrior(double value) => -value * value / 2;

    /// <summary>The cumulative Jensen–Shannon distance, over the log of the power.</summary>
    private static double DistanceWhenReweighted(double[] sorted)
    {
        double[] weights = Array.ConvertAll(sorted, value => Math.Exp((PriorPower - 1) * LogPrior(value)));
        double totalWeight = weights.Sum();
        double reweighted = 0;
        double divergence = 0;
        double bound = 0;
        for (int i = 0; i < sorted.Length - 1; i++)
        {
            // The two distribution functions, between this draw and the next.
            double plain = (i + 1.0) / sorted.Length;
            reweighted += weights[i] / totalWeight;

            double middle = (plain + reweighted) / 2;
            double width = sorted[i + 1] - sorted[i];
            divergence += width * ((plain * Math.Log2(plain / middle)) + (reweighted * Math.Log2(reweighted / middle)));
            bound += width * (plain + reweighted);
        }

        return Math.Sqrt(divergence / bound) / Math.Log2(PriorPower);
    }

    private static string ThirtyYearsLater(string row)
    {
        const int YearColumn = 1;
        string[] cells = row.Split(',');
        cells[YearColumn] = $"{int.Parse(cells[YearColumn], CultureInfo.InvariantCulture) + 30}";
        return string.Join(',', cells);
    }

    private JsonNode Stored() => JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "results.json")));

    private sealed record RegionalCensus(double Snow, double Shock, bool IsBlank)
    {
        public static RegionalCensus Draw(RandomStream random) =>
            new(Snow: 50 + (20 * random.Normal()), Shock: 0.2 * random.Normal(), IsBlank: random.Next(10) == 0);
    }
}
