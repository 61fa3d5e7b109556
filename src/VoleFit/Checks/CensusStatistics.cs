using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Checks;

/// <summary>
/// Features of a census that a model should reproduce. Each is taken from one site's observed log abundance and
/// averaged over the sites that have it. Rhythm and synchrony are measured about each site's seasonal means.
/// Dated censuses are first averaged by month, and their summer is April to September.
/// </summary>
internal sealed class CensusStatistics
{
    private static readonly (string Key, string Label)[] Known =
    [
        ("s_index", "amplitude (s-index)"),
        ("autocorrelation_1", "autocorrelation at one year"),
        ("autocorrelation_2", "autocorrelation at two years"),
        ("dominant_period", "dominant period"),
        ("summer_growth", "mean summer growth"),
        ("winter_growth", "mean winter growth"),
        ("growth_skewness", "skewness of yearly growth"),
        ("share_zeros", "share of zeros"),
        ("peak", "peak log abundance"),
        ("synchrony", "synchrony among sites"),
        ("s1", "summer coefficient s1"), ("s2", "summer coefficient s2"), ("w1", "winter coefficient w1"), ("w2", "winter coefficient w2"),
    ];

    private readonly Panel panel;
    private readonly (double Period, double[] Cos, double[] Sin)[] waves;

    public CensusStatistics(Panel panel)
    {
        this.panel = panel;
        int longest = Math.Min(panel.Years, 30);
        waves = [.. Enumerable.Range(2, Math.Max(0, longest - 1)).Select(j => 2.0 * longest / j).Select(period => (period, Wave(period, Math.Cos), Wave(period, Math.Sin)))];
    }

    public static IReadOnlyList<(string Key, string Label)> Names => Known;

    private int Slots => panel.Years * panel.PerYear;

    /// <summary>In the order of <see cref="Names"/>; NaN where no site has the statistic.</summary>
    /// <param name="logs">Observed log abundance.</param>
    /// <param name="values">The values themselves, or null if zeros have no meaning.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Of(double[] logs, double[]? values)
    {
        int n = Slots, year = panel.PerYear, censuses = panel.Censuses;
        double[] even = panel.BySlot(logs), anomalies = Anomalies(even), total = new double[n], present = new double[n], scratch = new double[n];
        for (int cell = 0; cell < anomalies.Length; cell++)
        {
            if (!double.IsNaN(anomalies[cell]))
            {
                total[cell % n] += anomalies[cell];
                present[cell % n]++;
            }
        }

        double[] sums = new double[Known.Length], sites = new double[Known.Length];
        for (int first = 0; first < even.Length; first += n)
        {
            ReadOnlySpan<double> x = even.AsSpan(first, n), a = anomalies.AsSpan(first, n);
            Moments level = default, yearly = default, summer = default, winter = default, zeros = default;
            double peak = double.NegativeInfinity;
            for (int cell = first / n * censuses, end = cell + censuses; cell < end; cell++)
            {
                level.Add(logs[cell]);
                zeros.Add(values is null || double.IsNaN(logs[cell]) ? double.NaN : values[cell] == 0 ? 1 : 0);
                peak = logs[cell] > peak ? logs[cell] : peak;
            }

            for (int k = 0; k < n; k++)
            {
                yearly.Add(k >= year ? x[k] - x[k - year] : double.NaN);
                ((year == 2 ? k % 2 == 1 : k % 12 is > 3 and < 10) ? ref summer : ref winter).Add(year > 1 && k > 0 ? year / 2 * (x[k] - x[k - 1]) : double.NaN);
                scratch[k] = present[k] > 1 ? (total[k] - a[k]) / (present[k] - 1) : double.NaN;
            }

            double synchrony = Stats.Correlation(a, scratch);
            ReadOnlySpan<double> site =
            [
                level.Sd / Math.Log(10), Stats.Correlation(a, a[year..]), Stats.Correlation(a, a[Math.Min(n, 2 * year)..]),
                level.Count < 4 * year ? double.NaN : DominantPeriod(a, scratch), summer.Mean, winter.Mean, yearly.Skewness, zeros.Mean, peak, synchrony,
            ];
            for (int j = 0; j < site.Length; j++)
            {
                if (double.IsFinite(site[j]))
                {
                    (sums[j], sites[j]) = (sums[j] + site[j], sites[j] + 1);
                }
            }
        }

        return [.. sums.SkipLast(4).Select((sum, j) => sum / sites[j]), .. Coefficients(logs, 1), .. Coefficients(logs, 0)];
    }

