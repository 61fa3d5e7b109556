using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Findings;

internal static class UsefulMeans
{
    /// <summary>The mean of a ratio, and at times that of a period, is set by a few huge draws.</summary>
    public static bool HasUsefulMean(this Parameter parameter, Summary draws) =>
        parameter.Shape != PosteriorShape.HeavyTailed && draws.Sd < Thresholds.HeavyTailSpreads * draws.Spread;
}
