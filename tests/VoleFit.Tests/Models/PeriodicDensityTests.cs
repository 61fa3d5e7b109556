using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;

namespace VoleFit.Tests.Models;

public class PeriodicDensityTests
{
    public static TheoryData<string, int> Designs =>
        new()
        {
            { "poisson", 1 },
            { "poisson", 2 },
            { "poisson", 9 },
            { "negative-binomial", 1 },
            { "negative-binomial", 5 },
            { "lognormal", 1 },
            { "lognormal", 9 },
        };

    [Theory]
    [MemberData(nameof(Designs))]
    public void Gradient_matches_finite_differences(string observation, int sites) =>
        Targets.AssertGradient(Model(observation, sites).NewTarget(), seed: sites);

    // Rounding in the density is larger here, since an exact observation has a precision of 1e8.
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Gradient_matches_finite_differences_under_exact_observation(int sites) =>
        Targets.AssertGradient(Model("exact", sites).NewTarget(), seed: sites, step: 1e-3, tolerance: 1e-3);

    [Theory]
    [MemberData(nameof(Designs))]
    public void Every_vector_width_gives_the_plain_answer(string observation, int sites)
    {
        PeriodicModel model = Model(observation, sites);
        AssertSameGradientAsOneLane<NativeLanes>(model);
        AssertSameGradientAsOneLane<EightLanes>(model);
    }

    /// <summary>
    /// With Gaussian errors the whitening is exact, so the density is the dense marginal likelihood times standard
    /// normals, up to a constant.
    /// </summary>
    [Theory]
    [InlineData("lognormal")]
    [InlineData("exact")]
    public void One_site_agrees_with_a_dense_multivariate_normal(string name)
    {
        Panel withZeros = Targets.Ragged(1, 16, 2, Observation.Lognormal, 3);
        Panel panel = withZeros with { Values = [.. withZeros.Values.Select(value => value + 0.7)] };
        var model = new PeriodicModel(SeasonalSystem.Equations, [panel], Observation.Named(name));
        ITarget target = model.NewTarget();

        double ConstantAt(int seed)
        {
            double[] position = target.Start(seed);
            double logDensity = target.At(position).Value;
            double ofNormals = -position.Skip(model.Layout.FirstMean).Sum(normal => normal * normal) / 2;
            double[] draw = target.Parameters();
            double marginal = DenseLogLikelihood(panel, model.Names.Zip(draw).ToDictionary());
            return logDensity - ofNormals - LogPriorWithJacobian(model, position, draw) - marginal;
        }

        double[] constants = [.. Enumerable.Range(1, 4).Select(ConstantAt)];
        Assert.All(constants, constant => Assert.Equal(constants[0], constant, 1e-4));
    }

    [Theory]
    [InlineData(7, 0.5)]
    [InlineData(3000, 1e-3)]
    [InlineData(40, 1e-9)]
    public void The_negative_binomial_term_keeps_its_digits(int count, double v)
    {
        double plainLog = Enumerable.Range(0, count).Sum(j => Math.Log(1 + (j * v)));
        double plainSlope = Enumerable.Range(0, count).Sum(j => j / (1 + (j * v)));

        (double log, double slope) = Special.LogRising(count, v);

        Assert.Equal(1, log / plainLog, 1e-6);
        Assert.Equal(1, slope / plainSlope, 1e-6);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(0.5)]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    public void The_negative_binomial_terms_add_up_in_lanes(double v)
    {
        double[] counts = [0, 1, 2, 7, 7, 15, 16, 17, 17, 40, 3000];
        double[] terms = [.. counts.SelectMany(count => Enumerable.Range(0, (int)count)).Select(j => (double)j)];

        (double log, double slope) = new RisingSum<NativeLanes>(counts).At(v);

        Assert.Equal(1, log / terms.Sum(j => Math.Log(1 + (j * v))), 1e-8);
        Assert.Equal(1, slope / terms.Sum(j => j / (1 + (j * v))), 1e-8);
    }

    [Fact]
    public void The_censoring_term_is_smooth_far_into_the_tail() =>
        Assert.Equal(Math.Log(Normal.CDF(0, 1, -31)), Special.LogNormalCdf(-31).Log, 1e-6);

