using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Requests;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class LinearCalibration(ITestOutputHelper output)
{
    [Theory]
    [InlineData("poisson", 3, 0)]
    [InlineData("negative-binomial", 3, 0)]
    [InlineData("lognormal", 3, 0)]
    [InlineData("lognormal", 3, 2)]
    [InlineData("exact", 3, 0)]
    public void Ranks_are_uniform(string observation, int sites, double limit)
    {
        Design design = Design.Seasonal(Observation.Named(observation), sites) with { DetectionLimit = limit };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    [Fact]
    public void Ranks_are_uniform_with_traps_that_fill()
    {
        Design design = Design.Annual(Observation.Binomial, sites: 1) with { Effort = 50, Centre = -1 };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    /// <summary>Runs of full traps bound abundance on one side only, and such censuses are slow to fit.</summary>
    [Fact]
    public void Ranks_are_uniform_where_few_censuses_fill_every_trap()
    {
        Design design = Design.Annual(Observation.Binomial, sites: 1) with { Effort = 50, Centre = -1, MostFull = 2 };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    /// <summary>Where the sites switch together, no census has both methods.</summary>
    [Theory]
    [InlineData("negative-binomial", "common", 0, 0)]
    [InlineData("lognormal", "regional", 2, 2)]
    public void Ranks_are_uniform_with_a_change_of_traps(string observation, string dynamics, int stagger, double limit)
    {
        PeriodicSystem equations = AnnualSystem.Equations(2, Enum.Parse<SiteDynamics>(dynamics, ignoreCase: true));
        Design design = Design.Annual(Observation.Named(observation), sites: 3) with
        {
            System = equations,
            DetectionLimit = limit,
            UsesNewTraps = (site, census) => census >= 7 + (stagger * site),
        };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    [Fact]
    public void Ranks_are_uniform_with_a_lagged_covariate()
    {
        Design design = Design.Annual(Observation.Poisson, sites: 3) with { SeedsLag = 1 };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    /// <summary>One site is quick to fit, so it gets a sharper test.</summary>
    [Fact]
    public void Ranks_are_uniform_at_one_site()
    {
        Design design = Design.Seasonal(Observation.Poisson, sites: 1);

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine, 5 * Calibration.UsualFits);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    [Theory]
    [InlineData("negative-binomial", 2, "regional")]
    [InlineData("poisson", 4, "regional")]
    [InlineData("poisson", 4, "common")]
    [InlineData("lognormal", 2, "regional")]
    public void Ranks_are_uniform_for_each_order_and_dynamics(string observation, int order, string dynamics)
    {
        PeriodicSystem equations = SeasonalSystem.Of(order, Enum.Parse<SiteDynamics>(dynamics, ignoreCase: true));
        Design design = Design.Seasonal(Observation.Named(observation), sites: 3) with { System = equations };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    [Theory]
    [InlineData("poisson", 3, "common")]
    [InlineData("poisson", 3, "regional")]
    [InlineData("lognormal", 1, "common")]
    public void Annual_ranks_are_uniform(string observation, int sites, string dynamics)
    {
        PeriodicSystem equations = AnnualSystem.Equations(2, Enum.Parse<SiteDynamics>(dynamics, ignoreCase: true));
        Design design = Design.Annual(Observation.Named(observation), sites) with { System = equations };

        double pValue = Calibration.Run(design.DrawStudy, output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    [Fact]
    public void An_error_in_the_density_is_caught()
    {
        Design design = Design.Seasonal(Observation.Poisson, sites: 3);

        double pValue = Calibration.Run(random => WithFault(design.DrawStudy(random)), output.WriteLine);

        Assert.InRange(pValue, 0, 1e-6);
    }

    private static CalibrationStudy WithFault(CalibrationStudy study) =>
        study is null ? null : study with { NewTarget = () => new Faulty(study.NewTarget()) };

    private sealed record Design(PeriodicSystem System, int PerYear, int Censuses, Observation Observation, int Sites)
    {
        private const double ShareOfGaps = 0.1;

        /// <summary>A value below it is recorded as zero.</summary>
        public double DetectionLimit { get; init; }

        public double Effort { get; init; } = 1;

        /// <summary>Of the priors on mean log abundance.</summary>
        public double Centre { get; init; } = 2;

        /// <summary>Data with more censuses that fill every trap are drawn again.</summary>
        public int MostFull { get; init; } = int.MaxValue;

        /// <summary>Of a site and a census, if the traps were changed.</summary>
        public Func<int, int, bool> UsesNewTraps { get; init; }

        /// <summary>In years, if seeds act on growth. Within the order, no step lacks a value.</summary>
        public int? SeedsLag { get; init; }

        public static Design Seasonal(Observation observation, int sites) =>
            new(SeasonalSystem.Equations, PerYear: 2, Censuses: 24, observation, sites);

        public static Design Annual(Observation observation, int sites) =>
            new(AnnualSystem.Equations(2), PerYear: 1, Censuses: 16, observation, sites);

        public CalibrationStudy DrawStudy(RandomStream random)
        {
            Panel panel = EmptyPanel();
            var options = new Options();
            if (SeedsLag is int lag)
            {
                panel = panel with { Covariates = [("seeds", [.. panel.Values.Select(_ => random.Normal())])] };
                options = options with { Covariate = [$"seeds:lag={lag}"] };
            }

            var model = new PeriodicModel(System, [panel], Observation, centre: Centre, options);
            double[] truth = model.Complete([.. model.Priors.Select(prior => prior.Draw(random))]);
            double[] logAbundance = model.Rerun(WithSeeds(model.NewStart(truth, random), model), random);
            double logFactor = UsesNewTraps is null ? 0 : truth[model.Names.ToList().IndexOf("catchability_new")];
            for (int cell = 0; cell < logAbundance.Length; cell++)
            {
                double seen = logAbundance[cell] + (panel.Methods?.OfCell[cell] == 1 ? logFactor : 0);
                panel.Values[cell] = Trap(seen, model.ObservationScale(truth), random);
            }

            bool isTooFull = panel.Values.Count(value => value == Effort) > MostFull;
            return IsWild(panel) || isTooFull ? null : new(truth, model.Names, model.NewTarget);
        }

        /// <summary>A rule on the data alone leaves the posterior of each data set that passes unchanged.</summary>
        private static bool IsWild(Panel panel)
        {
            bool hasExtremes = panel.Values.Any(value => value is > 1e5 or (> 0 and < 1e-5));
            return hasExtremes || panel.Zeros > 0.6 * panel.Trapped;
        }

        /// <summary>The lag is taken and the column standardised here, apart from the code under test.</summary>
        private Snapshot WithSeeds(Snapshot start, PeriodicModel model)
        {
            if (SeedsLag is not int lag)
            {
                return start;
            }

            double[] seeds = model.Panel.Covariates[0].Values;
            int[] cells = [.. Enumerable.Range(0, seeds.Length).Where(cell => cell % Censuses >= lag * PerYear)];
            double[] earlier = Array.ConvertAll(cells, cell => seeds[cell - (lag * PerYear)]);
            double mean = Stats.Mean(earlier);
            double perUnit = start.Parameters[model.Layout.Effect(0)] / Stats.Sd(earlier);
            foreach ((int cell, double value) in cells.Zip(earlier))
            {
                start.States[model.StateLayout.Input(cell / Censuses, cell % Censuses)] = (float)(
                    perUnit * (value - mean)
                );
            }

            return start;
        }

        private TrappingMethods Methods()
        {
            int MethodOf(int cell) => UsesNewTraps(cell / Censuses, cell % Censuses) ? 1 : 0;
            return new("trap", ["old", "new"], [.. Enumerable.Range(0, Sites * Censuses).Select(MethodOf)]);
        }

        private Panel EmptyPanel()
        {
            string[] sites = [.. Enumerable.Range(0, Sites).Select(site => $"{site}")];
            Measure measure = Observation.NeedsCounts ? Measure.Count : Measure.Density;
            return Panel.Empty(sites, 2000, PerYear, Censuses, measure) with
            {
                GivenLimit = DetectionLimit,
                Methods = UsesNewTraps is null ? null : Methods(),
                Efforts = [.. Enumerable.Repeat(Effort, Sites * Censuses)],
            };
        }

        private double Trap(double logAbundance, double scale, RandomStream random)
        {
            double value = Observation.Draw(Math.Clamp(logAbundance, -100, 100), Effort, scale, random);
            if (random.NextDouble() < ShareOfGaps)
            {
                return double.NaN;
            }

            return value < DetectionLimit ? 0 : value;
        }
    }

    /// <summary>Leaves out two of the 33 normalising terms of the winter noise.</summary>
    private sealed class Faulty(ITarget right) : ITarget
    {
        private const int PlaceOfWinterNoise = 4;

        public int Dimension => right.Dimension;

        public int DenseDimension => right.DenseDimension;

        public void Start(Span<double> position, Span<double> scale, RandomStream random) =>
            right.Start(position, scale, random);

        public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
        {
            (double sigma, double slope, _) = Prior.HalfNormal(1).Constrain(position[PlaceOfWinterNoise]);
            double logDensity = right.Evaluate(position, gradient);
            gradient[PlaceOfWinterNoise] += 2 * slope / sigma;
            return logDensity + (2 * Math.Log(sigma));
        }

        public void Learn() => right.Learn();

        public void Renew() => right.Renew();

        public double[] Parameters() => right.Parameters();

        public float[] States() => right.States();
    }
}
