using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios;

/// <summary>One scenario's evidence and posterior on one panel, from independent runs that can be added to.</summary>
internal sealed class ScenarioEvidence
{
    // Each run takes the random branch with its number, so these are negative.
    private const int PilotBranch = -1;
    private const int ResamplingBranch = -2;

    private readonly Panel panel;
    private readonly RandomStream random;
    private readonly TemperingPlan plan;
    private readonly List<Run> runs = [];

    public ScenarioEvidence(ScenarioPrior prior, Panel panel, int pilotParticles, RandomStream random, Work work)
    {
        Prior = prior.For(panel.Sites.Length);
        this.panel = panel;
        this.random = random;
        plan = TemperedSampler.Plan(NewTarget(), pilotParticles, random.Branch(PilotBranch), work.Cancellation);
    }

    public ScenarioPrior Prior { get; }

    public Scenario Scenario => Prior.Scenario;

    public int Runs => runs.Count;

    public int Particles => runs.Sum(run => run.Draws.Length);

    public void AddRuns(int count, int particles, Work work, string? stage = null)
    {
        int first = runs.Count;
        runs.AddRange(work.Map(count, i => NewRun(first + i, particles, work.Cancellation), stage));
    }

    /// <summary>
    /// Each run's evidence is unbiased, so their mean is taken before the log. The error is from their spread, and the
    /// renormalising constant's.
    /// </summary>
    public Evidence At(PriorScale scale)
    {
        double[] logs = [.. runs.Select(run => LogEvidence(run, scale))];
        double logMean = Stats.LogSumExp(logs) - Math.Log(logs.Length);
        double[] relative = Array.ConvertAll(logs, log => Math.Exp(log - logMean));

        // When one run dominates, the spread of the logs tells more than that of the values, which cannot pass √runs.
        double spread = Math.Max(Stats.Variance(relative), Stats.Variance(logs));
        double variance = (spread / logs.Length) + Prior.Effects.LogKeptShareVariance(scale);
        return new(logMean, Math.Sqrt(variance));
    }

    /// <summary>Equally weighted draws of the parameters under the prior at the chosen scale.</summary>
    public double[][] Draws(int count)
    {
        double top = runs.Max(run => run.LogEvidence);
        List<double[]> draws = [];
        List<double> weights = [];
        foreach (Run run in runs)
        {
            double runWeight = Math.Exp(run.LogEvidence - top);
            foreach (double[] draw in run.Draws)
            {
                draws.Add(draw);
                weights.Add(runWeight * Prior.Effects.Weight(draw, PriorScale.Chosen));
            }
        }

        int[] chosen = Resampling.Systematic([.. weights], count, random.Branch(ResamplingBranch));
        return Array.ConvertAll(chosen, i => draws[i]);
    }

    private ScenarioTarget NewTarget() => new(Prior, PanelLikelihood.For(panel));

    private Run NewRun(int number, int particles, CancellationToken cancellation)
    {
        RandomStream stream = random.Branch(number);
        (double logEvidence, double[][] points) = TemperedSampler.Run(
            NewTarget(),
            plan,
            particles,
            stream,
            cancellation
        );
        return new Run(logEvidence, Array.ConvertAll(points, point => Prior.Values(point)));
    }

    private double LogEvidence(Run run, PriorScale scale)
    {
        double meanWeight = run.Draws.Average(draw => Prior.Effects.Weight(draw, scale));
        return run.LogEvidence + Math.Log(meanWeight);
    }

    /// <summary>One run of the sampler, under the mixture of the prior's scales.</summary>
    private sealed record Run(double LogEvidence, double[][] Draws);
}
