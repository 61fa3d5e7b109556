using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>
/// Posterior predictive checks. A replicate is a new run of the process from one draw, seen through the same sites,
/// effort, gaps and observation model. Runs that explode or die out are counted, and stay in the comparison.
/// </summary>
internal sealed class PredictiveCheck
{
    /// <summary>The replicates whose series are kept, to be drawn beside the census.</summary>
    private const int Examples = 5;

    private const int Bins = 24;
    private const int SeriesDigits = 4;

    private readonly Panel panel;
    private readonly CensusStatistics statistics;
    private readonly Retrapping retrapping;
    private readonly double[] observed;

    private PredictiveCheck(ISimulator model, IReadOnlyList<Snapshot> draws)
    {
        panel = model.CatchFactors.Corrected(model.Panel, draws);
        statistics = new(panel);
        retrapping = new(model);
        observed = panel.LogAbundance();
    }

    /// <summary>
    /// Makes one replicate from each draw. A feature that the census or every replicate lacks is left out.
    /// </summary>
    public static PredictiveChecks Run(ISimulator model, IReadOnlyList<Snapshot> draws, RandomStream random, Work work)
    {
        var check = new PredictiveCheck(model, draws);
        Replicate[] replicates = work.Map(
            draws.Count,
            i => check.Draw(draws[i], random.Branch(i), IsExample(i)),
            "checking"
        );
        return new(check.CompareFeatures(replicates), check.Summarise(replicates));

        bool IsExample(int draw) => draw % Math.Max(1, draws.Count / Examples) == 0;
    }

    /// <summary>Places the census's value among its replicates' sorted ones. Ties count half in the p-value.</summary>
    internal static Check Compare(string label, double observed, double[] sorted, int undefined)
    {
        double tie = 1e-9 * (1 + Math.Abs(observed));
        int above = sorted.Count(value => value > observed + tie);
        int tied = sorted.Count(value => value >= observed - tie) - above;
        double pValue = (above + (tied / 2.0)) / sorted.Length;
        var band = new Band(Stats.Quantile(sorted, 0.025), Stats.Quantile(sorted, 0.5), Stats.Quantile(sorted, 0.975));
        return new(label, observed, pValue, undefined, band, HistogramOf(sorted, observed));
    }

    /// <summary>Over the central 98% of the replicates and the census's own value, with a margin.</summary>
    private static Histogram HistogramOf(double[] sorted, double observed)
    {
        const double LeastRange = 0.05;
        double low = Math.Min(observed, Stats.Quantile(sorted, 0.01));
        double high = Math.Max(observed, Stats.Quantile(sorted, 0.99));
        double margin = Math.Max(high - low, LeastRange) / 20;
        return Histogram.Of(sorted, low - margin, high + margin, Bins);
    }

    private Dictionary<string, Check> CompareFeatures(Replicate[] replicates)
    {
        Dictionary<CensusFeature, double> real = FeaturesOf(observed, panel.Values);
        Dictionary<string, Check> checks = [];
        foreach (CensusFeature feature in CensusFeature.All)
        {
            IEnumerable<double> values = replicates.Select(replicate => replicate.Features[feature]);
            double[] defined = Stats.Sorted(values.Where(double.IsFinite));
            if (double.IsFinite(real[feature]) && defined.Length > 0)
            {
                checks[feature.Key] = Compare(
                    feature.Label,
                    real[feature],
                    defined,
                    replicates.Length - defined.Length
                );
            }
        }

        return checks;
    }

    private Replicates Summarise(Replicate[] replicates)
    {
        double exploded = replicates.Count(replicate => replicate.Exploded) / (double)replicates.Length;
        double diedOut = replicates.Count(replicate => replicate.DiedOut) / (double)replicates.Length;
        IEnumerable<double[]> examples = replicates.Select(replicate => replicate.Series).OfType<double[]>();
        return new(replicates.Length, exploded, diedOut, RegionalSeries(observed), [.. examples.Take(Examples)]);
    }

    private Replicate Draw(Snapshot draw, RandomStream random, bool keepSeries)
    {
        Retrapped run = retrapping.Draw(draw, random);
        (double[] logs, double[] values) = run.Recording;
        return new(FeaturesOf(logs, values), run.Exploded, run.DiedOut, keepSeries ? RegionalSeries(logs) : null);
    }

    private Dictionary<CensusFeature, double> FeaturesOf(double[] logs, double[] values) =>
        retrapping.IsExact ? statistics.Of(logs) : statistics.Of(logs, values);

    private double[] RegionalSeries(double[] logs) =>
        Array.ConvertAll(CensusStatistics.OverSites(panel, logs), log => Words.Round(log, SeriesDigits));

    private sealed record Replicate(
        Dictionary<CensusFeature, double> Features,
        bool Exploded,
        bool DiedOut,
        double[]? Series
    );
}
