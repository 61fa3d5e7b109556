using MathNet.Numerics.Distributions;
using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Observations;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Tests.Models;

public class MechanisticFitTests : Scratch
{
    private const int SeriesYears = 20;
    private const int SeriesCensuses = 2 * SeriesYears;
    private const double ObservationVariance = 0.09;

    private static readonly Panel Series = MakeSeries();

    /// <summary>Leaves b and sigma free.</summary>
    private static Options KnownObservation => new() { Set = ["scale=1", "sigma_obs=0.3"] };

    [Fact]
    public void The_filters_likelihood_is_unbiased_against_the_Kalman_filters()
    {
        const double B = 0.5;
        const double Sigma = 0.9;
        var plain = new MechanisticFit(Gompertz.Model, Series, KnownObservation).At([B, Sigma]);
        var tilts = new double[SeriesCensuses][];
        for (var step = 0; step < tilts.Length; step++)
        {
            // No later step would take back a favour at the last.
            tilts[step] = [step < tilts.Length - 1 ? 0.3 * Math.Sin(step) : 0];
        }

        var exact = KalmanLogLikelihood(B, Sigma);

        AssertUnbiased<OneLane>(plain, exact);
        AssertUnbiased<EightLanes>(plain with { Tilts = tilts }, exact);
    }

    [Theory]
    [InlineData("poisson", 0)]
    [InlineData("poisson", 40)]
    [InlineData("negative-binomial", 7)]
    [InlineData("lognormal", 0)]
    public void Guided_draws_integrate_the_observation_model(string name, int value)
    {
        const double PriorMean = 1.5;
        const double PriorSd = 0.8;
        const double Scale = 0.5;
        const double Size = 1 / (Scale * Scale);
        var cell = new Cell(value, Effort: 2, Limit: 1.5);
        double Probability(double z) =>
            name switch
            {
                "poisson" => Poisson.PMF(cell.Effort * Math.Exp(z), value),
                "lognormal" => Normal.CDF(z, Scale, Math.Log(cell.Limit / cell.Effort)),
                _ => NegativeBinomial.PMF(Size, Size / (Size + (cell.Effort * Math.Exp(z))), value),
            };
        var grid = Enumerable.Range(-4000, 8000).Select(i => PriorMean + (i / 1000.0));
        var exact = grid.Sum(z => Normal.PDF(PriorMean, PriorSd, z) * Probability(z) / 1000);

        var random = new RandomStream(1);
        double[] normals = [.. Enumerable.Range(0, 20000).Select(_ => random.Normal())];
        double[] states = [.. Enumerable.Repeat(PriorMean, normals.Length)];
        var logWeights = new double[normals.Length];
        var observation = Observation.Named(name);
        var guided = new GuidedCell(observation, cell, Scale, PriorSd);
        var density = observation.NewCellDensity<OneLane>();
        density.DrawGuided(guided, Lanes.Single(normals), Lanes.Single(states), Lanes.Single(logWeights));

        AssertMeanIs(exact, Array.ConvertAll(logWeights, Math.Exp));
    }

    [Fact]
    public void The_posterior_and_the_future_scores_agree_with_the_exact_ones()
    {
        var grid = ParameterGrid();
        var weights = PosteriorWeights(grid, SeriesCensuses);
        var census = Write(TidyCensus.Write(new("", "", [.. Series.ToRows()], Measure.Density)));
        var fit = Numbers("fit", census, "--model", Gompertz.Model.Name, "--set", "scale=1", "--set", "sigma_obs=0.3");

        AssertAgrees("b", Array.ConvertAll(grid, point => point.B));
        AssertAgrees("sigma", Array.ConvertAll(grid, point => point.Sigma));

        const int PastYears = 15;
        var year = Series.FirstYear + PastYears;
        var pastFit = Gompertz.Model.Pasts([Series], KnownObservation, [year], new(1), Work.Serial)[0];
        var past = Series.Between(Series.FirstYear, year);
        var scores = FutureScores.Of(pastFit, past, Series.Between(year, year + 1), new(2));
        var evidenceBefore = PosteriorWeights(grid, 2 * PastYears).Sum();
        var evidenceAfter = PosteriorWeights(grid, 2 * (PastYears + 1)).Sum();
        Assert.Equal(Math.Log(evidenceAfter / evidenceBefore), scores.Average(), 0.1);

        void AssertAgrees(string name, double[] values)
        {
            var mean = Stats.Dot(weights, values) / weights.Sum();
            var squares = Array.ConvertAll(values, value => Math.Pow(value - mean, 2));
            var sd = Math.Sqrt(Stats.Dot(weights, squares) / weights.Sum());
            Targets.AssertAgrees(name, fit.First["parameters"][name], mean, sd, 0);
        }
    }

