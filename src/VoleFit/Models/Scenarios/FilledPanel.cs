using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// On a complete panel the sites' mean and their deviations from it are independent filters, and all deviations share
/// their gains. A gap is filled with an unknown, which is then integrated out. With A and B the two filters' precision
/// matrices, the unknowns' precision is A within each site plus (B − A)/n between any two, so Woodbury's identity needs
/// only one matrix for each site and one over the censuses that have gaps.
/// </summary>
internal sealed unsafe class FilledPanel<T> : PanelLikelihood<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SeriesFilter<T> own, common;
    private readonly double[][] sites, contrasts, units;
    private readonly double[] mean;
    private readonly int[] times;
    private readonly int[][] gaps;
    private readonly int steps, count;
    private readonly T* whitened, ownUnits, commonUnits, within, between, block, pooled, pull, gapPull, solved, pooledPull, scratch;

    public FilledPanel(double[][] series)
    {
        (steps, bool[] seen) = (series[0].Length, Seen(series));
        int[][] missing = [.. series.Select(site => Gaps(site, seen))];
        times = [.. missing.SelectMany(site => site).Distinct().Order()];
        gaps = [.. missing.Select(site => site.Select(k => Array.IndexOf(times, k)).ToArray())];
        units = [.. times.Select(time => Enumerable.Range(0, steps).Select(k => k == time ? 1.0 : 0).ToArray())];
        (own, common, count) = (new(Systems, seen), new(Systems, seen), times.Length);
        (sites, mean, contrasts) = ([.. series.Select(Filled)], ScaledMean(series), Contrasts(series));
        whitened = Arena.Take<T>(steps);
        ownUnits = Arena.Take<T>(count * steps);
        commonUnits = Arena.Take<T>(count * steps);
        within = Arena.Take<T>(count * count);
        between = Arena.Take<T>(count * count);
        block = Arena.Take<T>(count * count);
        pooled = Arena.Take<T>(count * count);
        pull = Arena.Take<T>(count);
        gapPull = Arena.Take<T>(count);
        solved = Arena.Take<T>(count);
        pooledPull = Arena.Take<T>(count);
        scratch = Arena.Take<T>(count);
    }

    public static double Cost(double[][] series)
    {
        bool[] seen = Seen(series);
        int[][] missing = [.. series.Select(site => Gaps(site, seen))];
        double times = missing.SelectMany(site => site).Distinct().Count(), steps = seen.Length;
        return (steps * ((15 * series.Length) + (15 * times) + (times * times / 3))) + Math.Pow(times, 3) + missing.Sum(site => (Math.Pow(site.Length, 3) / 2) + (site.Length * steps));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override T Evaluate()
    {
        int n = sites.Length;
        T log = common.Prepare(T.Of(1) + ((n - 1) * Systems.Shared));
        log -= 0.5 * common.Whiten(mean, whitened);
        if (n == 1)
        {
            return log;
        }

        log += (n - 1) * own.Prepare(T.Of(1) - Systems.Shared);
        if (count > 0)
        {
            return log + WithGaps();
        }

        foreach (double[] contrast in contrasts)
        {
            log -= 0.5 * own.Whiten(contrast, whitened);
        }

        return log;
    }

    private static bool[] Seen(double[][] series) => [.. series[0].Select((_, k) => series.Any(site => !double.IsNaN(site[k])))];

    /// <summary>A site that never saw a season keeps one filled census of it, which only sets that season's mean.</summary>
    private static int[] Gaps(double[] site, bool[] seen) => [.. Enumerable.Range(0, site.Length).Where(k => seen[k]).GroupBy(k => k % 2)
        .SelectMany(season => season.Where(k => double.IsNaN(site[k])).Skip(season.All(k => double.IsNaN(site[k])) ? 1 : 0)).Order()];

    /// <summary>The deviations' term and the integral over the gaps. The whitened mean is still in its buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T WithGaps()
    {
        int n = sites.Length;
        for (int i = 0; i < count; i++)
        {
            own.Whiten(units[i], ownUnits + (i * steps), times[i]);
            common.Whiten(units[i], commonUnits + (i * steps), times[i]);
            pull[i] = Product(commonUnits, i, whitened);
            for (int j = 0; j <= i; j++)
            {
                within[(i * count) + j] = Product(ownUnits, i, ownUnits + (j * steps));
                between[(i * count) + j] = 1.0 / n * (Product(commonUnits, i, commonUnits + (j * steps)) - within[(i * count) + j]);
            }
        }

        // Twice the log likelihood. The deviations' squares are the sites' less the mean's.
        T twice = own.Whiten(mean, whitened);
        for (int i = 0; i < count; i++)
        {
            pull[i] = 1 / Math.Sqrt(n) * (pull[i] - Product(ownUnits, i, whitened));
        }

        Arena.Clear(pooled, count * count);
        Arena.Clear(pooledPull, count);
        for (int site = 0; site < n; site++)
        {
            twice -= own.Whiten(sites[site], whitened);
            twice += gaps[site].Length > 0 ? IntegrateSite(gaps[site]) : default;
        }

        twice -= LaneMatrix<T>.Invert(pooled, count, scratch);
        twice -= LaneMatrix<T>.Times(pooled, count, pooledPull, solved);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                pooled[(i * count) + j] += between[(i * count) + j];
            }
        }

        twice -= LaneMatrix<T>.Invert(pooled, count, scratch);
        return 0.5 * (twice + LaneMatrix<T>.Times(pooled, count, solved, pull));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T IntegrateSite(int[] at)
    {
        int g = at.Length;
        for (int i = 0; i < g; i++)
        {
            gapPull[i] = Product(ownUnits, at[i], whitened) + pull[at[i]];
            for (int j = 0; j <= i; j++)
            {
                block[(i * g) + j] = within[(at[i] * count) + at[j]];
            }
        }

        T twice = T.Of(g * Math.Log(Math.Tau)) - LaneMatrix<T>.Invert(block, g, scratch);
        twice += LaneMatrix<T>.Times(block, g, gapPull, solved);
        for (int i = 0; i < g; i++)
        {
            pooledPull[at[i]] += solved[i];
            for (int j = 0; j <= i; j++)
            {
                pooled[(at[i] * count) + at[j]] += block[(i * g) + j];
            }
        }

        return twice;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Product(T* whitenedUnits, int i, T* other)
    {
        T sum = default;
        T* unit = whitenedUnits + (i * steps);
        for (int k = times[i], end = steps; k < end; k++)
        {
            sum += unit[k] * other[k];
        }

        return sum;
    }
}
