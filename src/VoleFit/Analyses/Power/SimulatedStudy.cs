using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Models.SeasonalAr;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One study of a power analysis: a census from a scenario's prior, and what each method makes of it.</summary>
internal static class SimulatedStudy
{
    /// <summary>Keeps a runaway's abundance finite.</summary>
    private const double MostDeviation = 200;

    /// <summary>The predator is the truth in studies of an even number, and vegetation in the others.</summary>
    public static Study Run(
        IReadOnlyList<ScenarioPrior> priors,
        StudyDesign design,
        int number,
        RandomStream random,
        Work work
    )
    {
        ScenarioPrior truth = priors[number % 2];
        string trueName = truth.Scenario.Name;
        string otherName = priors[1 - (number % 2)].Scenario.Name;
        Panel census = Simulate(truth, design, random);
        var study = new Study(
            census.Sites.Length,
            census.Years,
            number + 1,
            trueName,
            Verdict.Undecided,
            0,
            SignRule(census)
        );
        if (!Variation.IsIn(census))
        {
            return study;
        }

        EvidenceTest test = EvidenceTest.Run(priors, census, ParticleBudget.Light, random, work);
        var factor = BayesFactor.Of(test[trueName].At(PriorScale.Chosen), test[otherName].At(PriorScale.Chosen));
        return study with { Verdict = test.Verdict.Name, LogBayesFactor = factor.Log };
    }

    /// <summary>Counts are Poisson about the scenario's own noisy log abundance; an index is that abundance itself.</summary>
    private static Panel Simulate(ScenarioPrior scenario, StudyDesign design, RandomStream random)
    {
        Panel panel = design.Panel;
        ScenarioPrior prior = scenario.For(panel.Sites.Length);
        var point = new double[prior.Dimension];
        prior.Draw(point, PriorScale.Chosen, random);
        double[] deviations = prior.System(prior.Values(point)).RunSites(panel.Sites.Length, panel.Censuses, random);
        double limit = panel.Zeros > 0 ? panel.Limit : 0;

        double Observe(double deviation, int cell)
        {
            double log = design.Means[cell] + Math.Clamp(deviation, -MostDeviation, MostDeviation);
            double expected = panel.Efforts[cell] * Math.Exp(log);
            return expected switch
            {
                double.NaN => double.NaN,
                _ when panel.Measure == Measure.Count => random.Count(expected),
                _ => expected < limit ? 0 : expected,
            };
        }

        return panel with
        {
            GivenOffset = null,
            Values = [.. deviations.Select(Observe)],
        };
    }

    /// <summary>The thesis's rule: a significantly positive w2 contradicts the predator.</summary>
    private static string SignRule(Panel census)
    {
        LeastSquaresEstimate? w2 = SeasonalLeastSquares.Fit(census)?.Estimates[SeasonalParameters.W2];
        return w2?.Estimate > Thresholds.ChanceDeviations * w2?.Se ? Criteria.Vegetation : Criteria.Predator;
    }
}
