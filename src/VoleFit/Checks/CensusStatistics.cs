using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>
/// Measures each <see cref="CensusFeature"/> on a panel's grid. Each is taken from one site's observed log abundance
/// and averaged over the sites that have it. Rhythm and synchrony are measured about each site's seasonal means,
/// and the regional features on the sites' mean of those anomalies.
/// Dated censuses are first averaged by month, and their summer is April to September.
/// </summary>
internal sealed class CensusStatistics(Panel panel)
{
    private const int LeastYearsForPeriod = 4;

    // A month's slot is its number less one. The first summer step is from April to May.
    private const int May = 4;
    private const int October = 9;

    private readonly PeriodFinder periods = new(panel);
    private readonly int censuses = panel.Censuses;
    private readonly int perYear = panel.PerYear;
    private readonly int slots = panel.Years * panel.PerYear;

    /// <summary>The mean over trapped sites at each census.</summary>
    public static double[] OverSites(Panel panel, double[] cells)
    {
        int censuses = panel.Censuses;
        var means = new double[censuses];
        var trappedSites = new double[censuses];
        for (int start = 0; start < cells.Length; start += censuses)
        {
            for (int census = 0; census < censuses; census++)
            {
                if (panel.IsTrapped(start + census))
                {
                    means[census] += cells[start + census];
                    trappedSites[census]++;
                }
            }
        }

        for (int census = 0; census < censuses; census++)
        {
            means[census] /= trappedSites[census];
        }

        return means;
    }

    /// <summary>Every feature's value, which is NaN where no site has it.</summary>
    /// <param name="logs">Observed log abundance in each cell.</param>
    /// <param name="values">The values themselves. Leave them out if zeros have no meaning.</param>
    public Dictionary<CensusFeature, double> Of(double[] logs, ReadOnlySpan<double> values = default)
    {
        double[] bySlot = panel.BySlot(logs);
        double[] anomalies = Anomalies.Of(panel, bySlot);
        SiteAverages sites = AverageOverSites(logs, bySlot, anomalies, values);
        RegionalRhythm region =
            panel.Sites.Length > 1 ? RhythmOf(Anomalies.Regional(anomalies, slots)) : RegionalRhythm.None;
        StepCoefficients summer = StepCoefficients.Of(panel, logs, ends: Season.Fall);
        StepCoefficients winter = StepCoefficients.Of(panel, logs, ends: Season.Spring);
        return new(CensusFeature.All.Count)
        {
            [CensusFeature.Amplitude] = sites.Amplitude.Mean,
            [CensusFeature.AutocorrelationAtOneYear] = sites.AutocorrelationAtOneYear.Mean,
            [CensusFeature.AutocorrelationAtTwoYears] = sites.AutocorrelationAtTwoYears.Mean,
            [CensusFeature.DominantPeriod] = sites.DominantPeriod.Mean,
            [CensusFeature.SummerGrowth] = sites.SummerGrowth.Mean,
            [CensusFeature.WinterGrowth] = sites.WinterGrowth.Mean,
            [CensusFeature.GrowthSkewness] = sites.GrowthSkewness.Mean,
            [CensusFeature.ShareOfZeros] = sites.ShareOfZeros.Mean,
            [CensusFeature.Peak] = sites.Peak.Mean,
            [CensusFeature.Synchrony] = sites.Synchrony.Mean,
            [CensusFeature.S1] = summer.Direct,
            [CensusFeature.S2] = summer.Delayed,
            [CensusFeature.W1] = winter.Direct,
            [CensusFeature.W2] = winter.Delayed,
            [CensusFeature.RegionalAmplitude] = region.Amplitude,
            [CensusFeature.RegionalAutocorrelationAtOneYear] = region.AtOneYear,
            [CensusFeature.RegionalAutocorrelationAtTwoYears] = region.AtTwoYears,
            [CensusFeature.RegionalPeriod] = region.Period,
        };
    }

    private RegionalRhythm RhythmOf(double[] series)
    {
        Moments spread = default;
        foreach (double anomaly in series)
        {
            spread.Add(anomaly);
        }

        bool isLongEnough = spread.Count >= LeastYearsForPeriod * perYear;
        return new(
            Amplitude: spread.Sd / Math.Log(10),
            AtOneYear: Autocorrelation(series, years: 1),
            AtTwoYears: Autocorrelation(series, years: 2),
            Period: isLongEnough ? periods.DominantPeriod(series, new double[slots]) : double.NaN
        );
    }

