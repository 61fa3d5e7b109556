using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios;

/// <summary>One scenario's evidence and posterior on one panel, from independent runs that can be added to.</summary>
internal sealed class ScenarioEvidence
{
    private readonly Panel panel;
    private readonly RandomStream random;
    private readonly TemperingPlan plan;
    private readonly List<(double LogEvidence, double[][] Values)> runs = [];

    public ScenarioEvidence(ScenarioPrior prior, Panel panel, int pilotParticles, RandomStream random, Work work)
    {
        (Prior, this.panel, this.random) = (prior.For(panel.Sites.Length), panel, random);
        plan = TemperedSampler.Plan(NewTarget(), pilotParticles, random.Branch(-1), work.Cancellation);
    }

    public ScenarioPrior Prior { get; }

    public int Runs => runs.Count;

    public int Particles => runs.Sum(run => run.Values.Length);

    public void AddRuns(int count, int particles, Work work, string? stage = null)
    {
        int first = runs.Count;
        runs.AddRange(work.Map(count, i =>
        {
            (double logEvidence, double[][] points) = TemperedSampler.Run(NewTarget(), plan, particles, random.Branch(first + i), work.Cancellation);
            return (logEvidence, Array.ConvertAll(points, x => Prior.Values(x)));
        }, stage));
    }

    /// <summary>Each run's evidence is unbiased, so their mean is taken before the log. The error is from their spread, and the renormalising constant's.</summary>
    public Evidence At(int scale)
    {
        double[] logs = [.. runs.Select(run => run.LogEvidence + Math.Log(run.Values.Average(values => Prior.Weight(values, scale))))];
        double mean = Stats.LogSumExp(logs) - Math.Log(logs.Length), kept = Prior.KeptShares[scale];

        // When one run dominates, the spread of the logs tells more than that of the values, which cannot pass √runs.
        double spread = Math.Max(Stats.Variance([.. logs.Select(log => Math.Exp(log - mean))]), Stats.Variance(logs));
        return new(mean, Math.Sqrt((spread / logs.Length) + ((1 - kept) / (kept * ScenarioPrior.Tries))));
    }

    /// <summary>Equally weighted draws of the parameters under the prior at the chosen scale.</summary>
    public double[][] Draws(int count)
    {
        double top = runs.Max(run => run.LogEvidence);
        double[][] all = [.. runs.SelectMany(run => run.Values)];
        double[] weights = [.. runs.SelectMany(run => run.Values.Select(values => Math.Exp(run.LogEvidence - top) * Prior.Weight(values, 0)))];
        return Array.ConvertAll(TemperedSampler.Resample(weights, count, random.Branch(-2)), i => all[i]);
    }

    private Target NewTarget() => new(Prior, PanelLikelihood.For(panel));

    private sealed class Target(ScenarioPrior prior, PanelLikelihood likelihood) : ITemperedTarget
    {
        private VoleSystem[] systems = [];
        private double[] logs = [];

        public int Dimension => prior.Dimension;

        public void Draw(Span<double> point, RandomStream random) => prior.Draw(point, random.Next(prior.Scales.Length), random);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Evaluate(double[] points, double[] logPriors, double[] logLikelihoods)
        {
            int n = logPriors.Length, d = Dimension, allowed = 0;
            (systems, logs) = systems.Length < n ? (new VoleSystem[n], new double[n]) : (systems, logs);
            Span<double> values = stackalloc double[d];
            for (int i = 0; i < n; i++)
            {
                logPriors[i] = prior.LogDensity(points.AsSpan(i * d, d), values);
                if (double.IsFinite(logPriors[i]))
                {
                    systems[allowed++] = prior.System(values);
                }
            }

            likelihood.Evaluate(systems.AsSpan(0, allowed), logs);
            for (int i = 0, next = 0; i < n; i++)
            {
                logLikelihoods[i] = double.IsFinite(logPriors[i]) && logs[next++] is var log && double.IsFinite(log) ? log : double.NegativeInfinity;
            }
        }
    }
}
