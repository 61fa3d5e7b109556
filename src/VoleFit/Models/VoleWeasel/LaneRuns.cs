using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// Many vole-weasel runs, one a lane, by Dormand-Prince steps of equal length so that the seasons can be tabulated.
/// A year whose error estimate is too large is done again in twice the steps, and past the finest by the adaptive solver.
/// A run that repeats is not followed further.
/// </summary>
internal sealed unsafe class LaneRuns<T>
    where T : unmanaged, ILanes<T>
{
    private const double Tolerance = 5e-6, Repeat = 1e-8;
    private const int Coarsest = 16, Levels = 4, Transient = 12, Stages = DormandPrince.Stages;
    private readonly Arena arena = new();
    private readonly VoleWeasel[] models;
    private readonly double[][] orbits;
    private readonly string?[] endings;
    private readonly int[] done;
    private readonly nint[] seasons = new nint[Levels];
    private readonly Block* block;
    private int level, floor;

    private LaneRuns((Skeleton Skeleton, double[] Start)[] runs)
    {
        models = [.. Enumerable.Range(0, T.Count).Select(lane => (VoleWeasel)runs[Math.Min(lane, runs.Length - 1)].Skeleton)];
        (orbits, endings, done) = ([.. runs.Select(run => new double[2 * (run.Skeleton.Years + 1)])], new string?[runs.Length], new int[runs.Length]);
        block = arena.Take<Block>(1);
        for (int lane = 0; lane < T.Count; lane++)
        {
            models[lane].Write(ref block->Rates, lane);
            runs[Math.Min(lane, runs.Length - 1)].Start.CopyTo(orbits[Math.Min(lane, runs.Length - 1)], 0);
        }
    }

    /// <summary>Several blocks of lanes go through each stage together, so that the processor always has independent work.</summary>
    public static Orbit[] Of(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs)
    {
        LaneRuns<T>[] all = [.. runs.Chunk(T.Count).Select(some => new LaneRuns<T>(some))];
        List<LaneRuns<T>> active = [.. all];
        Block** group = stackalloc Block*[all.Length + 1];
        for (int year = 1; active.Count > 0; year++)
        {
            active.ForEach(one => one.level = year <= Transient ? 1 : one.floor);
            for (int level = 0, count = 0; level < Levels; level++, count = 0)
            {
                foreach (LaneRuns<T> one in active)
                {
                    if (one.level == level)
                    {
                        group[count++] = one.Load(year);
                    }
                }

                Year(group, count, Coarsest << level);
                foreach (LaneRuns<T> one in active)
                {
                    one.level += one.level == level && !one.Keep(year) ? 1 : 0;
                }
            }

            active.RemoveAll(one => !one.done.Contains(0));
        }

        return [.. all.SelectMany(one => one.orbits.Select((states, lane) => new Orbit(one.models[lane], one.endings[lane] is null ? states : states[..(2 * one.done[lane])], 2, one.endings[lane])))];
    }

    /// <summary>Advances U and V by a year, and leaves the largest squared error of a step. Errors are in logs, and so relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Year(Block** group, int count, int steps)
    {
        for (int at = 0; at < steps * Stages && count > 0; at++)
        {
            int stage = at % Stages;
            ReadOnlySpan<double> weights = DormandPrince.Weights.Slice(stage * Stages, Stages);
            for (int b = 0; b < count; b++)
            {
                Block* w = group[b];
                T* k = (T*)&w->Slopes;
                if (stage == 0)
                {
                    // The last stage of one step is the first of the next.
                    w->X = T.Exp(w->U);
                    w->Y = T.Exp(w->V);
                    k[0] = k[2 * (Stages - 1)];
                    k[1] = k[(2 * Stages) - 1];
                    if (at > 0)
                    {
                        continue;
                    }
                }

                T su = default, sv = default, h = T.Of(1.0 / steps);
                for (int j = 0; j < stage; j++)
                {
                    su = T.MultiplyAdd(T.Of(weights[j]), k[2 * j], su);
                    sv = T.MultiplyAdd(T.Of(weights[j]), k[(2 * j) + 1], sv);
                }

                w->Rates.At(w->Seasons[at], w->X * Lanes.SmallExp(h * su), w->Y * Lanes.SmallExp(h * sv), out k[2 * stage], out k[(2 * stage) + 1]);
                if (stage == Stages - 1)
                {
                    T eu = default, ev = default;
                    for (int j = 0; j < Stages; j++)
                    {
                        eu = T.MultiplyAdd(T.Of(DormandPrince.Weights[(Stages * Stages) + j]), k[2 * j], eu);
                        ev = T.MultiplyAdd(T.Of(DormandPrince.Weights[(Stages * Stages) + j]), k[(2 * j) + 1], ev);
                    }

                    w->U += h * su;
                    w->V += h * sv;
                    w->Worst = Lanes.Max(w->Worst, h * h * ((eu * eu) + (ev * ev)));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Block* Load(int year)
    {
        for (int lane = 0; lane < T.Count; lane++)
        {
            bool running = lane < orbits.Length && done[lane] == 0;
            ((double*)&block->U)[lane] = running ? orbits[lane][(2 * year) - 2] : -4;
            ((double*)&block->V)[lane] = running ? orbits[lane][(2 * year) - 1] : -4;
        }

        block->Worst = default;
        block->Seasons = (T*)(seasons[level] != 0 ? seasons[level] : seasons[level] = Tabulate(Coarsest << level));
        return block;
    }

    /// <summary>False if the year must be done again in shorter steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Keep(int year)
    {
        bool Accurate(int lane) => ((double*)&block->Worst)[lane] < Tolerance * Tolerance;
        for (int lane = 0; lane < orbits.Length && level < Levels - 1; lane++)
        {
            if (done[lane] == 0 && !Accurate(lane))
            {
                return false;
            }
        }

        // The steps never lengthen again, so that a settled run repeats exactly.
        floor = year > Transient ? level : 0;
        for (int lane = 0; lane < orbits.Length; lane++)
        {
            if (done[lane] == 0)
            {
                Span<double> state = orbits[lane].AsSpan(2 * year, 2);
                (state[0], state[1]) = Accurate(lane) ? (((double*)&block->U)[lane], ((double*)&block->V)[lane]) : (orbits[lane][(2 * year) - 2], orbits[lane][(2 * year) - 1]);
                endings[lane] = Accurate(lane) ? null : models[lane].Advance(state);
                done[lane] = endings[lane] is not null || year == models[lane].Years || (year % 25 == 0 && FillIfRepeating(lane, year)) ? year : 0;
            }
        }

        return true;
    }

    private bool FillIfRepeating(int lane, int year)
    {
        double[] orbit = orbits[lane];
        int? period = new Orbit(models[lane], orbit[((2 * year) - 48)..((2 * year) + 2)], 2, null).Period(9, 12, (a, b) => Math.Abs(a - b) < Repeat);
        for (int i = (2 * year) + 2, lag = 2 * (period ?? 0); lag > 0 && i < orbit.Length; i++)
        {
            orbit[i] = orbit[i - lag];
        }

        return period is not null;
    }

    private nint Tabulate(int steps)
    {
        double* table = (double*)arena.Take<T>(steps * Stages);
        for (int i = 0; i < steps * Stages * T.Count; i++)
        {
            (int step, int stage) = Math.DivRem(i / T.Count, Stages);
            table[i] = i % T.Count > 0 && models[i % T.Count].SameSeasons(models[(i % T.Count) - 1]) ? table[i - 1] : models[i % T.Count].Forcing((step + DormandPrince.Nodes[stage]) / steps);
        }

        return (nint)table;
    }

    [InlineArray(2 * Stages)]
    private struct Slopes
    {
        private T first;
    }

    private struct Block
    {
        public Rates<T> Rates;
        public Slopes Slopes;
        public T U, V, X, Y, Worst;
        public T* Seasons;
    }
}
