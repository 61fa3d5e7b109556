using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// The beta-binomial likelihood of a block. A cell costs so much more than moving it that the trapped ones are packed
/// into whole vectors of <typeparamref name="TWide"/>, which even a lone site then fills.
/// </summary>
internal sealed class BinomialBlock<T, TWide>(CellBlock<T> block) : BlockDensity<T>
    where T : unmanaged, ILanes<T>
    where TWide : unmanaged, ILanes<TWide>
{
    private readonly PackedCells[] bySpecies =
    [
        .. Enumerable.Range(0, block.Species).Select(species => new PackedCells(block, species)),
    ];

    public override double LogDensity(
        ReadOnlySpan<T> z,
        ReadOnlySpan<double> scales,
        Span<T> zBar,
        Span<double> scaleBars
    )
    {
        ReadOnlySpan<double> states = MemoryMarshal.Cast<T, double>(z);
        zBar.Clear();
        double total = 0;
        for (int species = 0; species < scales.Length; species++)
        {
            double k = BinomialObservation.SizeFrom(scales[species]);
            LogWithSlope inLogK = bySpecies[species].LogDensity(states, k, Lanes.Doubles(zBar));
            total += inLogK.Log;
            scaleBars[species] -= 2 * inLogK.Slope / scales[species];
        }

        return total;
    }

    /// <summary>One species' trapped cells. The lanes left over have no traps, and so add nothing.</summary>
    private sealed class PackedCells
    {
        private readonly int[] places;
        private readonly TWide[] emptyTraps;
        private readonly TWide[] allTraps;
        private readonly TWide[] states;
        private readonly TWide[] slopes;
        private readonly RisingSum<TWide> rising;
        private readonly double catches;

        public PackedCells(CellBlock<T> block, int species)
        {
            PlacedCell[] cells = [.. block.Trapped().Where(one => one.Species == species)];
            double[] counts = Array.ConvertAll(cells, one => one.Cell.Value);
            places = Array.ConvertAll(cells, one => one.Place);
            emptyTraps = Packed(Array.ConvertAll(cells, one => one.Cell.Effort - one.Cell.Value));
            allTraps = Packed(Array.ConvertAll(cells, one => one.Cell.Effort));
            states = new TWide[allTraps.Length];
            slopes = new TWide[allTraps.Length];
            rising = new(counts);
            catches = counts.Sum();
        }

        /// <summary>With its derivative in ln k. Sets these cells of <paramref name="zBar"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public LogWithSlope LogDensity(ReadOnlySpan<double> z, double k, Span<double> zBar)
        {
            Span<double> packedStates = Lanes.Doubles(states.AsSpan());
            for (int i = 0; i < places.Length; i++)
            {
                packedStates[i] = z[places[i]];
            }

            TWide sum = default;
            TWide slopeInLogK = default;
            for (int i = 0; i < states.Length; i++)
            {
                var terms = new BinomialTerms<TWide>(emptyTraps[i], allTraps[i], TWide.Of(k), states[i]);
                sum += terms.Log;
                slopes[i] = terms.SlopeInZ;
                slopeInLogK += terms.SlopeInLogK;
            }

            Span<double> packedSlopes = Lanes.Doubles(slopes.AsSpan());
            for (int i = 0; i < places.Length; i++)
            {
                zBar[places[i]] = packedSlopes[i];
            }

            // The full traps' term is G(k, y) = R(y, 1/k) + y ln k.
            LogWithSlope ofFull = rising.At(1 / k);
            return new(
                Log: TWide.Sum(sum) + ofFull.Log + (catches * Math.Log(k)),
                Slope: TWide.Sum(slopeInLogK) + catches - (ofFull.Slope / k)
            );
        }

        private static TWide[] Packed(double[] values)
        {
            var vectors = new TWide[(values.Length + TWide.Count - 1) / TWide.Count];
            values.CopyTo(Lanes.Doubles(vectors.AsSpan()));
            return vectors;
        }
    }
}
