using MathNet.Numerics.Distributions;

namespace VoleFit.Inference;

/// <summary>
/// Rank-normalised split R-hat, effective sample sizes and the Monte Carlo error of the mean (Vehtari, Gelman,
/// Simpson, Carpenter and Bürkner 2021). The edge cases follow R's posterior 1.4.0. A constant series gives NaN.
/// </summary>
internal sealed record Diagnostics(
    double Rhat,
    double EssBulk,
    double EssTail,
    double McseMean,
    double[] Sorted,
    int[][] RankCounts
)
{
    public const int RankBins = 10;

    // Every parameter of a fit needs the same table.
    private static double[] scores = [];

    /// <param name="draws">Chain after chain, all of one length.</param>
    /// <param name="chains">The number of chains.</param>
    public static Diagnostics Of(double[] draws, int chains)
    {
        double[] split = Split(draws, chains),
            ordered = [.. split];
        int[] order = [.. Enumerable.Range(0, split.Length)];
        Array.Sort(ordered, order);
        double[] sorted = split.Length == draws.Length ? ordered : Stats.Sorted(draws);
        int[][] ranks = CountRanks(order, chains);
        if (draws.Length / chains < 6 || !double.IsFinite(sorted[0] + sorted[^1]) || sorted[0] == sorted[^1])
        {
            return new(double.NaN, double.NaN, double.NaN, double.NaN, sorted, ranks);
        }

        int halves = 2 * chains;
        double[] bulk = NormalScores(ordered, order);
        double rhat = Math.Max(
            SplitRhat(bulk, halves),
            SplitRhat(FoldedScores(ordered, order, Stats.Quantile(sorted, 0.5)), halves)
        );
        double TailEss(double probability)
        {
            double cut = Stats.Quantile(sorted, probability);
            return Ess(Array.ConvertAll(split, value => value <= cut ? 1.0 : 0.0), halves);
        }

        return new(
            rhat,
            Ess(bulk, halves),
            Math.Min(TailEss(0.05), TailEss(0.95)),
            Stats.Sd(draws) / Math.Sqrt(Ess(split, halves)),
            sorted,
            ranks
        );
    }

    private static double[] Split(double[] draws, int chains)
    {
        int length = draws.Length / chains,
            half = length / 2;
        var split = new double[2 * half * chains];
        for (int c = 0; c < chains; c++)
        {
            Array.Copy(draws, c * length, split, 2 * c * half, half);
            Array.Copy(draws, ((c + 1) * length) - half, split, ((2 * c) + 1) * half, half);
        }

        return split;
    }

    private static int[][] CountRanks(int[] order, int chains)
    {
        int[][] counts = [.. Enumerable.Range(0, chains).Select(_ => new int[RankBins])];
        for (int rank = 0; rank < order.Length; rank++)
        {
            counts[order[rank] / (order.Length / chains)][(long)rank * RankBins / order.Length]++;
        }

        return counts;
    }

    /// <summary>Scores of the distance from the median, whose order is a merge of the two sides.</summary>
    private static double[] FoldedScores(double[] ordered, int[] order, double median)
    {
        var distance = new double[order.Length];
        var merged = new int[order.Length];
        int above = Array.FindIndex(ordered, value => value >= median),
            below = (above < 0 ? above = order.Length : above) - 1;
        for (int i = 0; i < order.Length; i++)
        {
            int from =
                above == order.Length || (below >= 0 && median - ordered[below] < ordered[above] - median)
                    ? below--
                    : above++;
            (distance[i], merged[i]) = (Math.Abs(ordered[from] - median), order[from]);
        }

        return NormalScores(distance, merged);
    }

    private static double[] NormalScores(double[] ordered, int[] order)
    {
        int n = order.Length;
        double[] table = scores;
        if (table.Length != (2 * n) - 1)
        {
            // Ties take their mean rank, which may end in a half.
            table = new double[(2 * n) - 1];
            for (int i = 0; i < table.Length; i++)
            {
                table[i] = Normal.InvCDF(0, 1, ((i / 2.0) + 0.625) / (n + 0.25));
            }

            scores = table;
        }

        var result = new double[n];
        for (int first = 0, last = 0; first < n; first = ++last)
        {
            while (last + 1 < n && ordered[last + 1] == ordered[first])
            {
                last++;
            }

            for (int i = first; i <= last; i++)
            {
                result[order[i]] = table[first + last];
            }
        }

        return result;
    }

    private static double SplitRhat(double[] values, int chains)
    {
        int n = values.Length / chains;
        var means = new double[chains];
        double within = 0;
        for (int c = 0; c < chains; c++)
        {
            means[c] = Stats.Mean(values.AsSpan(c * n, n));
            within += Stats.Variance(values.AsSpan(c * n, n)) / chains;
        }

        return Math.Sqrt(((n * Stats.Variance(means) / within) + n - 1) / n);
    }

    /// <summary>Geyer's initial monotone sequence. It stops after a few lags, so direct sums beat a Fourier transform.</summary>
    private static double Ess(double[] values, int chains)
    {
        int n = values.Length / chains;
        double[] centred = new double[values.Length],
            means = new double[chains],
            rho = new double[n + 2];
        for (int c = 0; c < chains; c++)
        {
            means[c] = Stats.Mean(values.AsSpan(c * n, n));
            for (int i = c * n; i < (c + 1) * n; i++)
            {
                centred[i] = values[i] - means[c];
            }
        }

        double Autocovariance(int lag)
        {
            double sum = 0;
            for (int c = 0; c < chains; c++)
            {
                sum += Stats.Dot(centred.AsSpan(c * n, n - lag), centred.AsSpan((c * n) + lag, n - lag));
            }

            return sum / values.Length;
        }

        double within = Autocovariance(0) * n / (n - 1),
            total = (within * (n - 1) / n) + Stats.Variance(means);
        double Rho(int lag) => 1 - ((within - Autocovariance(lag)) / total);
        double even = rho[0] = 1,
            odd = rho[1] = Rho(1);
        int last = 0;
        while (last < n - 5 && even + odd > 0)
        {
            last += 2;
            (even, odd) = (Rho(last), Rho(last + 1));
            if (even + odd >= 0)
            {
                (rho[last], rho[last + 1]) = (even, odd);
            }
        }

        rho[last] = even > 0 ? even : rho[last];
        for (int t = 2; t <= last - 2; t += 2)
        {
            if (rho[t] + rho[t + 1] > rho[t - 2] + rho[t - 1])
            {
                rho[t] = rho[t + 1] = (rho[t - 2] + rho[t - 1]) / 2;
            }
        }

        double time = -1 + (2 * rho.Take(Math.Max(last, 1)).Sum()) + rho[last];
        return total > 0 ? values.Length / Math.Max(time, 1 / Math.Log10(values.Length)) : double.NaN;
    }
}
