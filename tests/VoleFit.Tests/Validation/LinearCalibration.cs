using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class LinearCalibration(ITestOutputHelper output)
{
    [Theory]
    [InlineData("poisson", 3, 0)]
    [InlineData("poisson", 1, 0)]
    [InlineData("negative-binomial", 3, 0)]
    [InlineData("lognormal", 3, 0)]
    [InlineData("lognormal", 3, 2)]
    [InlineData("exact", 3, 0)]
    public void Ranks_are_uniform(string observation, int sites, double limit) =>
        Assert.InRange(Calibration.Run(random => Study(Observation.Named(observation), sites, limit, random, target => target), output.WriteLine), 0.005, double.MaxValue);

    [Theory]
    [InlineData("poisson", 3)]
    [InlineData("lognormal", 1)]
    public void Annual_ranks_are_uniform(string observation, int sites) => Assert.InRange(
        Calibration.Run(random => Study(Observation.Named(observation), sites, 0, random, target => target, AnnualSystem.Equations(2)), output.WriteLine), 0.005, double.MaxValue);

    [Fact]
    public void An_error_in_the_density_is_caught() =>
        Assert.InRange(Calibration.Run(random => Study(Observation.Poisson, 3, 0, random, target => new Faulty(target)), output.WriteLine), 0, 1e-6);

    private static (double[], IReadOnlyList<string>, Func<ITarget>)? Study(Observation observation, int sites, double limit, RandomStream random, Func<ITarget, ITarget> wrap, PeriodicSystem system = null)
    {
        var panel = Panel.Empty([.. Enumerable.Range(0, sites).Select(i => $"{i}")], 2000, system is null ? 2 : 1, system is null ? 24 : 16, observation.Counts ? Measure.Count : Measure.Density) with { GivenLimit = limit };
        var model = new PeriodicModel(system ?? SeasonalSystem.Equations, [panel], observation, centre: 2);
        var truth = model.Complete([.. model.Priors.Select(prior => prior.Draw(random))]);
        var z = model.Rerun(model.NewStart(truth, random), random);
        for (var cell = 0; cell < z.Length; cell++)
        {
            var value = observation.Draw(Math.Clamp(z[cell], -100, 100), 1, model.ObservationScale(truth), random);
            panel.Values[cell] = random.NextDouble() < 0.1 ? double.NaN : value < limit ? 0 : value;
        }

        // A rule on the data alone leaves the posterior of each data set that passes unchanged.
        var wild = panel.Values.Any(value => value is > 1e5 or (> 0 and < 1e-5)) || panel.Zeros > 0.6 * panel.Trapped;
        return wild ? null : (truth, model.Names, () => wrap(model.NewTarget()));
    }

    /// <summary>Leaves out two of the 33 normalising terms of the winter noise.</summary>
    private sealed unsafe class Faulty(ITarget right) : ITarget
    {
        private const int SigmaW = 4;

        public int Dimension => right.Dimension;

        public int DenseDimension => right.DenseDimension;

        public void Start(Span<double> position, Span<double> scale, RandomStream random) => right.Start(position, scale, random);

        public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
        {
            var (sigma, slope, _) = Prior.HalfNormal(1).Constrain(position[SigmaW]);
            var value = right.Evaluate(position, gradient);
            gradient[SigmaW] += 2 * slope / sigma;
            return value + (2 * Math.Log(sigma));
        }

        public void Learn() => right.Learn();

        public void Renew() => right.Renew();

        public double[] Parameters() => right.Parameters();

        public float[] States() => right.States();
    }
}
