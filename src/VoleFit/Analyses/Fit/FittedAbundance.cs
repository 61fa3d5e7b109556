using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>The posterior of true abundance at each site, and in the region.</summary>
internal static class FittedAbundance
{
    public static Abundance Add(Abundance observed, IFittedModel model, IReadOnlyList<Snapshot> draws, Work work)
    {
        int sites = observed.Sites.Count;

        // The region takes longest, so it starts first.
        List<(int FirstSite, int Sites)> jobs = [.. Enumerable.Range(0, sites).Select(site => (site, 1))];
        if (sites > 1)
        {
            jobs.Insert(0, (0, sites));
        }

        Bands[] bands = work.Map(jobs.Count, job => GeometricMean(model, draws, jobs[job].FirstSite, jobs[job].Sites));
        SiteSeries[] fitted = [.. observed.Sites.Zip(bands[^sites..], (site, own) => site with { Fitted = own })];
        return new(observed.Times, fitted, Region: sites > 1 ? bands[0] : null);
    }

    /// <summary>At each census, over those of some sites that have a state there.</summary>
    private static Bands GeometricMean(IFittedModel model, IReadOnlyList<Snapshot> draws, int firstSite, int sites)
    {
        int censuses = model.Panel.Censuses;
        double[][] means = [.. Enumerable.Range(0, censuses).Select(_ => new double[draws.Count])];
        var known = new int[censuses];
        for (int index = 0; index < draws.Count; index++)
        {
            Snapshot draw = draws[index];
            Array.Clear(known);
            for (int site = firstSite; site < firstSite + sites; site++)
            {
                for (int census = 0; census < censuses; census++)
                {
                    double state = model.State(draw, (site * censuses) + census);
                    if (!double.IsNaN(state))
                    {
                        means[census][index] += state;
                        known[census]++;
                    }
                }
            }

            for (int census = 0; census < censuses; census++)
            {
                means[census][index] /= known[census];
            }
        }

        return Bands.Of(censuses, census => means[census], Math.Exp);
    }
}
