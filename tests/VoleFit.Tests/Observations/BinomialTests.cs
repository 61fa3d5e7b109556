using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Periodic;
using VoleFit.Observations;

namespace VoleFit.Tests.Observations;

public class BinomialTests : Scratch
{
    private const int Traps = 100;

    private static string FullTraps => Files.Dataset("simulated-full-traps.csv");

    [Theory]
    [InlineData(0, -2, 0.6)]
    [InlineData(37, -0.5, 0.3)]
    [InlineData(Traps, 1.2, 0.5)]
    public void The_density_is_MathNets_beta_binomial(int count, double z, double scale)
    {
        double chance = 1 - Math.Exp(-Math.Exp(z));
        double k = 1 / (scale * scale);

        double ours = Observation.Binomial.LogDensity(new(count, Traps), z, scale);

        Assert.Equal(BetaBinomial.PMFLn(Traps, k, k * (1 - chance) / chance, count), ours, 1e-9);
    }

    [Theory]
    [InlineData(0, Traps, -2, 0.6)]
    [InlineData(3, 7.5, -0.5, 2.5)]
    [InlineData(37, Traps, -0.5, 0.3)]
    [InlineData(37, Traps, 3, 0.3)]
    [InlineData(37, Traps, -0.5, 1e-5)]
    [InlineData(2, 5000, -9, 0.4)]
    [InlineData(Traps, Traps, 1.2, 0.5)]
    public void The_derivatives_are_those_of_the_density(int count, double traps, double z, double scale)
    {
        const double Step = 1e-4;
        var cell = new Cell(count, traps);
        double LogAt(double state) => Observation.Binomial.LogDensity(cell, state, scale);
        double SlopeAt(double state) => Observation.Binomial.Derivatives(cell, state, scale).Slope;
        double slope = (LogAt(z + Step) - LogAt(z - Step)) / (2 * Step);
        double curvature = (SlopeAt(z - Step) - SlopeAt(z + Step)) / (2 * Step);

        StateDerivatives ours = Observation.Binomial.Derivatives(cell, z, scale);

        Assert.Equal(slope, ours.Slope, 1e-5 * (1 + Math.Abs(slope)));
        Assert.Equal(curvature, ours.Curvature, 1e-5 * (1 + Math.Abs(curvature)));
    }

    [Theory]
    [InlineData(-300, 0.5)]
    [InlineData(-30, 1e-4)]
    [InlineData(-4.6, 0.5)]
    [InlineData(0.3, 0.05)]
    [InlineData(5.4, 3)]
    [InlineData(900, 0.5)]
    public void The_kernel_in_lanes_agrees_with_the_plain_density(double z, double scale)
    {
        Cell[] cells = [new(0, 20), new(1, 1), Cell.Untrapped, new(37, 92.5), new(Traps, Traps), new(400, 3000)];
        var block = new CellBlock<NativeLanes>(cells.Length, species: 1, (step, _) => cells[step]);
        static double[] Evaluate(BlockDensity<NativeLanes> density, int steps, double z, double scale)
        {
            // A kernel may leave out a constant, so each is taken against the same point.
            var zBar = new NativeLanes[steps];
            double[] scaleBar = [0];
            double origin = density.LogDensity(new NativeLanes[steps], [1], zBar, [0]);
            double log = density.LogDensity([.. Enumerable.Repeat(NativeLanes.Of(z), steps)], [scale], zBar, scaleBar);
            return [log - origin, scaleBar[0], .. zBar.Select(NativeLanes.Sum)];
        }

        double[] plain = Evaluate(
            new PlainBlockDensity<NativeLanes>(Observation.Binomial, block),
            cells.Length,
            z,
            scale
        );
        double[] fast = Evaluate(Observation.Binomial.NewBlockDensity(block), cells.Length, z, scale);

        Assert.All(plain.Zip(fast), pair => Assert.Equal(pair.First, pair.Second, 1e-6 * (1 + Math.Abs(pair.First))));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_models_gradient_matches_finite_differences(int sites)
    {
        Panel ragged = Targets.Ragged(sites, censuses: 12, perYear: 1, Observation.Binomial, seed: 3);
        Panel panel = ragged with { Efforts = [.. ragged.Values.Select(count => count > 6 ? count : 6.5)] };

        var model = new PeriodicModel(AnnualSystem.Equations(2), [panel], Observation.Binomial);

        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Fact]
    public void Without_scatter_it_is_the_binomial()
    {
        double ours = Observation.Binomial.LogDensity(new(60, Traps), z: 0, scale: 1e-9);

        Assert.Equal(Binomial.PMFLn(1 - Math.Exp(-1), Traps, 60), ours, 1e-9);
    }

    [Fact]
    public void With_traps_to_spare_it_is_the_negative_binomial()
    {
        var cell = new Cell(7, Effort: 1e6);

        double ours = Observation.Binomial.LogDensity(cell, z: -12, scale: 0.5);

        Assert.Equal(Observation.NegativeBinomial.LogDensity(cell, z: -12, scale: 0.5), ours, 1e-4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void Draws_have_the_mean_and_variance_of_the_beta_binomial(double scale)
    {
        const int Draws = 40_000;
        double chance = 1 - Math.Exp(-1);
        double correlation = scale * scale * chance / (1 + (scale * scale * chance));
        double variance = Traps * chance * (1 - chance) * (1 + ((Traps - 1) * correlation));
        var random = new RandomStream(1);

        double[] counts =
        [
            .. Enumerable.Range(0, Draws).Select(_ => Observation.Binomial.Draw(0, Traps, scale, random)),
        ];

        Assert.Equal(Traps * chance, Stats.Mean(counts), 4 * Math.Sqrt(variance / Draws));
        Assert.Equal(variance, Stats.Variance(counts), 4 * variance * Math.Sqrt(2.0 / Draws));
    }

    [Fact]
    public void The_warning_on_full_traps_names_a_cure_that_ends_it()
    {
        Assert.Contains("--observation binomial", Run.Volefit("inspect", FullTraps).Error);

        Run cured = Numbers("fit", FullTraps, "--observation", "binomial");

        Assert.Equal(0, cured.Exit);
        Assert.DoesNotContain("were full", cured.Error);
    }

    [Fact]
    public void The_test_of_drivers_does_not_pretend_to_allow_for_them() =>
        Numbers("test", Files.Demo, "--observation", "binomial").Refuses("traps that fill");

    [Theory]
    [InlineData("year,count,effort\n2001,3,5\n2002,9,5", "line 3", "a catch of 9 with an effort of 5")]
    [InlineData("year,count\n2001,3\n2002,9", "line 2", "no effort")]
    public void More_catches_than_traps_are_refused_at_their_line(string text, params string[] words) =>
        Numbers("fit", Write(text), "--observation", "binomial").Refuses([.. words, "single trap nights"]);
}