    /// <summary>The mean over trapped sites at each census.</summary>
    public static double[] OverSites(Panel panel, double[] cells)
    {
        int n = panel.Censuses;
        double[] sums = new double[n], counts = new double[n];
        for (int first = 0; first < cells.Length; first += n)
        {
            for (int k = 0; k < n; k++)
            {
                if (panel.Values[first + k] >= 0)
                {
                    (sums[k], counts[k]) = (sums[k] + cells[first + k], counts[k] + 1);
                }
            }
        }

        for (int k = 0; k < n; k++)
        {
            sums[k] /= counts[k];
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Anomalies(double[] logs)
    {
        int n = Slots, year = panel.PerYear;
        var anomalies = new double[logs.Length];
        for (int first = 0; first < logs.Length; first += n)
        {
            for (int season = 0; season < year; season++)
            {
                Moments moments = default;
                for (int cell = first + season; cell < first + n; cell += year)
                {
                    moments.Add(logs[cell]);
                }

                for (int cell = first + season; cell < first + n; cell += year)
                {
                    anomalies[cell] = logs[cell] - moments.Mean;
                }
            }
        }

        return anomalies;
    }

    /// <summary>The direct and delayed coefficients of the steps into one season, by least squares with an intercept a site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Coefficients(double[] logs, int season)
    {
        double aa = 0, ab = 0, bb = 0, ay = 0, by = 0;
        for (int first = 0, n = panel.Censuses; panel.PerYear == 2 && first < logs.Length; first += n)
        {
            double count = 0, sa = 0, sb = 0, sy = 0;
            for (int cell = first + 2 + season; cell < first + n; cell += 2)
            {
                (double y, double a, double b) = (logs[cell], logs[cell - 1], logs[cell - 2]);
                if (!double.IsNaN(y + a + b))
                {
                    (count, sa, sb, sy) = (count + 1, sa + a, sb + b, sy + y);
                    (aa, ab, bb, ay, by) = (aa + (a * a), ab + (a * b), bb + (b * b), ay + (a * y), by + (b * y));
                }
            }

            count = Math.Max(count, 1);
            (aa, ab, bb, ay, by) = (aa - (sa * sa / count), ab - (sa * sb / count), bb - (sb * sb / count), ay - (sa * sy / count), by - (sb * sy / count));
        }

        double determinant = (aa * bb) - (ab * ab);
        return determinant > 1e-9 * (1 + (aa * bb)) ? [(((bb * ay) - (ab * by)) / determinant) - 1, ((aa * by) - (ab * ay)) / determinant] : [double.NaN, double.NaN];
    }

    /// <summary>The highest peak of the periodogram, among periods from 2 to 30 years. Gaps add nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DominantPeriod(ReadOnlySpan<double> anomalies, double[] filled)
    {
        for (int k = 0; k < filled.Length; k++)
        {
            filled[k] = double.IsNaN(anomalies[k]) ? 0 : anomalies[k];
        }

        double best = 1e-12, dominant = double.NaN;
        foreach ((double period, double[] cos, double[] sin) in waves)
        {
            double c = Stats.Dot(filled, cos), s = Stats.Dot(filled, sin), power = (c * c) + (s * s);
            (best, dominant) = power > best ? (power, period) : (best, dominant);
        }

        return dominant;
    }

    private double[] Wave(double period, Func<double, double> shape) => [.. Enumerable.Range(0, Slots).Select(k => shape(Math.Tau * k / panel.PerYear / period))];

    private struct Moments
    {
        private double sum, squares, cubes;

        public double Count { get; private set; }

        public readonly double Mean => sum / Count;

        public readonly double Sd => Math.Sqrt(Math.Max(Variance, 0) * Count / (Count - 1));

        public readonly double Skewness => Count < 4 || Variance < 1e-10 ? double.NaN
            : ((cubes / Count) - (3 * Mean * Variance) - (Mean * Mean * Mean)) / (Variance * Math.Sqrt(Variance));

        private readonly double Variance => (squares / Count) - (Mean * Mean);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double value)
        {
            if (!double.IsNaN(value))
            {
                (Count, sum, squares, cubes) = (Count + 1, sum + value, squares + (value * value), cubes + (value * value * value));
            }
        }
    }
}
