using System.Runtime.CompilerServices;
using VoleFit.Inference;
using static VoleFit.Models.VoleWeasel.StateLayout;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// As many runs as a vector has lanes, which share the length of their steps. A year whose error estimate is too large
/// is done again in twice the steps, and past the finest by the adaptive solver.
/// </summary>
internal sealed class LaneBlock<T>
    where T : unmanaged, ILanes<T>
{
    private const double Tolerance = 5e-6;
    private const double SquaredTolerance = Tolerance * Tolerance;

    /// <summary>
    /// Twice the step brings 32 times the error, so a year this accurate could have taken half the steps.
    /// </summary>
    private const double NeedlesslyAccurate = SquaredTolerance / (32 * 32);

    private const int MostHalvings = 5;

    /// <summary>A lane without a run is still computed, so it is given a harmless state.</summary>
    private const double IdleLog = -4;

    private readonly GrowingOrbit[] runs;
    private readonly LaneYear<T> year;

    /// <summary>For each number of halvings that has been used: S(t) at every stage of the year.</summary>
    private readonly T[]?[] seasonTables = new T[]?[MostHalvings + 1];

    /// <summary>How many times the longest step is halved.</summary>
    private int halvings = 2;

    public LaneBlock(GrowingOrbit[] runs)
    {
        this.runs = runs;
        Rates<T> rates = default;
        for (int lane = 0; lane < T.Count; lane++)
        {
            rates.SetLane(lane, FlowIn(lane));
        }

        year = new(rates);
    }

    public bool IsDone { get; private set; }

    private int StepsPerYear => LaneYear<T>.FewestSteps << halvings;

    /// <summary>Starts the next year, unless the block is part of the way through one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LaneYear<T> YearUnderWay()
    {
        if (!year.IsOver)
        {
            return year;
        }

        T logVoles = T.Of(IdleLog);
        T logWeasels = T.Of(IdleLog);
        for (int lane = 0; lane < runs.Length; lane++)
        {
            if (!runs[lane].IsDone)
            {
                Lane.Of(ref logVoles, lane) = runs[lane].Latest[LogVoles];
                Lane.Of(ref logWeasels, lane) = runs[lane].Latest[LogWeasels];
            }
        }

        T[] seasons = seasonTables[halvings] ?? TabulateSeasons();
        seasonTables[halvings] = seasons;
        year.Start(T.Exp(logVoles), T.Exp(logWeasels), seasons);
        return year;
    }

    /// <summary>Records a finished year, or has it done again in shorter steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CloseYearIfOver()
    {
        if (!year.IsOver)
        {
            return;
        }

        double worst = WorstSquaredError();
        bool isAccurate = worst < SquaredTolerance;
        if (!isAccurate && halvings < MostHalvings)
        {
            halvings++;
            return;
        }

        RecordYear();
        if (worst < NeedlesslyAccurate && halvings > 0)
        {
            halvings--;
        }

        IsDone = Array.TrueForAll(runs, run => run.IsDone);
    }

    /// <summary>Spare lanes repeat the last run's parameters.</summary>
    private ref readonly Flow FlowIn(int lane) => ref runs[Math.Min(lane, runs.Length - 1)].Model.Flow;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WorstSquaredError()
    {
        double worst = 0;
        for (int lane = 0; lane < runs.Length; lane++)
        {
            double error = year.SquaredError(lane);
            bool isWorseOrNaN = !(error <= worst);
            if (!runs[lane].IsDone && isWorseOrNaN)
            {
                worst = error;
            }
        }

        return worst;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecordYear()
    {
        T logVoles = T.Log(year.Voles);
        T logWeasels = T.Log(year.Weasels);
        for (int lane = 0; lane < runs.Length; lane++)
        {
            if (runs[lane].IsDone)
            {
                continue;
            }

            if (year.SquaredError(lane) < SquaredTolerance)
            {
                runs[lane].Add(Lane.Of(ref logVoles, lane), Lane.Of(ref logWeasels, lane));
            }
            else
            {
                runs[lane].AddByAdaptiveSolver();
            }
        }
    }

    private T[] TabulateSeasons()
    {
        var table = new T[StepsPerYear * DormandPrince.Stages];
        for (int i = 0; i < table.Length; i++)
        {
            (int step, int stage) = Math.DivRem(i, DormandPrince.Stages);
            double time = (step + DormandPrince.Nodes[stage]) / StepsPerYear;
            Span<double> seasons = Lanes.Doubles(new Span<T>(ref table[i]));
            for (int lane = 0; lane < T.Count; lane++)
            {
                // Neighbours in a sweep mostly share their seasons, which are slow to compute.
                Forcing forcing = FlowIn(lane).Forcing;
                bool isAsBefore = lane > 0 && forcing == FlowIn(lane - 1).Forcing;
                seasons[lane] = isAsBefore ? seasons[lane - 1] : forcing.At(time);
            }
        }

        return table;
    }
}