    private static PeriodicModel Model(string name, int sites)
    {
        Observation observation = Observation.Named(name);
        return new(SeasonalSystem.Equations, [Targets.Ragged(sites, 14, 2, observation, 7)], observation);
    }

    private static void AssertSameGradientAsOneLane<T>(PeriodicModel model)
        where T : unmanaged, ILanes<T>
    {
        ITarget plain = model.NewTarget<OneLane>();
        ITarget wide = model.NewTarget<T>();
        double[] plainPosition = plain.Start(1);
        int rows = model.Steps + model.System.Period;
        int firstSite = plainPosition.Length - (model.Sites * rows);

        // One lane has its normals site after site. A wider block has each row of all its sites together.
        int WidePlace(int place)
        {
            if (place < firstSite)
            {
                return place;
            }

            (int site, int row) = Math.DivRem(place - firstSite, rows);
            (int block, int lane) = Math.DivRem(site, T.Count);
            return firstSite + (((block * rows) + row) * T.Count) + lane;
        }

        var widePosition = new double[wide.Dimension];
        for (int place = 0; place < plainPosition.Length; place++)
        {
            widePosition[WidePlace(place)] = plainPosition[place];
        }

        double[] expected = plain.At(plainPosition).Gradient;
        double[] actual = wide.At(widePosition).Gradient;
        for (int place = 0; place < expected.Length; place++)
        {
            Assert.Equal(expected[place], actual[WidePlace(place)], 1e-8);
        }
    }

    private static double LogPriorWithJacobian(PeriodicModel model, double[] position, double[] draw)
    {
        double total = 0;
        for (int place = 0; place < model.Layout.FirstMean; place++)
        {
            Prior prior = model.Priors[place];
            total += prior.LogDensity(draw[place]) + Math.Log(prior.Constrain(position[place]).Slope);
        }

        return total;
    }

    /// <summary>Of the trapped censuses' logs, with the states and both seasonal means integrated out.</summary>
    private static double DenseLogLikelihood(Panel panel, Dictionary<string, double> draw)
    {
        const double MeanVariance = 9;
        double errorVariance = Math.Pow(draw.GetValueOrDefault("sigma_obs"), 2);
        Matrix<double> ofDeviations = CovarianceOfDeviations(panel.Censuses, draw);
        int[] seen = [.. Enumerable.Range(0, panel.Censuses).Where(census => panel.Values[census] > 0)];

        double Covariance(int i, int j)
        {
            bool sameSeason = panel.SeasonOf(seen[i]) == panel.SeasonOf(seen[j]);
            double ofMeans = sameSeason ? MeanVariance : 0;
            double ofErrors = i == j ? errorVariance : 0;
            return ofDeviations[seen[i], seen[j]] + ofMeans + ofErrors;
        }

        var factor = CreateMatrix.Dense(seen.Length, seen.Length, Covariance).Cholesky();
        var logs = CreateVector.Dense(seen.Length, i => Math.Log(panel.Values[seen[i]]) - panel.Centre);
        return -(factor.DeterminantLn + (logs * factor.Solve(logs))) / 2;
    }

    /// <summary>The equations say A e = noise, so the deviations e have the covariance A⁻¹ Var(noise) A⁻ᵀ.</summary>
    private static Matrix<double> CovarianceOfDeviations(int censuses, Dictionary<string, double> draw)
    {
        const double InitialVariance = 4;
        var equations = CreateMatrix.DenseIdentity<double>(censuses);
        var noise = CreateMatrix.DenseDiagonal(censuses, censuses, InitialVariance);
        for (int k = 2; k < censuses; k++)
        {
            string season = k % 2 == 0 ? "w" : "s";
            equations[k, k - 1] = -1 - draw[$"{season}1"];
            equations[k, k - 2] = -draw[$"{season}2"];
            noise[k, k] = Math.Pow(draw[$"sigma_{season}"], 2);
        }

        Matrix<double> inverse = equations.Inverse();
        return inverse * noise * inverse.Transpose();
    }
}
