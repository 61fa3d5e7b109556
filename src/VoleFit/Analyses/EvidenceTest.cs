using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Scenarios;

namespace VoleFit.Analyses;

/// <summary>How much computing a test gets: the pilot's particles, then runs of so many particles, added up to <c>Rounds</c> times.</summary>
internal sealed record Effort(int Pilot, int Runs, int Particles, int Rounds, double WantedError)
{
    public static Effort Full { get; } = new(2400, 16, 640, 4, 0.2);

    /// <summary>For each of a power analysis's many studies.</summary>
    public static Effort Light { get; } = new(520, 4, 160, 2, double.PositiveInfinity);
}

/// <summary>Weighs scenarios on one panel, with more particles while their error could change the verdict.</summary>
internal sealed record EvidenceTest(IReadOnlyList<ScenarioEvidence> Scenarios, Verdict Verdict)
{
    public static ScenarioPrior[] Priors(IReadOnlyList<Scenario> scenarios, double scale, RandomStream random, Work work) =>
        work.Map(scenarios.Count, i => new ScenarioPrior(scenarios[i], scale, random.Branch(i)));

    public static EvidenceTest Run(IReadOnlyList<ScenarioPrior> priors, Panel panel, Effort effort, RandomStream random, Work work)
    {
        ScenarioEvidence[] all = work.Map(priors.Count, i => new ScenarioEvidence(priors[i], panel, effort.Pilot, random.Branch(i), work), "exploring the scenarios");
        Verdict? verdict = null;
        for (int round = 0; round < effort.Rounds; round++)
        {
            foreach (ScenarioEvidence one in all.Where(one => verdict is not { Settled: true } || !(one.At(0).Mcse <= effort.WantedError)))
            {
                one.AddRuns(Math.Max(effort.Runs, one.Runs), effort.Particles, work, $"weighing {Words.Printable(one.Prior.Scenario.Name)}{(round > 0 ? " with more particles" : "")}");
            }

            var known = all.SelectMany(one => Enumerable.Range(0, 3).Select(scale => ((one.Prior.Scenario.Name, scale), one.At(scale)))).ToDictionary();
            verdict = Verdict.Of((name, scale) => known[(name, scale)]);
        }

        return new(all, verdict!);
    }

    public ScenarioEvidence this[string name] => Scenarios.First(one => one.Prior.Scenario.Name == name);
}
