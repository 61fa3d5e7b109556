using System.Runtime.CompilerServices;

namespace VoleFit.Census;

/// <summary>Observed log abundance, less its site's mean for that season. A gap stays NaN.</summary>
internal static class Anomalies
{
    /// <summary>For each slot of each site, which is each cell unless the censuses are dated.</summary>
    public static double[] Of(Panel panel) => Of(panel, panel.BySlot(panel.LogAbundance()));

    /// <summary>From log abundance in each slot, site after site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Of(Panel panel, double[] logs)
    {
        int seasons = panel.PerYear;
        int slots = panel.Years * seasons;
        var anomalies = new double[logs.Length];
        for (int start = 0; start < logs.Length; start += slots)
        {
            int end = start + slots;
            for (int first = start; first < start + seasons; first++)
            {
                double mean = KnownMean(logs.AsSpan(first..end), seasons);
                for (int slot = first; slot < end; slot += seasons)
                {
                    anomalies[slot] = logs[slot] - mean;
                }
            }
        }

        return anomalies;
    }

    /// <summary>In each slot, the mean over the sites that were trapped.</summary>
    public static double[] Regional(double[] anomalies, int slots)
    {
        var means = new double[slots];
        for (int slot = 0; slot < slots; slot++)
        {
            means[slot] = KnownMean(anomalies.AsSpan(slot), slots);
        }

        return means;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double KnownMean(ReadOnlySpan<double> values, int stride)
    {
        double sum = 0;
        double known = 0;
        for (int i = 0; i < values.Length; i += stride)
        {
            if (!double.IsNaN(values[i]))
            {
                sum += values[i];
                known++;
            }
        }

        return sum / known;
    }
}
