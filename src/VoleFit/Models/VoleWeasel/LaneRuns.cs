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
    private const int Coarsest = 16, Levels = 6, Stages = DormandPrince.Stages;
    private readonly Arena arena = new();
    private readonly VoleWeasel[] models;
    private readonly double[][] orbits;
    private readonly string?[] endings;
    private readonly int[] done;
    private readonly nint[] seasons = new nint[Levels];
    private readonly Block* block;
    private int level = 2, year = 1;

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
        while (active.Count > 0)
        {
            for (int i = 0; i < active.Count; i++)
            {
                group[i] = active[i].Load();
            }

            Advance(group, active.Count);
            active.RemoveAll(one => one.block->Next == one.block->End && !one.Keep());
        }

        return [.. all.SelectMany(one => one.orbits.Select((states, lane) => new Orbit(one.models[lane], one.endings[lane] is null ? states : states[..(2 * one.done[lane])], 2, one.endings[lane])))];
    }

    /// <summary>Takes every block as many steps as the coarsest year has, and keeps the largest squared error of a step. Errors are in logs, and so relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Advance(Block** group, int count)
    {
        T* weights = stackalloc T[(Stages + 1) * Stages];
        for (int i = 0; i < (Stages + 1) * Stages; i++)
        {
            weights[i] = T.Of(DormandPrince.Weights[i]);
        }

        for (int step = 0; step < Coarsest; step++)
        {
            for (int stage = 1; stage < Stages; stage++)
            {
                T* row = weights + (stage * Stages);
                for (int b = 0; b < count; b++)
                {
                    Block* w = group[b];
                    T* k = (T*)&w->Slopes;
                    T su = row[0] * k[0], sv = row[0] * k[1];
                    for (int j = 1; j < stage; j++)
                    {
                        su = T.MultiplyAdd(row[j], k[2 * j], su);
                        sv = T.MultiplyAdd(row[j], k[(2 * j) + 1], sv);
                    }

                    T x = w->X * Lanes.SmallExp(w->Step * su), y = w->Y * Lanes.SmallExp(w->Step * sv);
                    w->Rates.At(w->Next[stage], x, y, out k[2 * stage], out k[(2 * stage) + 1]);
                    if (stage == Stages - 1)
                    {
                        T eu = default, ev = default;
                        for (int j = 0; j < Stages; j++)
                        {
                            eu = T.MultiplyAdd(row[Stages + j], k[2 * j], eu);
                            ev = T.MultiplyAdd(row[Stages + j], k[(2 * j) + 1], ev);
                        }

                        // The last stage of one step is the first of the next. A step too long for SmallExp counts as an error.
                        T reach = w->Step * w->Step * ((su * su) + (sv * sv));
                        w->Worst = T.IfLess(reach, T.Of(1), Lanes.Max(w->Worst, w->Step * w->Step * ((eu * eu) + (ev * ev))), T.Of(1));
                        w->X = x;
                        w->Y = y;
                        k[0] = k[2 * stage];
                        k[1] = k[(2 * stage) + 1];
                        w->Next += Stages;
                    }
                }
            }
        }
    }

    /// <summary>Starts the year, unless the block is part of the way through it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Block* Load()
    {
        if (block->Next != block->End)
        {
            return block;
        }

        for (int lane = 0; lane < T.Count; lane++)
        {
            bool running = lane < orbits.Length && done[lane] == 0;
            ((double*)&block->X)[lane] = running ? orbits[lane][(2 * year) - 2] : -4;
            ((double*)&block->Y)[lane] = running ? orbits[lane][(2 * year) - 1] : -4;
        }

        int steps = Coarsest << level;
        (block->X, block->Y, block->Worst, block->Step) = (T.Exp(block->X), T.Exp(block->Y), default, T.Of(1.0 / steps));
        block->Next = (T*)(seasons[level] != 0 ? seasons[level] : seasons[level] = Tabulate(steps));
        block->End = block->Next + (steps * Stages);
        block->Rates.At(*block->Next, block->X, block->Y, out block->Slopes[0], out block->Slopes[1]);
        return block;
    }

    /// <summary>Records a finished year, or has it done again in shorter steps. False when no run is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Keep()
    {
        double* errors = (double*)&block->Worst;
        double worst = 0;
        for (int lane = 0; lane < orbits.Length; lane++)
        {
            worst = done[lane] == 0 && !(errors[lane] <= worst) ? errors[lane] : worst;
        }

        if (!(worst < Tolerance * Tolerance) && level < Levels - 1)
        {
            level++;
            return true;
        }

        (block->X, block->Y) = (T.Log(block->X), T.Log(block->Y));
        for (int lane = 0; lane < orbits.Length; lane++)
        {
            if (done[lane] == 0)
            {
                bool accurate = errors[lane] < Tolerance * Tolerance;
                Span<double> state = orbits[lane].AsSpan(2 * year, 2);
                (state[0], state[1]) = accurate ? (((double*)&block->X)[lane], ((double*)&block->Y)[lane]) : (orbits[lane][(2 * year) - 2], orbits[lane][(2 * year) - 1]);
                endings[lane] = accurate ? null : models[lane].Advance(state);
                done[lane] = endings[lane] is not null || year == models[lane].Years || (year % 25 == 0 && FillIfRepeating(lane)) ? year : 0;
            }
        }

        // Twice the step brings 32 times the error.
        (year, level) = (year + 1, worst < Tolerance * Tolerance / 1024 ? Math.Max(0, level - 1) : level);
        return done.Contains(0);
    }

    private bool FillIfRepeating(int lane)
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
        public T X, Y, Step, Worst;

        /// <summary>The seasons at the stages of the next step, and past the year's last.</summary>
        public T* Next, End;
    }
}
