using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>Sites' series of log abundance, with NaN for gaps, and the rotation that makes them independent.</summary>
internal static class SiteSeries
{
    public const int Seasons = 2;

    /// <summary>The operations that filtering one series takes for each census, for comparing methods.</summary>
    public const int FilterCost = 15;

    public static double[] AboutSeasonalMeans(double[] site)
    {
        var anomalies = new double[site.Length];
        for (int season = 0; season < Seasons; season++)
        {
            double mean = Stats.KnownMean([.. site.Where((_, census) => census % Seasons == season)]);
            for (int census = season; census < site.Length; census += Seasons)
            {
                anomalies[census] = site[census] - mean;
            }
        }

        return anomalies;
    }

    public static bool[] Trapped(double[] site) => Array.ConvertAll(site, value => !double.IsNaN(value));

    /// <summary>With gaps as zeros.</summary>
    public static double[] Filled(double[] site) => Array.ConvertAll(site, value => double.IsNaN(value) ? 0 : value);

    /// <summary>√n times the mean of n series, with gaps as zeros.</summary>
    public static double[] ScaledMean(double[][] sites)
    {
        var sum = new double[sites[0].Length];
        foreach (double[] site in sites)
        {
            Add(Filled(site), sum);
        }

        return Array.ConvertAll(sum, total => total / Math.Sqrt(sites.Length));
    }

    /// <summary>The n − 1 orthonormal (Helmert) contrasts among n series, with gaps as zeros.</summary>
    public static double[][] Contrasts(double[][] sites)
    {
        var contrasts = new double[sites.Length - 1][];
        double[] sum = Filled(sites[0]);
        for (int earlier = 1; earlier < sites.Length; earlier++)
        {
            // Each site against the sum of those before it.
            double[] next = Filled(sites[earlier]);
            double length = Math.Sqrt(earlier * (earlier + 1.0));
            contrasts[earlier - 1] = [.. sum.Zip(next, (total, value) => (total - (earlier * value)) / length)];
            Add(next, sum);
        }

        return contrasts;
    }

    private static void Add(double[] site, double[] sum)
    {
        for (int census = 0; census < sum.Length; census++)
        {
            sum[census] += site[census];
        }
    }
}
