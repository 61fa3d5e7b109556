using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models.Scenarios;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Weighs scenarios on one panel, with more particles while their error could change the verdict.</summary>
internal sealed record EvidenceTest(IReadOnlyList<ScenarioEvidence> Scenarios, Verdict Verdict)
{
    public ScenarioEvidence this[string name] => Scenarios.First(one => one.Scenario.Name == name);

    /// <summary>They do not depend on the census, so every population and simulated study can share them.</summary>
    public static ScenarioPrior[] Priors(
        IReadOnlyList<Scenario> scenarios,
        double scale,
        RandomStream random,
        Work work
    ) => work.Map(scenarios.Count, scenario => new ScenarioPrior(scenarios[scenario], scale, random.Branch(scenario)));

    public static EvidenceTest Run(
        IReadOnlyList<ScenarioPrior> priors,
        Panel panel,
        ParticleBudget budget,
        RandomStream random,
        Work work
    )
    {
        ScenarioEvidence Explore(int scenario) =>
            new(priors[scenario], panel, budget.Pilot, random.Branch(scenario), work);

        ScenarioEvidence[] all = work.Map(priors.Count, Explore, "exploring the scenarios");
        foreach (ScenarioEvidence one in all)
        {
            one.AddRuns(budget.Runs, budget.Particles, work, Weighing(one));
        }

        Verdict verdict = Judge(all);
        for (int round = 1; round < budget.Rounds; round++)
        {
            foreach (ScenarioEvidence one in all)
            {
                if (!verdict.Settled || !IsPrecise(one, budget))
                {
                    one.AddRuns(one.Runs, budget.Particles, work, $"{Weighing(one)} with more particles");
                }
            }

            verdict = Judge(all);
        }

        return new(all, verdict);
    }

    private static string Weighing(ScenarioEvidence one) => $"weighing {Words.Printable(one.Scenario.Name)}";

    private static bool IsPrecise(ScenarioEvidence one, ParticleBudget budget) =>
        one.At(PriorScale.Chosen).Mcse <= budget.WantedError;

    /// <summary>The rule asks for each evidence several times, and each takes a pass over all the particles.</summary>
    private static Verdict Judge(ScenarioEvidence[] all)
    {
        Dictionary<string, Evidence[]> byScale = [];
        foreach (ScenarioEvidence one in all)
        {
            byScale.Add(one.Scenario.Name, [.. EffectPrior.Scales.Select(scale => one.At(scale))]);
        }

        return Verdict.Of((name, scale) => byScale[name][(int)scale]);
    }
}
