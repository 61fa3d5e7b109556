using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>
/// Posterior predictive checks. A replicate is a new run of the process from one draw, seen through the same sites,
/// effort, gaps and observation model. Runs that explode or die out are counted, and stay in the comparison.
/// </summary>
internal sealed class PredictiveCheck
{
    private const int Examples = 5, Bins = 24;
    private static readonly double Thousandfold = Math.Log(1000);

    private readonly ISimulator model;
    private readonly Panel panel;
    private readonly CensusStatistics statistics;
    private readonly double[] observed;
    private readonly double offset, zeroOffset, limit, lowest, highest;
    private readonly bool exact;

    private PredictiveCheck(ISimulator model)
    {
        (this.model, panel, statistics, observed) = (model, model.Panel, new(model.Panel), model.Panel.LogAbundance());
        (offset, zeroOffset, exact) = (panel.Offset, panel.ZeroOffset, model.Observation == Observation.Exact);
        limit = panel.Zeros > 0 && model.Observation == Observation.Lognormal ? panel.Limit : 0;
        (lowest, highest) = (observed.Where(double.IsFinite).Min(), observed.Where(double.IsFinite).Max());
    }

    public static (Dictionary<string, Check> Checks, Replicates Replicates) Run(ISimulator model, IReadOnlyList<Snapshot> draws, RandomStream random, Work work)
    {
        var check = new PredictiveCheck(model);
        Replicate[] replicates = work.Map(draws.Count, i => check.Draw(draws[i], random.Branch(i), i % Math.Max(1, draws.Count / Examples) == 0), "checking");
        double[] real = check.statistics.Of(check.observed, check.exact ? null : model.Panel.Values);
        Dictionary<string, Check> checks = [];
        foreach ((int j, (string key, string label)) in CensusStatistics.Names.Index())
        {
            double[] values = Stats.Sorted(replicates.Select(replicate => replicate.Statistics[j]).Where(double.IsFinite));
            if (double.IsFinite(real[j]) && values.Length > 0)
            {
                checks[key] = Compare(label, real[j], values, replicates.Length - values.Length);
            }
        }

        return (checks, new(replicates.Length, replicates.Average(r => r.Exploded ? 1.0 : 0), replicates.Average(r => r.DiedOut ? 1.0 : 0),
            check.Regional(check.observed), [.. replicates.Select(r => r.Series).OfType<double[]>().Take(Examples)]));
    }

    internal static Check Compare(string label, double observed, double[] sorted, int undefined)
    {
        double tie = 1e-9 * (1 + Math.Abs(observed));
        double pValue = sorted.Average(value => value > observed + tie ? 1 : value >= observed - tie ? 0.5 : 0);
        double from = Math.Min(observed, Stats.Quantile(sorted, 0.01)), to = Math.Max(observed, Stats.Quantile(sorted, 0.99)), margin = Math.Max(to - from, 0.05) / 20;
        (from, to) = (from - margin, to + margin);
        var counts = new double[Bins];
        foreach (double value in sorted.Where(value => value >= from && value < to))
        {
            counts[Math.Min(Bins - 1, (int)((value - from) / (to - from) * Bins))]++;
        }

        return new(label, observed, pValue, undefined, new(Stats.Quantile(sorted, 0.025), Stats.Quantile(sorted, 0.5), Stats.Quantile(sorted, 0.975)),
            new(from, to, Array.ConvertAll(counts, count => Words.Round(count / sorted.Length, 3))));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Replicate Draw(Snapshot draw, RandomStream random, bool keepSeries)
    {
        double[] logs = model.Rerun(draw, random), values = new double[logs.Length], real = panel.Values, efforts = panel.Efforts;
        double scale = model.ObservationScale(draw.Parameters), top = double.NegativeInfinity, lateTop = double.NegativeInfinity;
        int late = Enumerable.Range(0, panel.Censuses).First(k => panel.Year(k) >= panel.FirstYear + panel.Years - 2);
        for (int cell = 0, n = panel.Censuses; cell < logs.Length; cell++)
        {
            if (double.IsNaN(real[cell]))
            {
                logs[cell] = values[cell] = double.NaN;
                continue;
            }

            double z = double.IsNaN(logs[cell]) ? highest + 50 : Math.Clamp(logs[cell], lowest - 50, highest + 50);
            top = Math.Max(top, z);
            lateTop = cell % n >= late ? Math.Max(lateTop, z) : lateTop;
            double value = model.Observation.Draw(z, efforts[cell], scale, random);
            values[cell] = value = value < limit ? 0 : value;

            // A replicate may hold a zero where the census, and so its offset, has none.
            logs[cell] = exact ? z : Math.Log((value + offset > 0 ? value + offset : zeroOffset) / efforts[cell]);
        }

        return new(statistics.Of(logs, exact ? null : values), top > highest + Thousandfold, lateTop < lowest - Thousandfold, keepSeries ? Regional(logs) : null);
    }

    private double[] Regional(double[] logs) => Array.ConvertAll(CensusStatistics.OverSites(panel, logs), value => Words.Round(value, 4));

    private sealed record Replicate(double[] Statistics, bool Exploded, bool DiedOut, double[]? Series);
}
