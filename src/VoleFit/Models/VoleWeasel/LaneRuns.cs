using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// Many vole-weasel runs, one a lane, by Dormand-Prince steps of equal length so that the seasons can be tabulated.
/// A year whose error estimate is too large is done again in twice the steps, and past the finest by the adaptive solver.
/// </summary>
internal sealed class LaneRuns<T>
    where T : unmanaged, ILanes<T>
{
    private const double Tolerance = 5e-6, Repeat = 1e-8;
    private const int Coarsest = 16, Levels = 4, Transient = 12;
    private readonly VoleWeasel[] models;
    private readonly double[][] orbits;
    private readonly string?[] endings;
    private readonly int[] done;
    private readonly T[]?[] seasons = new T[Levels][];
    private readonly Rates<T> rates;

    private LaneRuns((Skeleton Skeleton, double[] Start)[] runs)
    {
        models = [.. Enumerable.Range(0, T.Count).Select(lane => (VoleWeasel)runs[Math.Min(lane, runs.Length - 1)].Skeleton)];
        (orbits, endings, done) = ([.. runs.Select(run => (double[])[.. run.Start, .. new double[2 * run.Skeleton.Years]])], new string?[runs.Length], new int[runs.Length]);
        for (int lane = 0; lane < T.Count; lane++)
        {
            models[lane].Write(ref rates, lane);
        }
    }

    public static Orbit[] Of(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs) => [.. runs.Chunk(T.Count).SelectMany(some => new LaneRuns<T>(some).Run())];

    private IEnumerable<Orbit> Run()
    {
        var now = new T[3];
        for (int year = 1, floor = 0; year <= models[0].Years && done.Contains(0); year++)
        {
            int level = year <= Transient ? 1 : floor;
            while (!Try(year, level, now) && level < Levels - 1)
            {
                level++;
            }

            // The steps never lengthen again, so that a settled run repeats exactly.
            floor = year > Transient ? level : 0;
            Span<double> lanes = Lanes.Doubles<T>(now);
            for (int lane = 0; lane < orbits.Length; lane++)
            {
                if (done[lane] == 0)
                {
                    Keep(lane, year, lanes[lane], lanes[T.Count + lane], lanes[(2 * T.Count) + lane] < Tolerance);
                }
            }
        }

        return orbits.Select((states, lane) => new Orbit(models[lane], endings[lane] is null ? states : states[..(2 * done[lane])], 2, endings[lane]));
    }

    private bool Try(int year, int level, T[] now)
    {
        Span<double> lanes = Lanes.Doubles<T>(now);
        for (int lane = 0; lane < T.Count; lane++)
        {
            (lanes[lane], lanes[T.Count + lane]) = lane < orbits.Length && done[lane] == 0 ? (orbits[lane][(2 * year) - 2], orbits[lane][(2 * year) - 1]) : (-4, -4);
        }

        Year(seasons[level] ??= Tabulate(Coarsest << level), now);
        for (int lane = 0; lane < orbits.Length; lane++)
        {
            if (done[lane] == 0 && !(lanes[(2 * T.Count) + lane] < Tolerance))
            {
                return false;
            }
        }

        return true;
    }

    private void Keep(int lane, int year, double u, double v, bool accurate)
    {
        double[] orbit = orbits[lane];
        (orbit[2 * year], orbit[(2 * year) + 1]) = accurate ? (u, v) : (orbit[(2 * year) - 2], orbit[(2 * year) - 1]);
        endings[lane] = accurate ? null : models[lane].Advance(orbit.AsSpan(2 * year, 2));
        done[lane] = endings[lane] is null ? 0 : year;
        if (done[lane] == 0 && year % 25 == 0 && new Orbit(models[lane], orbit[((2 * year) - 48)..((2 * year) + 2)], 2, null).Period(9, 12, (a, b) => Math.Abs(a - b) < Repeat) is { } period)
        {
            for (int i = (2 * year) + 2; i < orbit.Length; i++)
            {
                orbit[i] = orbit[i - (2 * period)];
            }

            done[lane] = year;
        }
    }

    private T[] Tabulate(int steps)
    {
        var table = new T[steps * DormandPrince.Stages];
        for (int i = 0; i < table.Length * T.Count; i++)
        {
            (int step, int stage) = Math.DivRem(i / T.Count, DormandPrince.Stages);
            Lanes.Doubles<T>(table)[i] = models[i % T.Count].Forcing((step + DormandPrince.Nodes[stage]) / steps);
        }

        return table;
    }

    /// <summary>Advances u and v by a year, and puts the largest error of a step after them. Errors are in logs, and so relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Year(T[] table, T[] now)
    {
        const int n = DormandPrince.Stages;
        Span<T> du = stackalloc T[n], dv = stackalloc T[n];
        T u = now[0], v = now[1], worst = default;
        double h = (double)n / table.Length;
        rates.At(table[0], u, v, out du[0], out dv[0]);
        for (int at = 0; at < table.Length; at += n)
        {
            T nextU = u, nextV = v;
            for (int stage = 1; stage <= n; stage++)
            {
                T su = stage < n ? u : default, sv = stage < n ? v : default;
                for (int j = 0; j < stage; j++)
                {
                    T weight = T.Of(h * DormandPrince.Weights[(stage * n) + j]);
                    su += weight * du[j];
                    sv += weight * dv[j];
                }

                if (stage < n)
                {
                    rates.At(table[at + stage], nextU = su, nextV = sv, out du[stage], out dv[stage]);
                }
                else
                {
                    worst = Lanes.Max(worst, (su * su) + (sv * sv));
                }
            }

            (u, v, du[0], dv[0]) = (nextU, nextV, du[n - 1], dv[n - 1]);
        }

        (now[0], now[1], now[2]) = (u, v, T.Sqrt(worst));
    }
}
