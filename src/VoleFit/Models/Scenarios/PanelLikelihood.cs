using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>The exact Gaussian likelihood of observed log abundances under many systems, with each site's seasonal means integrated out.</summary>
internal abstract class PanelLikelihood
{
    /// <summary>Both methods are exact, and this takes the one with fewer operations for the panel's gaps.</summary>
    public static PanelLikelihood For(Panel panel) => EightLanes.IsFast ? For<EightLanes>(Series(panel)) : For<NativeLanes>(Series(panel));

    public static PanelLikelihood For<T>(double[][] series)
        where T : unmanaged, ILanes<T> =>
        FilledPanel<T>.Cost(series) <= GroupedPanel<T>.Cost(series) ? new FilledPanel<T>(series) : new GroupedPanel<T>(series);

    /// <summary>Each site's series about its own seasonal means, which the likelihood ignores, with NaN for gaps.</summary>
    public static double[][] Series(Panel panel) => [.. panel.LogAbundance().Chunk(panel.Censuses).Select(site =>
    {
        double[] means = [.. Enumerable.Range(0, 2).Select(season => Stats.KnownMean([.. site.Where((_, k) => k % 2 == season)]))];
        return site.Select((value, k) => value - means[k % 2]).ToArray();
    })];

    public abstract void Evaluate(ReadOnlySpan<VoleSystem> systems, Span<double> logLikelihoods);
}

internal abstract unsafe class PanelLikelihood<T> : PanelLikelihood
    where T : unmanaged, ILanes<T>
{
    protected Arena Arena { get; } = new();

    protected SystemLanes<T> Systems { get; } = new();

    public override void Evaluate(ReadOnlySpan<VoleSystem> systems, Span<double> logLikelihoods)
    {
        for (int first = 0; first < systems.Length; first += T.Count)
        {
            for (int lane = 0; lane < T.Count; lane++)
            {
                Systems.Set(lane, systems[Math.Min(first + lane, systems.Length - 1)]);
            }

            T logs = Evaluate();
            new Span<double>(&logs, Math.Min(T.Count, systems.Length - first)).CopyTo(logLikelihoods[first..]);
        }
    }

    /// <summary>The n − 1 orthonormal (Helmert) contrasts among n series, with gaps as zeros.</summary>
    protected static double[][] Contrasts(IReadOnlyList<double[]> series)
    {
        double[] sum = Filled(series[0]);
        return [.. series.Skip(1).Select((one, i) =>
        {
            double[] next = Filled(one), contrast = [.. sum.Select((total, k) => (total - ((i + 1) * next[k])) / Math.Sqrt((i + 1.0) * (i + 2)))];
            sum = [.. sum.Zip(next, (a, b) => a + b)];
            return contrast;
        })];
    }

    /// <summary>√n times the mean of n series, with gaps as zeros.</summary>
    protected static double[] ScaledMean(IReadOnlyList<double[]> series) =>
        [.. series[0].Select((_, k) => series.Sum(one => double.IsNaN(one[k]) ? 0 : one[k]) / Math.Sqrt(series.Count))];

    protected static double[] Filled(double[] series) => Array.ConvertAll(series, value => double.IsNaN(value) ? 0 : value);

    protected abstract T Evaluate();
}
