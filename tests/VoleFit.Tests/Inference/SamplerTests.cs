using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using VoleFit.Inference;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;

namespace VoleFit.Tests.Inference;

public class SamplerTests
{
    [Fact]
    public void Recovers_closed_form_moments_of_a_skewed_and_correlated_target()
    {
        Posterior posterior = Sampler.Run(
            () => new GammaAndNormal(),
            ["gamma", "normal"],
            chains: 4,
            draws: 4000,
            new RandomStream(1),
            new Work(Threads: 2)
        );

        Diagnostics ofGamma = posterior.Diagnostics[0];
        Diagnostics ofNormal = posterior.Diagnostics[1];
        Assert.True(posterior.Converged);
        Assert.Equal(3, posterior["gamma"].Average(), 4 * ofGamma.McseMean);
        Assert.Equal(SpecialFunctions.DiGamma(3), posterior["normal"].Average(), 4 * ofNormal.McseMean);

        double fifthPercentile = Gamma.InvCDF(3, 1, 0.05);
        double shareBelow = posterior["gamma"].Count(value => value < fifthPercentile) / 16000.0;
        Assert.Equal(0.05, shareBelow, 4 * Math.Sqrt(0.05 * 0.95 / ofGamma.EssTail));
    }

    [Theory]
    [InlineData("poisson")]
    [InlineData("negative-binomial")]
    [InlineData("lognormal")]
    public void A_transition_allocates_nothing(string name)
    {
        var observation = Observation.Named(name);
        var panel = Targets.Ragged(sites: 6, censuses: 20, perYear: 2, observation, seed: 1);
        var model = new PeriodicModel(SeasonalSystem.Equations, [panel], observation);
        var chain = new Chain(model.NewTarget(), new RandomStream(1));
        chain.WarmUp(iterations: 200, acceptance: 0.85, tick: () => { });

        // The runtime itself may allocate once, when it recompiles a method.
        long leastBytes = Enumerable.Range(0, 5).Min(_ => BytesAllocatedByMoves(chain));

        Assert.Equal(0, leastBytes);
    }

    [Fact]
    public void Vector_normals_pass_a_Kolmogorov_Smirnov_test()
    {
        var values = new double[50_001];
        new RandomStream(1).FillNormal(values);
        Array.Sort(values);

        var gaps = values.Select((value, rank) => Math.Abs(Normal.CDF(0, 1, value) - ((rank + 0.5) / values.Length)));

        Assert.InRange(gaps.Max() * Math.Sqrt(values.Length), 0, 1.95);
    }

    private static long BytesAllocatedByMoves(Chain chain)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 20; i++)
        {
            chain.Move();
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>exp(x) ~ Gamma(3, 1), and y ~ N(x, 0.1).</summary>
    private sealed class GammaAndNormal : ITarget
    {
        private double x;
        private double y;

        public int Dimension => 2;

        public int DenseDimension => 2;

        public void Start(Span<double> position, Span<double> scale, RandomStream random)
        {
            random.FillNormal(position);
            scale.Fill(0.1);
        }

        public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
        {
            x = position[0];
            y = position[1];
            gradient[0] = 3 - Math.Exp(x) + (100 * (y - x));
            gradient[1] = -100 * (y - x);
            return (3 * x) - Math.Exp(x) - (50 * (y - x) * (y - x));
        }

        public void Learn() { }

        public void Renew() { }

        public double[] Parameters() => [Math.Exp(x), y];

        public float[] States() => [];
    }
}
