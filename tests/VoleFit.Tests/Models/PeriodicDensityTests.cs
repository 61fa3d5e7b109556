using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;

namespace VoleFit.Tests.Models;

public class PeriodicDensityTests
{
    public static TheoryData<string, int> Designs => new()
    {
        { "poisson", 1 }, { "poisson", 2 }, { "poisson", 9 }, { "negative-binomial", 1 }, { "negative-binomial", 5 }, { "lognormal", 1 }, { "lognormal", 9 },
    };

    [Theory]
    [MemberData(nameof(Designs))]
    public void Gradient_matches_finite_differences(string observation, int sites) => Targets.AssertGradient(Model(observation, sites).NewTarget(), sites);

    // Rounding in the density is larger here, since an exact observation has a precision of 1e8.
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Gradient_matches_finite_differences_under_exact_observation(int sites) => Targets.AssertGradient(Model("exact", sites).NewTarget(), sites, 1e-3, 1e-3);

    [Theory]
    [MemberData(nameof(Designs))]
    public void Every_vector_width_gives_the_plain_answer(string observation, int sites)
    {
        var model = Model(observation, sites);
        var plain = model.NewTarget<OneLane>();
        var x = plain.Start(1);
        var expected = plain.At(x).Gradient;
        int length = model.Steps + 2, head = x.Length - (sites * length);
        foreach (var (wide, lanes) in new[] { (model.NewTarget<NativeLanes>(), NativeLanes.Count), (model.NewTarget<EightLanes>(), 8) })
        {
            int Place(int i) => i < head ? i : head + ((i - head) / length / lanes * length * lanes) + ((i - head) % length * lanes) + ((i - head) / length % lanes);
            var y = new double[wide.Dimension];
            for (var i = 0; i < x.Length; i++)
            {
                y[Place(i)] = x[i];
            }

            var actual = wide.At(y).Gradient;
            Assert.All(Enumerable.Range(0, x.Length), i => Assert.Equal(expected[i], actual[Place(i)], 1e-8));
        }
    }

    /// <summary>With Gaussian errors the whitening is exact, so the density is the dense marginal likelihood times standard normals.</summary>
    [Theory]
    [InlineData("lognormal")]
    [InlineData("exact")]
    public void One_site_agrees_with_a_dense_multivariate_normal(string name)
    {
        var panel = Targets.Ragged(1, 16, 2, Observation.Lognormal, 3);
        panel = panel with { Values = [.. panel.Values.Select(value => value + 0.7)] };
        var model = new PeriodicModel(SeasonalSystem.Equations, [panel], Observation.Named(name));
        var target = model.NewTarget();
        var gaps = Enumerable.Range(1, 4).Select(seed =>
        {
            var x = target.Start(seed);
            var value = target.At(x).Value + (x.Skip(model.Mean).Sum(u => u * u) / 2);
            var p = model.Names.Zip(target.Parameters()).ToDictionary();
            var prior = Enumerable.Range(0, model.Mean).Sum(j => model.Priors[j].LogDensity(p[model.Names[j]]) + Math.Log(model.Priors[j].Constrain(x[j]).Slope));
            var steps = CreateMatrix.Dense(16, 16, (k, j) => k == j ? 1 : k < 2 ? 0
                : j == k - 1 ? -1 - p[k % 2 == 0 ? "w1" : "s1"] : j == k - 2 ? -p[k % 2 == 0 ? "w2" : "s2"] : 0).Inverse();
            var states = steps * CreateMatrix.DenseDiagonal(16, 16, k => k < 2 ? 4 : Math.Pow(p[k % 2 == 0 ? "sigma_w" : "sigma_s"], 2)) * steps.Transpose();
            var seen = Enumerable.Range(0, 16).Where(k => panel.Values[k] > 0).ToArray();
            var covariance = CreateMatrix.Dense(seen.Length, seen.Length, (i, j) =>
                states[seen[i], seen[j]] + (seen[i] % 2 == seen[j] % 2 ? 9 : 0) + (i == j ? Math.Pow(p.GetValueOrDefault("sigma_obs"), 2) : 0)).Cholesky();
            var y = CreateVector.Dense(seen.Length, i => Math.Log(panel.Values[seen[i]]) - panel.Centre);
            return value - prior + ((covariance.DeterminantLn + (y * covariance.Solve(y))) / 2);
        }).ToArray();
        Assert.All(gaps, gap => Assert.Equal(gaps[0], gap, 1e-4));
    }

    [Theory]
    [InlineData(7, 0.5)]
    [InlineData(3000, 1e-3)]
    [InlineData(40, 1e-9)]
    public void The_negative_binomial_term_keeps_its_digits(int count, double v)
    {
        var (log, slope) = Special.LogRising(count, v);
        Assert.Equal(1, log / Enumerable.Range(0, count).Sum(j => Math.Log(1 + (j * v))), 1e-6);
        Assert.Equal(1, slope / Enumerable.Range(0, count).Sum(j => j / (1 + (j * v))), 1e-6);
    }

    [Fact]
    public void The_censoring_term_is_smooth_far_into_the_tail() => Assert.Equal(Math.Log(Normal.CDF(0, 1, -31)), Special.LogNormalCdf(-31).Log, 1e-6);

    private static PeriodicModel Model(string name, int sites) =>
        new(SeasonalSystem.Equations, [Targets.Ragged(sites, 14, 2, Observation.Named(name), 7)], Observation.Named(name));
}
