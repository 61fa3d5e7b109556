using VoleFit.Inference;

namespace VoleFit.Models.SineLogistic;

/// <summary>How much of the year a census spans. A seasonal term cannot be fitted to one season.</summary>
internal static class YearCoverage
{
    /// <summary>
    /// The share of the year from the first to the last of these places, going round the shorter way.
    /// </summary>
    public static double Of(IEnumerable<double> places)
    {
        double[] sorted = Stats.Sorted(places);
        if (sorted.Length == 0)
        {
            return 0;
        }

        double gapOverNewYear = sorted[0] + 1 - sorted[^1];
        double widestGap = gapOverNewYear;
        for (int i = 1; i < sorted.Length; i++)
        {
            widestGap = Math.Max(widestGap, sorted[i] - sorted[i - 1]);
        }

        return 1 - widestGap;
    }
}
