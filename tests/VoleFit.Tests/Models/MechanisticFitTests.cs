using MathNet.Numerics.Distributions;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.Observations;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class MechanisticFitTests : Scratch
{
    private static readonly Panel Series = MakeSeries();

    [Fact]
    public void The_filters_likelihood_is_unbiased_against_the_Kalman_filters()
    {
        var noisy = new MechanisticFit(Gompertz.Model, Series, new() { Set = ["scale=1", "sigma_obs=0.3"] }).At([0.5, 0.9]);
        var tilted = noisy with { Tilts = [.. Enumerable.Range(0, 40).Select(k => new[] { k < 39 ? 0.3 * Math.Sin(k) : 0 })] };
        Assert.All(new Func<RandomStream, IFilter>[] { random => new ParticleFilter<OneLane>(noisy, 16, random, FilterMemory.LastStep), random => new ParticleFilter<EightLanes>(tilted, 16, random, FilterMemory.LastStep) }, start =>
        {
            var random = new RandomStream(1);
            double[] ratios = [.. Enumerable.Range(0, 4000).Select(_ => start(random)).Select(filter => Math.Exp(Series.Values.Sum(_ => filter.Next(random)) - Kalman(0.5, 0.9)))];
            Assert.Equal(1, Stats.Mean(ratios), 4 * Stats.Sd(ratios) / Math.Sqrt(ratios.Length));
            Assert.InRange(Stats.Sd(ratios), 0.01, 1);
        });
    }

    [Theory]
    [InlineData("poisson", 0)]
    [InlineData("poisson", 40)]
    [InlineData("negative-binomial", 7)]
    [InlineData("lognormal", 0)]
    public void Guided_draws_integrate_the_observation_model(string name, int value)
    {
        var (density, random) = (new CellDensity(Observation.Named(name), new(value, 2, 1.5), 0.5), new RandomStream(1));
        double Probability(double z) => name == "poisson" ? Poisson.PMF(2 * Math.Exp(z), value) : name == "lognormal" ? Normal.CDF(z, 0.5, Math.Log(0.75)) : NegativeBinomial.PMF(4, 4 / (4 + (2 * Math.Exp(z))), value);
        var exact = Enumerable.Range(-4000, 8000).Select(i => 1.5 + (i / 1000.0)).Sum(z => Normal.PDF(1.5, 0.8, z) * Probability(z) / 1000);
        double[] weights = [.. Enumerable.Range(0, 20000).Select(i => Math.Exp(density.Guide(1.5, 0.8, random.Normal(), out _)))];
        Assert.Equal(exact, Stats.Mean(weights), 4 * Stats.Sd(weights) / Math.Sqrt(weights.Length));
    }

    [Fact]
    public void The_posterior_and_the_future_scores_agree_with_the_exact_ones()
    {
        var grid = (from i in Enumerable.Range(0, 150) from j in Enumerable.Range(0, 150) select (B: ((i + 0.5) / 75) - 1, Sigma: (j + 0.5) / 60)).ToArray();
        double[] Weights(int censuses) => Array.ConvertAll(grid, p => Math.Exp(Kalman(p.B, p.Sigma, censuses) - (p.Sigma * p.Sigma / 2)));
        var weights = Weights(Series.Censuses);
        var result = Numbers("fit", Write(TidyCensus.Write(new("", "", [.. Series.ToRows()], Measure.Density))), "--model", Gompertz.Model.Name, "--set", "scale=1", "--set", "sigma_obs=0.3").First;
        foreach (var (name, values) in new[] { ("b", Array.ConvertAll(grid, p => p.B)), ("sigma", Array.ConvertAll(grid, p => p.Sigma)) })
        {
            var mean = Stats.Dot(weights, values) / weights.Sum();
            Targets.AssertAgrees(name, result["parameters"][name], mean, Math.Sqrt(Stats.Dot(weights, Array.ConvertAll(values, value => Math.Pow(value - mean, 2))) / weights.Sum()), 0);
        }

        var year = Series.FirstYear + 15;
        var past = Gompertz.Model.Pasts([Series], new() { Set = ["scale=1", "sigma_obs=0.3"] }, [year], new(1), Work.Serial)[0];
        Assert.Equal(Math.Log(Weights(32).Sum() / Weights(30).Sum()), FutureScores.Of(past, Series.Between(Series.FirstYear, year), Series.Between(year, year + 1), new(2)).Average(), 0.1);
    }

    [Fact]
    public void A_new_model_in_one_file_gets_every_command()
    {
        var census = Simulated(Gompertz.Model.Name, "--durations", "18", "--set", "sigma=0.8", "--site-counts", "2");
        Assert.Equal(0, Reported("sweep", "gompertz", "--vary", "b=-0.9:0.9:7").Exit);
        Assert.Equal(0, Reported("simulate", "gompertz", "--like", census, "--set", "sigma=0.05").Exit);
        Assert.Contains("cannot describe these data", PdfText);
        Assert.Equal(0, Reported("compare", census, "--models", "gompertz,seasonal-ar").Exit);
        Assert.Equal(4, ResultFolder.Read(Out).Result.Results[0].Comparison.Ranking.Count);
        Assert.Equal(0, Reported("fit", census, "--model", "gompertz", "--forecast", "3").Exit);
        Assert.All(["pooled into one regional series", "It is stable", "Do independent runs agree?", "chance of a peak", "summer coefficient s1"], words => Assert.Contains(words, PdfText, StringComparison.OrdinalIgnoreCase));
        Assert.Equal(13, File.ReadAllLines(Path.Combine(Out, "forecast.csv")).Length);
    }

    [Fact]
    public void No_census_informs_its_own_or_an_earlier_prediction()
    {
        double[][] Scores(double last) => [.. CompareAnalysis.Run(new("a", "", [.. Series.ToRows().Select(row => row.Year == Series.FirstYear + 18 ? row with { Density = last } : row)], Measure.Density),
            new() { Models = Gompertz.Model.Name + ",seasonal-ar" }, new(2)).Result.Results[0].Comparison.Ranking.OrderBy(score => score.Model).Select(score => score.ByYear)];
        Assert.All(Scores(1).Zip(Scores(1e-4)), pair =>
        {
            Assert.Equal(pair.First[..^2], pair.Second[..^2]);
            Assert.True(pair.Second[^2] + Math.Log(1e-8) < pair.First[^2] - 3);
        });
    }

    [Fact]
    public void The_checked_coefficients_are_the_least_squares_ones()
    {
        var result = Numbers("fit", Files.Demo, "--draws", "50").First;
        Assert.All(["s1", "s2", "w1", "w2"], name => Assert.Equal((double)result["least_squares"][name]["estimate"], (double)result["checks"][name]["observed"], 1e-9));
    }

    [Theory]
    [InlineData("annual-ar --site-counts 2 --durations 16")]
    [InlineData("sine-logistic --site-counts 2 --durations 5")]
    public void Every_kind_of_census_gets_a_forecast(string simulation)
    {
        var census = Simulated(simulation.Split(' '));
        Assert.Equal(0, Reported("fit", census, "--forecast", "2").Exit);
        var forecast = ResultFolder.Read(Out).Result.Results[0].Forecast;
        Assert.Equal(2, forecast.Peak.Length);
        Assert.InRange(forecast.Hindcast.Coverage.Upper, 0.85, 1);
        Assert.Equal(0, Reported("simulate", simulation.Split(' ')[0], "--like", census).Exit);
    }

    [Fact]
    public void What_cannot_be_fitted_or_scored_is_refused_with_the_reason()
    {
        Numbers("compare", Files.Demo, "--models", "seasonal-ar,annual-ar").Refuses("annual-ar cannot be scored on the same observations");
        Numbers("fit", Files.Demo, "--model", "territorial", "--observation", "exact").Refuses("noisy");
        Numbers("fit", Files.Demo, "--model", "territorial", "--prior", "Bn=uniform(1,2)").Refuses("\"Bm\"");
        Numbers("fit", Files.Demo, "--model", "territorial", "--set", "sigma=0", "--set", "scale=1000").Refuses("lost all its particles at spring 1991", "count was", "Bm =");
    }

    private static Panel MakeSeries()
    {
        var settings = Setting.Resolve(SimulateAnalysis.SettingsOf(Gompertz.Model), ["sigma=0.9", "scale=1"]);
        var panel = SimulateAnalysis.Census(Gompertz.Model, settings, Observation.Lognormal, 1, 20, new(1));
        panel.Values[7] = double.NaN;
        return panel;
    }

    private static double Kalman(double b, double sigma, int censuses = 40)
    {
        var (mean, variance, log) = (0.0, 1.0, 0.0);
        for (var k = 1 - (2 * MechanisticModel.BurnIn); k < censuses; k++)
        {
            (mean, variance) = (b * mean, (b * b * variance) + (sigma * sigma / 2));
            if (k >= 0 && Series.Values[k] > 0)
            {
                var (y, total) = (Math.Log(Series.Values[k]), variance + 0.09);
                (log, mean, variance) = (log + Normal.PDFLn(mean, Math.Sqrt(total), y) - y, mean + (variance / total * (y - mean)), variance * 0.09 / total);
            }
        }

        return log;
    }
}
