using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.SineLogistic;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;
using VoleFit.Tests.Models;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class Recovery(ITestOutputHelper output)
{
    private static readonly Work AllCores = new(Environment.ProcessorCount);

    [Theory]
    [InlineData("poisson")]
    [InlineData("lognormal")]
    public void Sine_logistic_calibration_ranks_are_uniform(string name)
    {
        Observation observation = Observation.Named(name);

        double pValue = Calibration.Run(random => DrawSineStudy(observation, random), output.WriteLine);

        Assert.InRange(pValue, Calibration.LeastPValue, double.MaxValue);
    }

    /// <summary>Turchin and Ostfeld's estimates and design.</summary>
    [Theory]
    [InlineData("exact", "least-squares", true)]
    [InlineData("poisson", "bayes", true)]
    [InlineData("poisson", "least-squares", false)]
    public void Intervals_cover_the_published_estimates(string observation, string method, bool shouldCover)
    {
        var model = new SineLogisticModel();
        Dictionary<string, double> settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), ["censuses=19"]);
        Parameter[] published = [SineParameters.Rmax, SineParameters.Epsilon, SineParameters.Omega, SineParameters.G];

        Estimation FitStudy(int study)
        {
            var random = new RandomStream(study + 1);
            Panel panel = Trapping.Census(model, settings, Observation.Named(observation), sites: 9, years: 2, random);
            var options = new Options { Method = method, Seed = study + 1 };
            return PopulationFit.Run(model, Censuses.Table(panel), options, Work.Serial).Result.Fit.Estimation;
        }

        Estimation[] fits = AllCores.Map(200, FitStudy);

        List<double> coverages = [];
        foreach (Parameter parameter in published)
        {
            Estimate[] estimates = Array.ConvertAll(fits, fit => fit[parameter]);
            int covering = estimates.Count(estimate => Covers(estimate, parameter, settings[parameter.Name]));
            double coverage = covering / (double)estimates.Length;
            double median = Stats.Median(estimates.Select(estimate => estimate.Middle));
            string subject = $"{observation} {method} {parameter.Name}";
            output.WriteLine($"{subject}: covers {coverage:P1}, median estimate {median:G3}");
            coverages.Add(coverage);
        }

        if (shouldCover)
        {
            Assert.All(coverages, coverage => Assert.InRange(coverage, 0.9, 0.99));
        }
        else
        {
            Assert.InRange(coverages.Min(), 0, 0.8);
        }
    }

    /// <summary>Differences and effects come from the fit of two lags, so four are left out here and below.</summary>
    [Fact]
    public void A_split_claims_no_change_where_there_was_none()
    {
        static bool ClaimsChange(int study)
        {
            CensusTable census = Censuses.Seasonal(sites: 4, years: 40, seed: study + 1);
            return FitOf(census, new Options { Split = 2011, Order = 2 })
                .Differences.Any(difference => difference.Clear);
        }

        int claims = AllCores.Map(100, ClaimsChange).Count(claimed => claimed);
        output.WriteLine($"{claims} of 100 claimed a change");

        // The 99% point of a binomial with the promised rate of 5%.
        Assert.InRange(claims, 0, 11);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Intervals_cover_a_covariates_effect(double local)
    {
        const double TrueEffect = -0.02;

        Summary EffectPerUnit(int study)
        {
            string text = CovariateAndPriorTests.SnowyCensus(new RandomStream(study + 1), local);
            CensusTable census = Files.Census(text, new ReadingOptions { Covariates = ["snow"] });
            Fit fit = FitOf(census, new Options { Covariate = ["snow:winter"], Order = 2 }).Populations[0].Fit;
            return fit.Estimation.Posterior.Parameters[fit.Covariates.Single().PerUnit];
        }

        Summary[] effects = AllCores.Map(100, EffectPerUnit);

        int covering = effects.Count(effect => effect.Q025 < TrueEffect && effect.Q975 > TrueEffect);
        double mean = effects.Average(effect => effect.Mean);
        output.WriteLine($"local {local}: {covering} of 100 cover; mean estimate {mean:F4}");
        Assert.InRange(covering, 89, 100);
    }

    private static FitResult FitOf(CensusTable census, Options options) =>
        (FitResult)FitAnalysis.Run(census, options, Work.Serial).Result;

    private static bool Covers(Estimate estimate, Parameter parameter, double truth)
    {
        // A phase is the same a whole year later, so it is taken in the year of its estimate.
        double years = parameter.Shape == PosteriorShape.Circular ? Math.Round(estimate.Middle - truth) : 0;
        double nearest = truth + years;
        return estimate.Low <= nearest && nearest <= estimate.High;
    }

    private static CalibrationStudy DrawSineStudy(Observation observation, RandomStream random)
    {
        const int CensusCount = 14;
        const double Level = 20;

        DateOnly[] dates = [.. Enumerable.Range(0, CensusCount).Select(DateWithOneLongGap)];
        Panel design = Panel.Empty(["a", "b"], 2000, perYear: 12, CensusCount, Measure.Count) with { Dates = dates };
        Array.Fill(design.Values, 1);
        var blank = new SineStateSpace(design, observation, new Options(), Level);

        double[] truth = [.. blank.Priors.Select(prior => prior.Draw(random))];
        float[] starts = [.. blank.Nodes.Select(_ => (float)blank.First.Draw(random))];
        double[] logAbundance = blank.Rerun(new Snapshot(truth, starts), random);

        double scale = blank.ObservationScale(truth);
        double Trap(double log) => observation.Draw(Math.Clamp(log, -100, 100), 1, scale, random);
        Panel panel = design with { Values = Array.ConvertAll(logAbundance, Trap) };

        bool hasExtremes = panel.Values.Any(value => value is > 500 or (> 0 and < 1e-3));
        if (hasExtremes || panel.Zeros > 0.4 * panel.Trapped)
        {
            return null;
        }

        var model = new SineStateSpace(panel, observation, new Options(), Level);
        return new(truth, blank.Names, model.NewTarget);
    }

    private static DateOnly DateWithOneLongGap(int census)
    {
        int gap = census > 8 ? 60 : 0;
        return new DateOnly(2000, 1, 1).AddDays((24 * census) + gap);
    }
}