    [Fact]
    public void A_new_model_in_one_file_gets_every_command()
    {
        var census = Simulated(Gompertz.Model.Name, "--durations", "18", "--set", "sigma=0.8", "--site-counts", "2");

        Assert.Equal(0, Reported("sweep", "gompertz", "--vary", "b=-0.9:0.9:7").Exit);

        Assert.Equal(0, Reported("simulate", "gompertz", "--like", census, "--set", "sigma=0.05").Exit);
        Assert.Contains("cannot describe these data", PdfText);

        Assert.Equal(0, Reported("compare", census, "--models", "gompertz,seasonal-ar").Exit);
        Assert.Equal(4, ResultFolder.Read(Out).Stored.Results[0].Comparison.Ranking.Count);

        Assert.Equal(0, Reported("fit", census, "--model", "gompertz", "--forecast", "3").Exit);
        string[] phrases =
        [
            "pooled into one regional series",
            "It is stable",
            "Do independent runs agree?",
            "chance of a peak",
            "summer coefficient s1",
        ];
        Assert.All(phrases, words => Assert.Contains(words, PdfText, StringComparison.OrdinalIgnoreCase));
        Assert.Equal(13, File.ReadAllLines(Path.Combine(Out, "forecast.csv")).Length);
    }

    [Fact]
    public void No_census_informs_its_own_or_an_earlier_prediction()
    {
        var usual = ScoresWithLastYearButOneAt(1);
        var crashed = ScoresWithLastYearButOneAt(1e-4);

        // A density on the index's own scale rises by 1e4 at each of the year's two censuses.
        var changeOfScale = Math.Log(1e-8);
        foreach (var (before, after) in usual.Zip(crashed))
        {
            Assert.Equal(before[..^2], after[..^2]);
            Assert.True(after[^2] + changeOfScale < before[^2] - 3);
        }
    }

    [Fact]
    public void The_checked_coefficients_are_the_least_squares_ones()
    {
        var result = Numbers("fit", Files.Demo, "--draws", "50").First;

        foreach (var name in new[] { "s1", "s2", "w1", "w2" })
        {
            var estimate = (double)result["least_squares"][name]["estimate"];
            Assert.Equal(estimate, (double)result["checks"][name]["observed"], 1e-9);
        }
    }

    [Theory]
    [InlineData("annual-ar --site-counts 2 --durations 16")]
    [InlineData("sine-logistic --site-counts 2 --durations 5")]
    public void Every_kind_of_census_gets_a_forecast(string simulation)
    {
        var arguments = simulation.Split(' ');
        var model = arguments[0];
        var census = Simulated(arguments);

        Assert.Equal(0, Reported("fit", census, "--forecast", "2").Exit);
        var forecast = ResultFolder.Read(Out).Stored.Results[0].Forecast;
        Assert.Equal(2, forecast.Peak.Length);
        Assert.InRange(forecast.Hindcast.Coverage.Upper, 0.85, 1);

        Assert.Equal(0, Reported("simulate", model, "--like", census).Exit);
    }

    [Fact]
    public void What_cannot_be_fitted_or_scored_is_refused_with_the_reason()
    {
        Run Territorial(params string[] options) => Numbers(["fit", Files.Demo, "--model", "territorial", .. options]);

        Numbers("compare", Files.Demo, "--models", "seasonal-ar,annual-ar")
            .Refuses("annual-ar cannot be scored on the same observations");
        Territorial("--observation", "exact").Refuses("noisy");
        Territorial("--prior", "Bn=uniform(1,2)").Refuses("\"Bm\"");
        Territorial("--set", "sigma=0", "--set", "scale=1000", "--observation", "poisson")
            .Refuses("lost all its particles at spring 1991", "count was", "Bm =");
    }

