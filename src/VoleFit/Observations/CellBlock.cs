using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// A run of censuses at as many sites as a vector has lanes. Cells are numbered step by step, and within a step lane
/// by lane. Step k belongs to species k mod <see cref="Species"/>.
/// </summary>
internal sealed class CellBlock<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Cell[] cells;

    public CellBlock(int steps, int species, Func<int, int, Cell> cellAt)
    {
        Steps = steps;
        Species = species;
        cells = new Cell[steps * T.Count];
        for (int place = 0; place < cells.Length; place++)
        {
            cells[place] = cellAt(place / T.Count, place % T.Count);
        }
    }

    public int Steps { get; }

    public int Species { get; }

    /// <summary>The trapped cells, in order.</summary>
    public IEnumerable<PlacedCell> Trapped()
    {
        for (int place = 0; place < cells.Length; place++)
        {
            if (cells[place].IsTrapped)
            {
                yield return new(place, place / T.Count % Species, cells[place]);
            }
        }
    }

    /// <summary>One number for each trapped cell, and 0 for the others.</summary>
    public CellColumn<T> Column(Func<Cell, double> numberOf)
    {
        var column = new CellColumn<T>(Steps);
        foreach (PlacedCell trapped in Trapped())
        {
            column.ByCell[trapped.Place] = numberOf(trapped.Cell);
        }

        return column;
    }
}

/// <summary>A cell with its number in a <see cref="CellBlock{T}"/>, and the species whose scale it takes.</summary>
internal readonly record struct PlacedCell(int Place, int Species, Cell Cell);

/// <summary>One number for each cell of a block, in memory that is aligned for vectors and never moves.</summary>
internal readonly unsafe struct CellColumn<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Arena arena = new();
    private readonly int steps;

    public CellColumn(int steps)
    {
        this.steps = steps;
        Start = arena.Take<T>(steps);
    }

    public T* Start { get; }

    public Span<T> ByStep => new(Start, steps);

    public Span<double> ByCell => new(Start, steps * T.Count);
}
