using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>A target's parameters and its derivatives in them, in memory that never moves.</summary>
internal readonly unsafe struct ParameterPointers(double* value, double* bar)
{
    public double* Value { get; } = value;

    public double* Bar { get; } = bar;
}

/// <summary>
/// The cells of a block that were trapped by a later method. Such a cell sees z + c, with c its method's log factor.
/// So in terms of z its stand-in and any ceiling lie c lower, and they follow c as the sampler moves it.
/// </summary>
internal sealed unsafe class CatchShifts<T>
    where T : unmanaged, ILanes<T>
{
    private readonly ParameterPointers parameters;
    private readonly CellColumn<T> seen;
    private readonly ShiftedCell[] cells;
    private readonly ShiftedCeiling[] ceilings;

    /// <param name="block">The cells.</param>
    /// <param name="censored">Those that have ceilings, in the ceilings' order.</param>
    /// <param name="factorAt">Which parameter is the log factor at a step and a lane, if any is.</param>
    /// <param name="parameters">The target's.</param>
    public CatchShifts(
        CellBlock<T> block,
        IEnumerable<PlacedCell> censored,
        Func<int, int, int?> factorAt,
        ParameterPointers parameters
    )
    {
        this.parameters = parameters;
        seen = new(block.Steps);
        int? FactorOf(PlacedCell cell) => factorAt(cell.Place / T.Count, cell.Place % T.Count);

        List<ShiftedCell> shifted = [];
        foreach (PlacedCell cell in block.Trapped())
        {
            if (FactorOf(cell) is int factor)
            {
                shifted.Add(new(cell.Place, factor));
            }
        }

        List<ShiftedCeiling> lowered = [];
        foreach ((int ceiling, PlacedCell cell) in censored.Index())
        {
            if (FactorOf(cell) is int factor)
            {
                lowered.Add(new(ceiling, factor, cell.Cell.LogLimit));
            }
        }

        cells = [.. shifted];
        ceilings = [.. lowered];
    }

    /// <summary>z + c in every cell. The next call overwrites it.</summary>
    public T* Seen(T* z)
    {
        new Span<T>(z, seen.ByStep.Length).CopyTo(seen.ByStep);
        Span<double> states = seen.ByCell;
        foreach ((int place, int factor) in cells)
        {
            states[place] += parameters.Value[factor];
        }

        return seen.Start;
    }

    /// <summary>The likelihood's derivative in c is the sum of those in its cells' z.</summary>
    public void ReverseSeen(T* zBar)
    {
        foreach ((int place, int factor) in cells)
        {
            parameters.Bar[factor] += ((double*)zBar)[place];
        }
    }

    /// <summary>h becomes h − λ c, and each limit c lower.</summary>
    public void Move(T* lambda, T* h, SoftCeilings? soft)
    {
        foreach ((int place, int factor) in cells)
        {
            ((double*)h)[place] -= ((double*)lambda)[place] * parameters.Value[factor];
        }

        foreach ((int ceiling, int factor, double limit) in ceilings)
        {
            soft?.SetLimit(ceiling, limit - parameters.Value[factor]);
        }
    }

    public void ReverseMove(T* lambda, T* hBar, SoftCeilings? soft)
    {
        foreach ((int place, int factor) in cells)
        {
            parameters.Bar[factor] -= ((double*)lambda)[place] * ((double*)hBar)[place];
        }

        foreach ((int ceiling, int factor, _) in ceilings)
        {
            parameters.Bar[factor] -= soft?.LimitBar(ceiling) ?? 0;
        }
    }

    private readonly record struct ShiftedCell(int Place, int Factor);

    private readonly record struct ShiftedCeiling(int Ceiling, int Factor, double Limit);
}
