using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// For few sites with long gaps. Sites that were trapped at the same censuses form a group, whose deviations from its
/// own mean are independent of everything else. One joint filter then follows the groups' means, four states each.
/// </summary>
internal sealed unsafe class GroupedPanel<T> : PanelLikelihood<T>
    where T : unmanaged, ILanes<T>
{
    private readonly (SeriesFilter<T> Filter, double[][] Contrasts, double[] Mean, bool[] Seen, int Sites)[] groups;
    private readonly int steps, size;

    // The two species of every group come first, then the means in the order that they are first seen.
    private readonly int[] meanPlace;
    private readonly T* covariance, state, column, whitened;

    public GroupedPanel(double[][] series)
    {
        groups = [.. Group(series).Select(sites =>
        {
            bool[] seen = Array.ConvertAll(sites[0], value => !double.IsNaN(value));
            return (new SeriesFilter<T>(Systems, seen), Contrasts(sites), ScaledMean(sites), seen, sites.Length);
        })];
        (steps, size, meanPlace) = (series[0].Length, 4 * groups.Length, new int[2 * groups.Length]);
        covariance = Arena.Take<T>(size * size);
        state = Arena.Take<T>(size);
        column = Arena.Take<T>(size);
        whitened = Arena.Take<T>(steps);
    }

    public static double Cost(double[][] series)
    {
        double[][][] all = Group(series);
        double size = 4 * all.Length;
        return (series[0].Length * ((15 * series.Length) + (2 * size * size))) + (all.Sum(sites => sites[0].Count(value => !double.IsNaN(value))) * ((size * size / 2) + 60));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override T Evaluate()
    {
        T log = default;
        foreach (var group in groups)
        {
            log += group.Sites > 1 ? (group.Sites - 1) * group.Filter.Prepare(T.Of(1) - Systems.Shared) : default;
            foreach (double[] contrast in group.Contrasts)
            {
                log -= 0.5 * group.Filter.Whiten(contrast, whitened);
            }
        }

        Arena.Clear(covariance, size * size);
        Arena.Clear(state, size);
        Array.Clear(meanPlace);
        AddNoise(Systems.Start[0], Systems.Start[1], Systems.Start[2]);
        for (int k = 0, live = size / 2; k < steps; k++)
        {
            for (int g = 0; g < groups.Length; g++)
            {
                log += groups[g].Seen[k] ? Observe(2 * g, ref meanPlace[(2 * g) + (k % 2)], ref live, groups[g].Mean[k]) : default;
            }

            Step(Systems.Into(k + 1), live);
        }

        return log;
    }

    private static double[][][] Group(double[][] series) =>
        [.. series.GroupBy(site => string.Concat(site.Select(value => double.IsNaN(value) ? '0' : '1'))).Select(group => group.ToArray())];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T At(int i, int j) => i >= j ? covariance[(i * size) + j] : covariance[(j * size) + i];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Observe(int vole, ref int mean, ref int live, double value)
    {
        if (mean == 0)
        {
            // Under a flat prior, the first census sets the mean to itself less the vole and the error.
            mean = live++;
            for (int i = 0; i < mean; i++)
            {
                covariance[(mean * size) + i] = -1 * At(vole, i);
            }

            covariance[(mean * size) + mean] = At(vole, vole) + Systems.ErrorVariance;
            state[mean] = T.Of(value) - state[vole];
            return default;
        }

        for (int i = 0; i < live; i++)
        {
            column[i] = At(i, vole) + At(i, mean);
        }

        T precision = T.Of(1) / (column[vole] + column[mean] + Systems.ErrorVariance), surprise = T.Of(value) - state[vole] - state[mean];
        for (int i = 0; i < live; i++)
        {
            state[i] += column[i] * precision * surprise;
        }

        LaneMatrix<T>.Downdate(covariance, size, live, column, precision);
        return 0.5 * (T.Log(1 / Math.Tau * precision) - (precision * surprise * surprise));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(T* step, int live)
    {
        T a = step[0], b = step[1], c = step[2], d = step[3];
        for (int j = 0; j < size / 2; j += 2)
        {
            Turn(state + j, state + j + 1, a, b, c, d);
            covariance[(j * size) + j + 1] = covariance[((j + 1) * size) + j];
            for (int i = j; i < live; i++)
            {
                Turn(covariance + (i * size) + j, covariance + (i * size) + j + 1, a, b, c, d);
            }

            for (int i = 0; i <= j + 1; i++)
            {
                Turn(covariance + (j * size) + i, covariance + ((j + 1) * size) + i, a, b, c, d);
            }
        }

        AddNoise(step[4], default, step[5]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Turn(T* first, T* second, T a, T b, T c, T d)
    {
        T x = *first, y = *second;
        *first = (a * x) + (b * y);
        *second = (c * x) + (d * y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNoise(T vole, T cross, T unseen)
    {
        for (int g = 0; g < groups.Length; g++)
        {
            for (int h = 0; h <= g; h++)
            {
                T share = (Math.Sqrt(groups[g].Sites * groups[h].Sites) * Systems.Shared) + (g == h ? T.Of(1) - Systems.Shared : default);
                T* corner = covariance + (2 * g * size) + (2 * h);
                corner[0] += share * vole;
                corner[1] += share * cross;
                corner[size] += share * cross;
                corner[size + 1] += share * unseen;
            }
        }
    }
}
