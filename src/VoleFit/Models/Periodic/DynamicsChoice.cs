using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Models.Periodic;

/// <summary>Whether the region gets coefficients of its own: as the user says, or else if the sites move together.</summary>
internal static class DynamicsChoice
{
    /// <summary>A lone site has no departures from a region, and so only one set of coefficients.</summary>
    public static SiteDynamics For(Panel panel, Options options, IEnumerable<Parameter> local) =>
        panel.Sites.Length > 1 ? Of(panel, options, local).Dynamics : SiteDynamics.Common;

    /// <param name="panel">Of several sites.</param>
    /// <param name="options">The user's.</param>
    /// <param name="local">The coefficients that only regional dynamics have.</param>
    public static ChosenDynamics Of(Panel panel, Options options, IEnumerable<Parameter> local)
    {
        Synchrony synchrony = SynchronyOf(panel);
        if (options.SiteDynamics is { } named)
        {
            return new(named, DynamicsReason.Named, synchrony);
        }

        if (local.Any(coefficient => PriorChoices.Name(options.Prior, coefficient)))
        {
            return new(SiteDynamics.Regional, DynamicsReason.LocalPrior, synchrony);
        }

        SiteDynamics dynamics = synchrony.SitesMoveTogether ? SiteDynamics.Regional : SiteDynamics.Common;
        return new(dynamics, DynamicsReason.Synchrony, synchrony);
    }

    /// <summary>
    /// The correlation between two sites' anomalies, pooled over every pair that was trapped at the same census. A site
    /// that never caught anything says nothing, and is left out.
    /// </summary>
    public static Synchrony SynchronyOf(Panel panel)
    {
        double[] anomalies = Anomalies.Of(panel, panel.BySlot(WithoutMethods(panel)));
        int[] sites = [.. Enumerable.Range(0, panel.Sites.Length).Where(site => CaughtAny(panel, site))];
        double products = 0;
        double squares = 0;
        double pairs = 0;
        int slots = anomalies.Length / panel.Sites.Length;
        for (int slot = 0; slot < slots; slot++)
        {
            double[] trapped = [.. sites.Select(site => anomalies[(site * slots) + slot]).Where(double.IsFinite)];
            double total = trapped.Sum();
            double ownSquares = trapped.Sum(anomaly => anomaly * anomaly);
            products += (total * total) - ownSquares;
            squares += (trapped.Length - 1) * ownSquares;
            pairs += trapped.Length * (trapped.Length - 1) / 2.0;
        }

        double correlation = squares > 0 ? products / squares : 0;
        return new(correlation, Thresholds.LeastSynchrony(pairYears: pairs / panel.PerYear));
    }

    /// <summary>
    /// Observed log abundance, less each trapping method's mean effect. Sites that changed their traps together would
    /// otherwise seem to move together.
    /// </summary>
    private static double[] WithoutMethods(Panel panel)
    {
        double[] logs = panel.LogAbundance();
        if (panel.Methods is not { Names.Length: > 1 } methods)
        {
            return logs;
        }

        int SiteAndSeason(int cell) =>
            (panel.SiteOf(cell) * panel.PerYear) + (panel.Slot(panel.CensusOf(cell)) % panel.PerYear);

        IEnumerable<int> known = Enumerable.Range(0, logs.Length).Where(cell => double.IsFinite(logs[cell]));
        (int, int, double)[] cases = [.. known.Select(cell => (methods.OfCell[cell], SiteAndSeason(cell), logs[cell]))];
        double[] effects = Stats.Backfit(cases, methods.Names.Length, panel.Sites.Length * panel.PerYear).Rows;
        return [.. logs.Select((log, cell) => log - effects[methods.OfCell[cell]])];
    }

    private static bool CaughtAny(Panel panel, int site) =>
        panel.Values.Skip(panel.Cell(site, 0)).Take(panel.Censuses).Any(value => value > 0);
}
