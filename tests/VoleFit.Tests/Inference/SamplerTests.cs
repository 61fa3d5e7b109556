using MathNet.Numerics.Distributions;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;

namespace VoleFit.Tests.Inference;

public unsafe class SamplerTests
{
    [Fact]
    public void Recovers_closed_form_moments_of_a_skewed_and_correlated_target()
    {
        var posterior = Sampler.Run(() => new GammaAndNormal(), ["gamma", "normal"], 4, 4000, new(1), new(2));
        Assert.True(posterior.Converged);
        Assert.Equal(3, posterior["gamma"].Average(), 4 * posterior.Diagnostics[0].McseMean);
        Assert.Equal(MathNet.Numerics.SpecialFunctions.DiGamma(3), posterior["normal"].Average(), 4 * posterior.Diagnostics[1].McseMean);
        var below = posterior["gamma"].Count(value => value < Gamma.InvCDF(3, 1, 0.05)) / 16000.0;
        Assert.Equal(0.05, below, 4 * Math.Sqrt(0.05 * 0.95 / posterior.Diagnostics[0].EssTail));
    }

    [Theory]
    [InlineData("poisson")]
    [InlineData("negative-binomial")]
    [InlineData("lognormal")]
    public void A_transition_allocates_nothing(string name)
    {
        var observation = Observation.Named(name);
        var chain = new Chain(new PeriodicModel(SeasonalSystem.Equations, [Targets.Ragged(6, 20, 2, observation, 1)], observation).NewTarget(), new(1));
        chain.WarmUp(200, 0.85, () => { });

        // The runtime itself may allocate once, when it recompiles a method.
        Assert.Equal(0, Enumerable.Range(0, 5).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 20; i++)
            {
                chain.Move();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }));
    }

    [Fact]
    public void Vector_normals_pass_a_Kolmogorov_Smirnov_test()
    {
        var values = new double[50_001];
        new RandomStream(1).FillNormal(values);
        Array.Sort(values);
        Assert.InRange(values.Select((value, i) => Math.Abs(Normal.CDF(0, 1, value) - ((i + 0.5) / values.Length))).Max() * Math.Sqrt(values.Length), 0, 1.95);
    }

    /// <summary>exp(x) ~ Gamma(3, 1), and y ~ N(x, 0.1).</summary>
    private sealed class GammaAndNormal : ITarget
    {
        private double x, y;

        public int Dimension => 2;

        public int DenseDimension => 2;

        public void Start(Span<double> position, Span<double> scale, RandomStream random)
        {
            random.FillNormal(position);
            scale.Fill(0.1);
        }

        public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
        {
            (x, y) = (position[0], position[1]);
            (gradient[0], gradient[1]) = (3 - Math.Exp(x) + (100 * (y - x)), -100 * (y - x));
            return (3 * x) - Math.Exp(x) - (50 * (y - x) * (y - x));
        }

        public void Learn()
        {
        }

        public void Renew()
        {
        }

        public double[] Parameters() => [Math.Exp(x), y];

        public float[] States() => [];
    }
}
