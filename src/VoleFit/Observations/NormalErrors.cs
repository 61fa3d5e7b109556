using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>The cells of a block whose observed log abundance is normal about the true one.</summary>
internal sealed class NormalErrors<T>
    where T : unmanaged, ILanes<T>
{
    private readonly CellColumn<T> observedLogs;
    private readonly CellColumn<T> isIncluded;
    private readonly double[] cellsBySpecies;

    public NormalErrors(CellBlock<T> block, Func<Cell, bool> includes, Func<Cell, double> observedLog)
    {
        observedLogs = block.Column(cell => includes(cell) ? observedLog(cell) : 0);
        isIncluded = block.Column(cell => includes(cell) ? 1 : 0);
        cellsBySpecies = new double[block.Species];
        foreach (PlacedCell trapped in block.Trapped())
        {
            cellsBySpecies[trapped.Species] += includes(trapped.Cell) ? 1 : 0;
        }
    }

    /// <summary>
    /// One species' log density up to a constant, and its derivative in the standard deviation. Sets that species'
    /// steps of <paramref name="zBar"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LogWithSlope LogDensity(int species, double sd, ReadOnlySpan<T> z, Span<T> zBar)
    {
        ReadOnlySpan<T> observed = observedLogs.ByStep;
        ReadOnlySpan<T> included = isIncluded.ByStep;
        int stride = cellsBySpecies.Length;
        double precision = 1 / (sd * sd);
        T sum = default;
        for (int k = species; k < z.Length; k += stride)
        {
            T error = included[k] * (observed[k] - z[k]);
            sum += error * error;
            zBar[k] = precision * error;
        }

        double squares = precision * T.Sum(sum);
        double cells = cellsBySpecies[species];
        return new(Log: -((squares / 2) + (cells * Math.Log(sd))), Slope: (squares - cells) / sd);
    }
}
