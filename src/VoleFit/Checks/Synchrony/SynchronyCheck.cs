using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>The correlation between sites, in their catches and in a model's residuals.</summary>
internal static class SynchronyCheck
{
    public const int LeastSites = 3;

    // The work grows with the draws, and with the square of the sites.
    private const int DrawsForResiduals = 200;
    private const int SitesForResiduals = 60;
    private const int DrawsForDistance = 40;

    /// <summary>Null for fewer than three sites, or if no two of them overlap for long enough.</summary>
    public static SiteSynchrony? Of(Panel panel, RandomStream random)
    {
        if (panel.Sites.Length < LeastSites)
        {
            return null;
        }

        // Dated sites would otherwise look alike just by sharing the seasons.
        double[] logs = panel.Schedule == Schedule.Dated ? Anomalies.Of(panel) : panel.LogAbundance();
        SiteMap? map = SiteMap.Of(panel);

        SiteCorrelation? In(Season season)
        {
            double[][] series = SeriesOfSites(panel, logs, season);
            double[] correlations = Correlations(series);
            if (correlations.Length == 0)
            {
                return null;
            }

            return new(correlations.Average(), correlations.Length)
            {
                ByDistance = map is null ? null : DistanceDecay.Of(map, [series], random.Branch((int)season)),
            };
        }

        SiteSynchrony found =
            panel.Schedule == Schedule.Seasonal
                ? new(In(Season.Spring), In(Season.Fall), All: null)
                : new(Spring: null, Fall: null, In(Season.None));
        return found is (null, null, null) ? null : found with { Sites = map?.Drawn() };
    }

    public static SiteSynchrony WithResiduals(
        SiteSynchrony observed,
        IFittedModel model,
        IReadOnlyList<Snapshot> draws,
        RandomStream random,
        Work work
    )
    {
        Panel panel = model.Panel;
        Snapshot[] some = Stats.Thin(draws, DrawsForResiduals);
        double[] WhereTrapped(double[] cells) =>
            [.. cells.Select((value, cell) => panel.IsTrapped(cell) ? value : double.NaN)];
        double[][] residuals = work.Map(some.Length, draw => panel.BySlot(WhereTrapped(model.Residuals(some[draw]))));
        SiteMap? map = SiteMap.Of(panel);

        SiteCorrelation? With(SiteCorrelation? ofCatches, Season season)
        {
            if (ofCatches is null)
            {
                return null;
            }

            double[][][] series = Array.ConvertAll(residuals, draw => SeriesOfSites(panel, draw, season));
            double[] means = work.Map(some.Length, draw => MeanCorrelation(series[draw]));
            if (means.Contains(double.NaN))
            {
                return ofCatches;
            }

            double[][][] few = Stats.Thin(series, DrawsForDistance);
            return ofCatches with
            {
                Residuals = Summary.Of(means),
                ResidualsByDistance = map is null ? null : DistanceDecay.Of(map, few, random.Branch((int)season)),
            };
        }

        return observed with
        {
            Spring = With(observed.Spring, Season.Spring),
            Fall = With(observed.Fall, Season.Fall),
            All = With(observed.All, Season.None),
        };
    }

    private static double MeanCorrelation(double[][] sites) =>
        Correlations(Stats.Thin(sites, SitesForResiduals)).DefaultIfEmpty(double.NaN).Average();

    private static double[][] SeriesOfSites(Panel panel, double[] slots, Season season)
    {
        double[] InSeason(double[] series) => [.. series.Where((_, slot) => panel.SeasonOf(slot) == season)];
        return [.. slots.Chunk(slots.Length / panel.Sites.Length).Select(InSeason)];
    }

    /// <summary>A pair has none if it shares under four censuses, or one of the two never varies in them.</summary>
    private static double[] Correlations(double[][] sites) =>
        [
            .. from first in Enumerable.Range(0, sites.Length)
            from second in Enumerable.Range(0, first)
            let correlation = Stats.Correlation(sites[first], sites[second])
            where double.IsFinite(correlation)
            select correlation,
        ];
}