    private static Panel MakeSeries()
    {
        var settings = Setting.Resolve(SimulateAnalysis.SettingsOf(Gompertz.Model), ["sigma=0.9", "scale=1"]);
        var panel = Trapping.Census(Gompertz.Model, settings, Observation.Lognormal, 1, SeriesYears, new(1));
        panel.Values[7] = double.NaN;
        return panel;
    }

    private static void AssertUnbiased<T>(NoisyProcess model, double exactLogLikelihood)
        where T : unmanaged, ILanes<T>
    {
        var random = new RandomStream(1);
        var ratios = new double[4000];
        for (var run = 0; run < ratios.Length; run++)
        {
            var filter = new ParticleFilter<T>(model, 16, random, FilterMemory.LastStep);
            var logLikelihood = Series.Values.Sum(_ => filter.Next(random));
            ratios[run] = Math.Exp(logLikelihood - exactLogLikelihood);
        }

        AssertMeanIs(1, ratios);
        Assert.InRange(Stats.Sd(ratios), 0.01, 1);
    }

    /// <summary>To within four Monte Carlo errors.</summary>
    private static void AssertMeanIs(double expected, double[] draws) =>
        Assert.Equal(expected, Stats.Mean(draws), 4 * Stats.Sd(draws) / Math.Sqrt(draws.Length));

    /// <summary>The middles of cells over b from −1 to 1 and sigma from 0 to 2.5.</summary>
    private static (double B, double Sigma)[] ParameterGrid()
    {
        const int Side = 150;
        var grid = new (double B, double Sigma)[Side * Side];
        for (var cell = 0; cell < grid.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, Side);
            grid[cell] = (((row + 0.5) / 75) - 1, (column + 0.5) / 60);
        }

        return grid;
    }

    /// <summary>The prior is flat in b and half-normal in sigma.</summary>
    private static double[] PosteriorWeights((double B, double Sigma)[] grid, int censuses)
    {
        double Weight(double b, double sigma) =>
            Math.Exp(KalmanLogLikelihood(b, sigma, censuses) - (sigma * sigma / 2));
        return Array.ConvertAll(grid, point => Weight(point.B, point.Sigma));
    }

    /// <summary>For each model, in the order of their names, its score in each year.</summary>
    private static double[][] ScoresWithLastYearButOneAt(double density)
    {
        var year = Series.FirstYear + SeriesYears - 2;
        var rows = Series.ToRows().Select(row => row.Year == year ? row with { Density = density } : row);
        var census = new CensusTable("a", "", [.. rows], Measure.Density);
        var options = new Options { Models = Gompertz.Model.Name + ",seasonal-ar" };
        var ranking = CompareAnalysis.Run(census, options, new(2)).Stored.Results[0].Comparison.Ranking;
        var byName = ranking.OrderBy(score => score.Model);
        return [.. byName.Select(score => score.ByYear)];
    }

    private static double KalmanLogLikelihood(double b, double sigma, int censuses = SeriesCensuses)
    {
        var mean = 0.0;
        var variance = 1.0;
        var logLikelihood = 0.0;
        for (var step = Timeline.FirstBurnInStep; step < censuses; step++)
        {
            mean *= b;
            variance = (b * b * variance) + (sigma * sigma / 2);
            if (step >= 0 && Series.Values[step] > 0)
            {
                var logIndex = Math.Log(Series.Values[step]);
                var total = variance + ObservationVariance;

                // The density is of the index, and not of its log.
                logLikelihood = logLikelihood + Normal.PDFLn(mean, Math.Sqrt(total), logIndex) - logIndex;
                mean += variance / total * (logIndex - mean);
                variance = variance * ObservationVariance / total;
            }
        }

        return logLikelihood;
    }
}
