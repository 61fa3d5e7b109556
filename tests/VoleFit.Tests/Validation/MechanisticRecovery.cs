using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.Observations;

using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class MechanisticRecovery(ITestOutputHelper output) : Scratch
{
    private static readonly Work All = new(Environment.ProcessorCount);

    /// <summary>On 20 years of Poisson counts. Every free parameter is drawn from its prior, or else rejecting wild counts would bias the test.</summary>
    [Theory]
    [InlineData("contest-scramble")]
    [InlineData("territorial")]
    [InlineData("vole-weasel")]
    public void Intervals_cover_the_truth_and_are_narrower_than_the_prior(string name)
    {
        var model = Catalogue.Find<MechanisticModel>(name, "fitted");
        var scale = Prior.LogNormal(model.Settings.Single(setting => setting.Name == "scale").Default, 1);
        (string Name, Prior Prior)[] priors = [.. model.Free, ("sigma", Prior.HalfNormal(1)), ("scale", scale)];
        var fits = All.Map(60, i =>
        {
            var random = new RandomStream(i + 1);
            while (true)
            {
                var truth = priors.ToDictionary(free => free.Name, free => free.Name == "s" && name == "contest-scramble" ? Math.Round(free.Prior.Draw(random)) : free.Prior.Draw(random));
                var settings = Setting.With(SimulateAnalysis.SettingsOf(model), truth);
                Panel panel = null;
                if (Record.Exception(() => panel = SimulateAnalysis.Census(model, settings, Observation.Poisson, 1, 20, random)) is null && panel.Zeros < 0.3 * panel.Trapped && panel.Values.Max() < 2000)
                {
                    var fit = new MechanisticFit(model, panel, new() { Prior = [$"scale={scale}"] });
                    var posterior = fit.Sample(2, 2000, random, Work.Serial);
                    return fit.Names.Select((p, j) => (Name: p, Truth: settings[p], Sorted: Stats.Sorted(posterior[p]), Prior: fit.Priors[j])).Select(one => (one.Name,
                        Covers: Stats.Quantile(one.Sorted, 0.05) <= one.Truth && one.Truth <= Stats.Quantile(one.Sorted, 0.95),
                        Width: (Stats.Quantile(one.Sorted, 0.95) - Stats.Quantile(one.Sorted, 0.05)) / (one.Prior.Quantile(0.95) - one.Prior.Quantile(0.05)))).ToArray();
                }
            }
        });
        var shares = fits.SelectMany(fit => fit).GroupBy(one => one.Name).Select(p => (p.Key, Covers: p.Average(one => one.Covers ? 1.0 : 0), Width: p.Average(one => one.Width))).ToArray();
        output.WriteLine($"{name}: " + string.Join("; ", shares.Select(p => $"{p.Key} covers {p.Covers:P0}, width {p.Width:F2}")));
        Assert.All(shares, p => Assert.True(p.Covers >= 0.8 && p.Width < 1, p.Key));
    }

    [Theory]
    [InlineData("seasonal-ar", "s1=-0.1 s2=-0.65 w1=0.7 w2=-1 sigma_s=0.35 sigma_w=0.5")]
    [InlineData("contest-scramble", "c=0.9 s=5 sigma=0.15 effort=1000")]
    public void Compare_puts_the_true_model_first(string name, string settings)
    {
        var gaps = All.Map(20, i =>
        {
            var ranking = CompareAnalysis.Run(Simulate(name, settings, 35, i), new() { Models = "seasonal-ar,contest-scramble" }, Work.Serial).Result.Results[0].Comparison.Ranking;
            double[] gap = [.. ranking.Single(score => score.Model == name).ByYear.Zip(ranking.Single(score => score.Model != name && !score.Naive).ByYear, (own, other) => own - other)];
            return gap.Sum() / (Stats.Sd(gap) * Math.Sqrt(gap.Length));
        });
        output.WriteLine($"{name}: first or tied in {gaps.Count(gap => gap > -2)} of 20, clearly first in {gaps.Count(gap => gap > 2)}");
        Assert.InRange(gaps.Count(gap => gap > -2), 18, 20);
        Assert.InRange(gaps.Count(gap => gap > 2), 10, 20);
    }

    [Theory]
    [InlineData("seasonal-ar", "effort=1000")]
    [InlineData("territorial", "effort=1000")]
    public void One_year_forecast_intervals_cover_nine_in_ten(string name, string settings)
    {
        var model = Catalogue.Find<IFittable>(name, "fitted");
        var coverage = All.Map(16, i =>
        {
            var panel = Panel.Of(Simulate(name, settings, 30, i));
            var years = VoleFit.Checks.Forecasts.Targets(panel, 20);
            return VoleFit.Checks.Forecasts.Back(panel, years, model.Pasts([panel], new(), years, new(1), Work.Serial), new(2), Work.Serial).Coverage.Value;
        }).Average();
        output.WriteLine($"{name}: 90% intervals cover {coverage:P1} of 640 censuses");
        Assert.InRange(coverage, 0.85, 0.95);
    }

    [SharedFact]
    public void Each_converges_on_Kilpisjarvi() =>
        Assert.All(["contest-scramble", "territorial", "vole-weasel"], name => Assert.Equal(0, Numbers("fit", Files.Shared("data/kilpisjarvi.csv"), "--model", name).Exit));

    private static CensusTable Simulate(string name, string settings, int years, int seed)
    {
        var model = Catalogue.Find<ICensusSource>(name, "simulated");
        var panel = SimulateAnalysis.Census(model, Setting.Resolve(SimulateAnalysis.SettingsOf(model), settings.Split(' ')), Observation.Poisson, 1, years, new(seed + 1));
        return new("simulated", "", [.. panel.ToRows()], panel.Measure);
    }
}
