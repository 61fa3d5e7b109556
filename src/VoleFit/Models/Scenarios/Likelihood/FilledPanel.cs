using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// On a complete panel the sites' mean and their deviations from it are independent filters, and all deviations share
/// their gains. A gap is filled with an unknown, which is then integrated out. With A and B the two filters' precision
/// matrices, the unknowns' precision is A within each site plus (B − A)/n between any two, so Woodbury's identity needs
/// only one matrix for each site and one over the censuses that have gaps.
/// </summary>
internal sealed class FilledPanel<T> : PanelLikelihood<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SeriesFilter<T> own;
    private readonly SeriesFilter<T> common;
    private readonly double[][] sites;
    private readonly double[][] contrasts;
    private readonly double[] mean;
    private readonly int censuses;
    private readonly int[] gapCensuses;
    private readonly int[][] gapsBySite;

    /// <summary>The number of censuses with gaps, which is the size of the matrices and vectors below.</summary>
    private readonly int size;

    /// <summary>For each census with a gap, the series that is 1 there and 0 elsewhere.</summary>
    private readonly double[][] units;

    // Innovations: of the series last whitened, and of each unit series under each filter.
    private readonly T[] whitened;
    private readonly T[][] ownUnits;
    private readonly T[][] commonUnits;

    // The unknowns' precision, A and (B − A)/n. A pull is a precision times the data.
    private readonly T[] within;
    private readonly T[] between;
    private readonly T[] meanPull;

    // For the gaps of one site.
    private readonly T[] siteMatrix;
    private readonly T[] sitePull;

    // Sums over the sites of the inverse of each one's matrix, and of that times its pull.
    private readonly T[] pooled;
    private readonly T[] pooledPull;

    private readonly T[] solved;
    private readonly T[] scratch;

    public FilledPanel(double[][] series)
    {
        var gaps = new PanelGaps(series);
        own = new(Systems, gaps.AnyTrapped);
        common = new(Systems, gaps.AnyTrapped);
        sites = Array.ConvertAll(series, SiteSeries.Filled);
        contrasts = SiteSeries.Contrasts(series);
        mean = SiteSeries.ScaledMean(series);
        censuses = mean.Length;
        gapCensuses = gaps.Censuses;
        gapsBySite = gaps.BySite;
        size = gapCensuses.Length;
        units = Array.ConvertAll(gapCensuses, UnitSeries);

        whitened = new T[censuses];
        ownUnits = Array.ConvertAll(units, unit => new T[unit.Length]);
        commonUnits = Array.ConvertAll(units, unit => new T[unit.Length]);
        within = new T[size * size];
        between = new T[size * size];
        meanPull = new T[size];
        siteMatrix = new T[size * size];
        sitePull = new T[size];
        pooled = new T[size * size];
        pooledPull = new T[size];
        solved = new T[size];
        scratch = new T[size];
    }

    /// <summary>Roughly the operations of one evaluation.</summary>
    public static double Cost(double[][] series)
    {
        var gaps = new PanelGaps(series);
        double censuses = series[0].Length;
        double size = gaps.Censuses.Length;
        double eachCensus = (SiteSeries.FilterCost * (series.Length + size)) + (size * size / 3);
        double bySite = gaps.BySite.Sum(site => (Math.Pow(site.Length, 3) / 2) + (site.Length * censuses));
        return (censuses * eachCensus) + Math.Pow(size, 3) + bySite;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override T Evaluate()
    {
        int otherSites = sites.Length - 1;
        T logLikelihood = common.Prepare(T.Of(1) + (otherSites * Systems.Shared));
        logLikelihood -= 0.5 * common.Whiten(mean, whitened);
        if (otherSites == 0)
        {
            return logLikelihood;
        }

        logLikelihood += otherSites * own.Prepare(Systems.Unshared);
        if (size > 0)
        {
            return logLikelihood + WithGaps();
        }

        foreach (double[] contrast in contrasts)
        {
            logLikelihood -= 0.5 * own.Whiten(contrast, whitened);
        }

        return logLikelihood;
    }

    private double[] UnitSeries(int census)
    {
        var unit = new double[censuses];
        unit[census] = 1;
        return unit;
    }

    /// <summary>
    /// The deviations' term and the integral over the gaps. The whitened mean is still in its buffer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T WithGaps()
    {
        FindPrecisions();

        // The deviations' squares are the sites' less the mean's.
        T twiceLog = own.Whiten(mean, whitened);
        for (int i = 0; i < size; i++)
        {
            meanPull[i] = 1 / Math.Sqrt(sites.Length) * (meanPull[i] - UnitTimes(ownUnits, i, whitened));
        }

        Array.Clear(pooled);
        Array.Clear(pooledPull);
        for (int site = 0; site < sites.Length; site++)
        {
            twiceLog -= own.Whiten(sites[site], whitened);
            if (gapsBySite[site].Length > 0)
            {
                twiceLog += IntegrateSite(gapsBySite[site]);
            }
        }

        // Woodbury's correction for what links the sites. Each inversion gives a log determinant.
        twiceLog -= LaneMatrix<T>.Invert(pooled, size, scratch);
        twiceLog -= LaneMatrix<T>.Times(pooled, size, pooledPull, solved);
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                pooled[(i * size) + j] += between[(i * size) + j];
            }
        }

        twiceLog -= LaneMatrix<T>.Invert(pooled, size, scratch);
        twiceLog += LaneMatrix<T>.Times(pooled, size, solved, meanPull);
        return 0.5 * twiceLog;
    }

    /// <summary>A filter's precision between two censuses is the product of their whitened unit series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindPrecisions()
    {
        double perSite = 1.0 / sites.Length;
        for (int i = 0; i < size; i++)
        {
            own.Whiten(units[i], ownUnits[i], gapCensuses[i]);
            common.Whiten(units[i], commonUnits[i], gapCensuses[i]);
            meanPull[i] = UnitTimes(commonUnits, i, whitened);
            for (int j = 0; j <= i; j++)
            {
                T ownPrecision = UnitTimes(ownUnits, i, ownUnits[j]);
                T commonPrecision = UnitTimes(commonUnits, i, commonUnits[j]);
                within[(i * size) + j] = ownPrecision;
                between[(i * size) + j] = perSite * (commonPrecision - ownPrecision);
            }
        }
    }

    /// <summary>Twice the log of the Gaussian integral over one site's gaps. The site has just been whitened.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T IntegrateSite(int[] gaps)
    {
        int count = gaps.Length;
        for (int i = 0; i < count; i++)
        {
            sitePull[i] = UnitTimes(ownUnits, gaps[i], whitened) + meanPull[gaps[i]];
            for (int j = 0; j <= i; j++)
            {
                siteMatrix[(i * count) + j] = within[(gaps[i] * size) + gaps[j]];
            }
        }

        T twiceLog = T.Of(count * Math.Log(Math.Tau)) - LaneMatrix<T>.Invert(siteMatrix, count, scratch);
        twiceLog += LaneMatrix<T>.Times(siteMatrix, count, sitePull, solved);
        for (int i = 0; i < count; i++)
        {
            pooledPull[gaps[i]] += solved[i];
            for (int j = 0; j <= i; j++)
            {
                pooled[(gaps[i] * size) + gaps[j]] += siteMatrix[(i * count) + j];
            }
        }

        return twiceLog;
    }

    /// <summary>The product of a whitened unit series, which is zero before its gap, with other innovations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T UnitTimes(T[][] whitenedUnits, int gap, T[] other)
    {
        T[] unit = whitenedUnits[gap];
        T sum = default;
        for (int census = gapCensuses[gap]; census < unit.Length; census++)
        {
            sum += unit[census] * other[census];
        }

        return sum;
    }
}
