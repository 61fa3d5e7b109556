using System.Runtime.InteropServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>The log likelihood of a <see cref="CellBlock{T}"/>, up to a constant, with its gradient.</summary>
internal abstract class BlockDensity<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>A name that ends in Bar is the result's derivative in that quantity.</summary>
    /// <param name="z">True log abundance at each step.</param>
    /// <param name="scales">One for each species, or none if the model has no scale.</param>
    /// <param name="zBar">Is set, to 0 where a site was not trapped.</param>
    /// <param name="scaleBars">Is added to.</param>
    public abstract double LogDensity(
        ReadOnlySpan<T> z,
        ReadOnlySpan<double> scales,
        Span<T> zBar,
        Span<double> scaleBars
    );
}

/// <summary>Serves any observation model, by asking it for one cell at a time.</summary>
internal sealed class PlainBlockDensity<T>(Observation observation, CellBlock<T> block) : BlockDensity<T>
    where T : unmanaged, ILanes<T>
{
    private readonly PlacedCell[] trapped = [.. block.Trapped()];

    public override double LogDensity(
        ReadOnlySpan<T> z,
        ReadOnlySpan<double> scales,
        Span<T> zBar,
        Span<double> scaleBars
    )
    {
        ReadOnlySpan<double> states = MemoryMarshal.Cast<T, double>(z);
        Span<double> slopes = Lanes.Doubles(zBar);
        slopes.Clear();
        bool hasScale = !scales.IsEmpty;
        double total = 0;
        foreach ((int place, int species, Cell cell) in trapped)
        {
            double scale = hasScale ? scales[species] : 0;
            total += observation.LogDensity(cell, states[place], scale);
            slopes[place] = observation.Derivatives(cell, states[place], scale).Slope;
            if (hasScale)
            {
                scaleBars[species] += observation.ScaleSlope(cell, states[place], scale);
            }
        }

        return total;
    }
}
