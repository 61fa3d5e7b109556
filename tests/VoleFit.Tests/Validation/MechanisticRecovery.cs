using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class MechanisticRecovery(ITestOutputHelper output) : Scratch
{
    private static readonly Work AllThreads = new(Environment.ProcessorCount);

    /// <summary>
    /// On 20 years of Poisson counts. Every free parameter is drawn from its prior, or else rejecting wild counts would
    /// bias the test.
    /// </summary>
    [Theory]
    [InlineData("contest-scramble")]
    [InlineData("territorial")]
    [InlineData("vole-weasel")]
    public void Intervals_cover_the_truth_and_are_narrower_than_the_prior(string name)
    {
        var model = Catalogue.Find<MechanisticModel>(name, "fitted");

        var studies = AllThreads.Map(60, study => Recover(model, new RandomStream(study + 1)));

        var intervals = studies.SelectMany(study => study);
        Recovered[] parameters = [.. intervals.GroupBy(interval => interval.Name).Select(Averaged)];
        var figures = parameters.Select(one => $"{one.Name} covers {one.Coverage:P0}, width {one.Width:F2}");
        output.WriteLine($"{name}: {string.Join("; ", figures)}");
        Assert.All(parameters, one => Assert.True(one.Coverage >= 0.8 && one.Width < 1, one.Name));
    }

    [Theory]
    [InlineData("seasonal-ar", "s1=-0.1 s2=-0.65 w1=0.7 w2=-1 sigma_s=0.35 sigma_w=0.5")]
    [InlineData("contest-scramble", "c=0.9 s=5 sigma=0.15 effort=1000")]
    public void Compare_puts_the_true_model_first(string name, string settings)
    {
        var leads = AllThreads.Map(20, study => LeadInStandardErrors(name, Simulate(name, settings, 35, study)));

        var firstOrTied = leads.Count(lead => lead > -2);
        var clearlyFirst = leads.Count(lead => lead > 2);
        output.WriteLine($"{name}: first or tied in {firstOrTied} of 20, clearly first in {clearlyFirst}");
        Assert.InRange(firstOrTied, 18, 20);
        Assert.InRange(clearlyFirst, 10, 20);
    }

    [Theory]
    [InlineData("seasonal-ar", "effort=1000")]
    [InlineData("territorial", "effort=1000")]
    public void One_year_forecast_intervals_cover_nine_in_ten(string name, string settings)
    {
        var model = Catalogue.Find<IFittable>(name, "fitted");

        var coverage = AllThreads.Map(16, CoverageIn).Average();

        output.WriteLine($"{name}: 90% intervals cover {coverage:P1} of 640 censuses");
        Assert.InRange(coverage, 0.85, 0.95);

        double CoverageIn(int study)
        {
            var panel = Panel.Of(Simulate(name, settings, 30, study));
            var years = Forecasts.Targets(panel, 20);
            var fits = model.Pasts([panel], new(), years, new(1), Work.Serial);
            return Forecasts.Back(panel, years, fits, new(2), Work.Serial).Coverage.Value;
        }
    }

    [SharedFact]
    public void Each_converges_on_Kilpisjarvi()
    {
        var census = Files.Shared("data/kilpisjarvi.csv");
        string[] models = ["contest-scramble", "territorial", "vole-weasel"];
        Assert.All(models, name => Assert.Equal(0, Numbers("fit", census, "--model", name).Exit));
    }

    /// <summary>Fits one census whose parameters were drawn from the priors.</summary>
    private static Recovered[] Recover(MechanisticModel model, RandomStream random)
    {
        var usualScale = model.Settings.Single(setting => setting.Name == CensusSettings.Scale.Name).Default;
        var scalePrior = Prior.LogNormal(usualScale, 1);
        Dictionary<string, double> truth;
        Panel census;
        do
        {
            truth = DrawSettings(model, scalePrior, random);
            census = PlausibleCensus(model, truth, random);
        } while (census is null);

        var fit = new MechanisticFit(
            model,
            census,
            new() { Observation = "poisson", Prior = [$"scale={scalePrior.Text()}"] }
        );
        var posterior = fit.Sample(2, 2000, random, Work.Serial);
        return [.. fit.Names.Zip(fit.Priors, (name, prior) => Judge(name, truth[name], posterior[name], prior))];
    }

    private static Dictionary<string, double> DrawSettings(
        MechanisticModel model,
        Prior scalePrior,
        RandomStream random
    )
    {
        Dictionary<string, double> drawn = [];
        foreach (var (name, prior) in model.Free)
        {
            var value = prior.Draw(random);
            var isWhole = model.Parameters.Single(setting => setting.Name == name).Whole;
            drawn[name] = isWhole ? Math.Round(value) : value;
        }

        drawn[CensusSettings.Sigma.Name] = Prior.HalfNormal(1).Draw(random);
        drawn[CensusSettings.Scale.Name] = scalePrior.Draw(random);
        return Setting.With(SimulateAnalysis.SettingsOf(model), drawn);
    }

    /// <summary>Null if the settings are refused, or give counts that nobody would fit.</summary>
    private static Panel PlausibleCensus(MechanisticModel model, Dictionary<string, double> truth, RandomStream random)
    {
        try
        {
            var panel = Trapping.Census(model, truth, Observation.Poisson, 1, 20, random);
            var isPlausible = panel.Zeros < 0.3 * panel.Trapped && panel.Values.Max() < 2000;
            return isPlausible ? panel : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static Recovered Judge(string name, double truth, double[] draws, Prior prior)
    {
        var sorted = Stats.Sorted(draws);
        var lower = Stats.Quantile(sorted, 0.05);
        var upper = Stats.Quantile(sorted, 0.95);
        var covers = lower <= truth && truth <= upper;
        var priorWidth = prior.Quantile(0.95) - prior.Quantile(0.05);
        return new(name, Coverage: covers ? 1 : 0, Width: (upper - lower) / priorWidth);
    }

    private static Recovered Averaged(IGrouping<string, Recovered> studies)
    {
        var coverage = studies.Average(study => study.Coverage);
        var width = studies.Average(study => study.Width);
        return new(studies.Key, coverage, width);
    }

    /// <summary>How far the true model's score is ahead of its rival's.</summary>
    private static double LeadInStandardErrors(string trueModel, CensusTable census)
    {
        var options = new Options { Models = "seasonal-ar,contest-scramble" };
        var ranking = CompareAnalysis.Run(census, options, Work.Serial).Stored.Results[0].Comparison.Ranking;
        var own = ranking.Single(score => score.Model == trueModel).ByYear;
        var rival = ranking.Single(score => score.Model != trueModel && !score.Naive).ByYear;
        double[] leads = [.. own.Zip(rival, (first, second) => first - second)];
        return leads.Sum() / (Stats.Sd(leads) * Math.Sqrt(leads.Length));
    }

    private static CensusTable Simulate(string name, string assignments, int years, int study)
    {
        var model = Catalogue.Find<ICensusSource>(name, "simulated");
        var settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), assignments.Split(' '));
        var panel = Trapping.Census(model, settings, Observation.Poisson, 1, years, new(study + 1));
        return new("simulated", "", [.. panel.ToRows()], panel.Measure);
    }

    /// <summary>How often a 90% interval covers the truth, and its width as a share of the prior's.</summary>
    private sealed record Recovered(string Name, double Coverage, double Width);
}
