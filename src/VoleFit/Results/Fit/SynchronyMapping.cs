using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>Checks the synchrony of a stored result.</summary>
internal static class SynchronyMapping
{
    private const string Key = "synchrony";

    public static SiteSynchrony? From(StoredEntry entry)
    {
        foreach ((_, SiteCorrelation correlation) in entry.Synchrony?.BySeason() ?? [])
        {
            Check(correlation.ByDistance);
            Check(correlation.ResidualsByDistance);
        }

        Require(entry.Synchrony?.Sites is null or { Count: > 0 }, Key);
        return entry.Synchrony;
    }

    private static void Check(Correlogram? correlogram)
    {
        if (correlogram is null)
        {
            return;
        }

        Require(correlogram.PairKm.Length > 0, Key);
        RequireLength(correlogram.PairKm.Length, Key, correlogram.PairCorrelations);
        if (correlogram.Classes is { } classes)
        {
            RequireLength(classes.Km.Length, Key, classes.Correlation);
            RequireLength(classes.Km.Length, Key, classes.Bootstrap);
        }
    }
}
