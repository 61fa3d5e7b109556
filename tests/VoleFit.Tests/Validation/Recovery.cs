using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;
using VoleFit.Tests.Models;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

[Trait("Category", "Validation")]
public class Recovery(ITestOutputHelper output)
{
    private static readonly Work All = new(Environment.ProcessorCount);

    [Theory]
    [InlineData("poisson")]
    [InlineData("lognormal")]
    public void Sine_logistic_calibration_ranks_are_uniform(string name) => Assert.InRange(Calibration.Run(random =>
    {
        var observation = Observation.Named(name);
        var panel = Panel.Empty(["a", "b"], 2000, 12, 14, Measure.Count) with { Dates = [.. Enumerable.Range(0, 14).Select(k => new DateOnly(2000, 1, 1).AddDays((24 * k) + (k > 8 ? 60 : 0)))] };
        Array.Fill(panel.Values, 1);
        var blank = new SineStateSpace(panel, observation, new(), level: 20);
        var truth = blank.Priors.Select(prior => prior.Draw(random)).ToArray();
        var z = blank.Rerun(new(truth, [.. blank.Nodes.Select(_ => (float)blank.First.Draw(random))]), random);
        panel = panel with { Values = [.. z.Select(state => observation.Draw(Math.Clamp(state, -100, 100), 1, blank.ObservationScale(truth), random))] };
        var wild = panel.Values.Any(value => value is > 500 or (> 0 and < 1e-3)) || panel.Zeros > 0.4 * panel.Trapped;
        return wild ? null : (truth, blank.Names, new SineStateSpace(panel, observation, new(), level: 20).NewTarget);
    }, output.WriteLine), 0.005, double.MaxValue);

    /// <summary>Turchin and Ostfeld's estimates and design.</summary>
    [Theory]
    [InlineData("exact", "least-squares", true)]
    [InlineData("poisson", "bayes", true)]
    [InlineData("poisson", "least-squares", false)]
    public void Intervals_cover_the_published_estimates(string observation, string method, bool should)
    {
        var model = new SineLogisticModel();
        var settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), ["censuses=19"]);
        var fits = All.Map(200, i => Fit(model, SimulateAnalysis.Census(model, settings, Observation.Named(observation), 9, 2, new(i + 1)), new() { Method = method, Seed = i + 1 }));
        var shares = new[] { "rmax", "epsilon", "omega", "g" }.Select(name =>
        {
            var intervals = fits.Select(fit => fit.Parameters?[name] is { } s ? (s.Q025, s.Median, s.Q975) : (fit.LeastSquares[name].Lower.Value, fit.LeastSquares[name].Estimate, fit.LeastSquares[name].Upper.Value)).ToArray();
            var share = intervals.Average(one => settings[name] + (name == "omega" ? Math.Round(one.Item2 - settings[name]) : 0) is var truth && one.Item1 <= truth && truth <= one.Item3 ? 1.0 : 0);
            output.WriteLine($"{observation} {method} {name}: covers {share:P1}, median estimate {Stats.Median(intervals.Select(one => one.Item2)):G3}");
            return share;
        }).ToArray();
        Assert.All(should ? shares : [shares.Min()], share => Assert.InRange(share, should ? 0.9 : 0, should ? 0.99 : 0.8));
    }

    [Fact]
    public void A_split_claims_no_change_where_there_was_none()
    {
        var model = new SeasonalModel();
        var settings = Setting.Resolve(SimulateAnalysis.SettingsOf(model), []);
        var claims = All.Map(100, i => FitAnalysis.Run(Table(SimulateAnalysis.Census(model, settings, Observation.Poisson, 4, 40, new(i + 1))), new() { Split = 2011 }, Work.Serial).Result.Differences.Any(one => one.Clear));
        output.WriteLine($"{claims.Count(claim => claim)} of 100 claimed a change");

        // The 99% point of a binomial with the promised rate of 5%.
        Assert.InRange(claims.Count(claim => claim), 0, 11);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Intervals_cover_a_covariates_effect(double local)
    {
        var effects = All.Map(100, i => FitAnalysis.Run(Files.Census(CovariateAndPriorTests.SnowyCensus(new(i + 1), local), new() { Covariates = ["snow"] }),
            new() { Covariate = ["snow:winter"] }, Work.Serial).Result.Results[0].Parameters["effect_snow_w_per_unit"]);
        var covered = effects.Count(s => s.Q025 < -0.02 && s.Q975 > -0.02);
        output.WriteLine($"local {local}: {covered} of 100 cover; mean estimate {effects.Average(s => s.Mean):F4}");
        Assert.InRange(covered, 89, 100);
    }

    private static CensusTable Table(Panel panel) => new("simulated", "", [.. panel.ToRows()], panel.Measure);

    private static ModelResult Fit(IFittable model, Panel panel, Options options) => FitAnalysis.One(model, Table(panel), options, Work.Serial).Result;
}
