using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Summaries;
using Xunit.Abstractions;

namespace VoleFit.Tests.Validation;

/// <summary>How often the band of a path holds the truth, when the scenario and the assumed summer are right.</summary>
[Trait("Category", "Validation")]
public class SummerPathCoverage(ITestOutputHelper output)
{
    private const int Studies = 200;
    private const double Assumed = 0.4;
    private const double Nominal = 0.95;

    private static readonly double[] Summers = [0.2, Assumed, 0.6, 0.8];

    [Theory]
    [InlineData("predator")]
    [InlineData("vegetation")]
    public void The_band_holds_the_true_path(string scenario)
    {
        var random = new RandomStream(1);
        var prior = new ScenarioPrior(ScenarioFile.BuiltIn(scenario), scale: 1, random.Branch(Studies));
        var studies = Work.Serial.Map(Studies, study => Study(prior, random.Branch(study)));

        List<double> coverages = [];
        foreach (double summer in Summers)
        {
            int step = Array.IndexOf(studies[0].Path.SummerLengths, summer);
            double alpha1 = studies.Average(one => Holds(one.Path.Alpha1, step, one.Truth.Alpha1(summer)));
            double alpha2 = studies.Average(one => Holds(one.Path.Alpha2, step, one.Truth.Alpha2(summer)));
            output.WriteLine($"{scenario} at {summer}: alpha1 {alpha1:F3}, alpha2 {alpha2:F3}");
            coverages.AddRange(alpha1, alpha2);
        }

        double error = Math.Sqrt(Nominal * (1 - Nominal) / Studies);
        Assert.All(coverages, coverage => Assert.Equal(Nominal, coverage, 3 * error));
    }

    private static double Holds(Bands bands, int step, double truth) =>
        bands.Q025[step] <= truth && truth <= bands.Q975[step] ? 1 : 0;

    /// <summary>Thirty years of an index at one site, from a draw of the prior.</summary>
    private static (ThesisAlphas Truth, SummerPath Path) Study(ScenarioPrior prior, RandomStream random)
    {
        var point = new double[prior.Dimension];
        prior.Draw(point, PriorScale.Chosen, random);
        double[] truth = prior.Values(point);
        Panel design = Panel.Empty(["site"], 1991, 2, 60, Measure.Density);
        double[] logs = prior.System(truth).RunSites(1, design.Censuses, random);
        Panel census = design with { Values = Array.ConvertAll(logs, Math.Exp) };

        ParticleBudget budget = ParticleBudget.Full;
        var evidence = new ScenarioEvidence(prior, census, budget.Pilot, random.Branch(0), Work.Serial);
        evidence.AddRuns(budget.Runs / 4, budget.Particles, Work.Serial);
        SeasonalMechanism[] draws = Array.ConvertAll(evidence.Draws(2000), draw => prior.Mechanism(draw));
        return (RatesOf(prior.Mechanism(truth)), SummerPaths.Of(prior.Scenario, draws, Assumed));
    }

    private static ThesisAlphas RatesOf(SeasonalMechanism mechanism)
    {
        double[] rates = [.. SeasonalMechanism.AllEffects.Select(effect => mechanism.Rate(effect, Assumed))];
        return new(rates[0], rates[1], rates[2], rates[3], rates[4], rates[5], rates[6], rates[7]);
    }
}