    private double Autocorrelation(ReadOnlySpan<double> series, int years) =>
        Stats.Correlation(series, series[Math.Min(slots, years * perYear)..]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SiteAverages AverageOverSites(
        double[] logs,
        double[] bySlot,
        double[] anomalies,
        ReadOnlySpan<double> values
    )
    {
        var region = new RegionalTotals(anomalies, slots);
        var scratch = new double[slots];
        var sites = new SiteAverages();
        for (int site = 0; site < panel.Sites.Length; site++)
        {
            ReadOnlySpan<double> siteValues = values.IsEmpty ? [] : values.Slice(site * censuses, censuses);
            int trapped = AddLevel(sites, logs.AsSpan(site * censuses, censuses), siteValues);
            AddGrowth(sites, bySlot.AsSpan(site * slots, slots));

            ReadOnlySpan<double> own = anomalies.AsSpan(site * slots, slots);
            sites.AutocorrelationAtOneYear.AddFinite(Autocorrelation(own, years: 1));
            sites.AutocorrelationAtTwoYears.AddFinite(Autocorrelation(own, years: 2));
            region.MeanOfOthers(own, scratch);
            sites.Synchrony.AddFinite(Stats.Correlation(own, scratch));
            if (trapped >= LeastYearsForPeriod * perYear)
            {
                sites.DominantPeriod.AddFinite(periods.DominantPeriod(own, scratch));
            }
        }

        return sites;
    }

    /// <summary>Adds one site's amplitude, peak and share of zeros, and returns how often it was trapped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int AddLevel(SiteAverages sites, ReadOnlySpan<double> logs, ReadOnlySpan<double> values)
    {
        Moments level = default;
        Moments zeros = default;
        double peak = double.NegativeInfinity;
        for (int census = 0; census < logs.Length; census++)
        {
            double log = logs[census];
            level.Add(log);
            peak = log > peak ? log : peak;
            if (!values.IsEmpty && !double.IsNaN(log))
            {
                zeros.Add(values[census] == 0 ? 1 : 0);
            }
        }

        // The s-index is the standard deviation of log10 abundance.
        sites.Amplitude.AddFinite(level.Sd / Math.Log(10));
        sites.ShareOfZeros.AddFinite(zeros.Mean);
        sites.Peak.AddFinite(peak);
        return (int)level.Count;
    }

    /// <summary>Adds one site's seasonal growth, for half a year, and the skewness of its yearly growth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddGrowth(SiteAverages sites, ReadOnlySpan<double> logs)
    {
        Moments yearly = default;
        for (int slot = perYear; slot < logs.Length; slot++)
        {
            yearly.Add(logs[slot] - logs[slot - perYear]);
        }

        sites.GrowthSkewness.AddFinite(yearly.Skewness);
        if (panel.Schedule == Schedule.Yearly)
        {
            return;
        }

        Moments summer = default;
        Moments winter = default;
        int stepsASeason = perYear / 2;
        for (int slot = 1; slot < logs.Length; slot++)
        {
            double growth = stepsASeason * (logs[slot] - logs[slot - 1]);
            if (EndsASummerStep(slot))
            {
                summer.Add(growth);
            }
            else
            {
                winter.Add(growth);
            }
        }

        sites.SummerGrowth.AddFinite(summer.Mean);
        sites.WinterGrowth.AddFinite(winter.Mean);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsASummerStep(int slot) => perYear == 2 ? slot % 2 == 1 : slot % 12 is >= May and <= October;

    private sealed record RegionalRhythm(double Amplitude, double AtOneYear, double AtTwoYears, double Period)
    {
        public static RegionalRhythm None { get; } = new(double.NaN, double.NaN, double.NaN, double.NaN);
    }

    /// <summary>Each feature, over the sites that have it.</summary>
    private sealed class SiteAverages
    {
        public Moments Amplitude;
        public Moments AutocorrelationAtOneYear;
        public Moments AutocorrelationAtTwoYears;
        public Moments DominantPeriod;
        public Moments SummerGrowth;
        public Moments WinterGrowth;
        public Moments GrowthSkewness;
        public Moments ShareOfZeros;
        public Moments Peak;
        public Moments Synchrony;
    }

    /// <summary>
    /// The sum of the sites' anomalies in each slot, so that each site can be set against all the others.
    /// </summary>
    private sealed class RegionalTotals
    {
        private readonly double[] totals;
        private readonly double[] sites;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public RegionalTotals(double[] anomalies, int slots)
        {
            totals = new double[slots];
            sites = new double[slots];
            for (int start = 0; start < anomalies.Length; start += slots)
            {
                for (int slot = 0; slot < slots; slot++)
                {
                    if (!double.IsNaN(anomalies[start + slot]))
                    {
                        totals[slot] += anomalies[start + slot];
                        sites[slot]++;
                    }
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void MeanOfOthers(ReadOnlySpan<double> own, Span<double> means)
        {
            for (int slot = 0; slot < own.Length; slot++)
            {
                means[slot] = sites[slot] > 1 ? (totals[slot] - own[slot]) / (sites[slot] - 1) : double.NaN;
            }
        }
    }
}
