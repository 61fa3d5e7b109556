using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// The exact Gaussian likelihood of observed log abundances under many systems, with each site's seasonal means
/// integrated out.
/// </summary>
internal abstract class PanelLikelihood
{
    public static PanelLikelihood For(Panel panel) =>
        EightLanes.IsFast ? For<EightLanes>(Series(panel)) : For<NativeLanes>(Series(panel));

    /// <summary>Both methods are exact, and this takes the one with fewer operations for the panel's gaps.</summary>
    public static PanelLikelihood For<T>(double[][] series)
        where T : unmanaged, ILanes<T>
    {
        bool fillingIsCheaper = FilledPanel<T>.Cost(series) <= GroupedPanel<T>.Cost(series);
        return fillingIsCheaper ? new FilledPanel<T>(series) : new GroupedPanel<T>(series);
    }

    /// <summary>
    /// Each site's series about its own seasonal means, which the likelihood ignores, with NaN for gaps.
    /// </summary>
    public static double[][] Series(Panel panel) =>
        [.. panel.LogAbundance().Chunk(panel.Censuses).Select(SiteSeries.AboutSeasonalMeans)];

    public abstract void Evaluate(ReadOnlySpan<VoleSystem> systems, Span<double> logLikelihoods);
}

/// <summary>A likelihood that takes one system a lane.</summary>
internal abstract class PanelLikelihood<T> : PanelLikelihood
    where T : unmanaged, ILanes<T>
{
    protected SystemLanes<T> Systems { get; } = new();

    public override void Evaluate(ReadOnlySpan<VoleSystem> systems, Span<double> logLikelihoods)
    {
        for (int first = 0; first < systems.Length; first += T.Count)
        {
            // Spare lanes repeat the last system.
            int used = Math.Min(T.Count, systems.Length - first);
            for (int lane = 0; lane < T.Count; lane++)
            {
                Systems.Set(lane, systems[first + Math.Min(lane, used - 1)]);
            }

            T logs = Evaluate();
            Lanes.Doubles(new Span<T>(ref logs))[..used].CopyTo(logLikelihoods[first..]);
        }
    }

    /// <summary>The log likelihoods of <see cref="Systems"/>.</summary>
    protected abstract T Evaluate();
}
