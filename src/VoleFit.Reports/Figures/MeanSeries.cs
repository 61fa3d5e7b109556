using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>A census as one line, in log10.</summary>
internal static class MeanSeries
{
    /// <summary>The fitted mean of the sites if there is one, and otherwise the observed.</summary>
    public static double[] LogsOf(CensusSummary census) =>
        census.Abundance.Fitted is { } fitted ? Array.ConvertAll(fitted.Median, Math.Log10) : Observed(census);

    /// <summary>The geometric mean of the trapped sites, with a zero taken as half the smallest catch.</summary>
    public static double[] Observed(CensusSummary census, IReadOnlyList<SiteSeries>? sites = null)
    {
        IReadOnlyList<SiteSeries> all = census.Abundance.Sites;
        IEnumerable<double> catches = all.SelectMany(site => site.Observed).Where(value => value > 0);
        double forZero = catches.DefaultIfEmpty(1).Min() / 2;

        double LogOf(double value) => Math.Log10(value == 0 ? forZero : value);
        double MeanAt(int place) => Stats.KnownMean([.. (sites ?? all).Select(site => LogOf(site.Observed[place]))]);
        return [.. Enumerable.Range(0, census.Abundance.Times.Length).Select(MeanAt)];
    }
}
