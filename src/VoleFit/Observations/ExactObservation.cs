using System.Runtime.CompilerServices;
using MathNet.Numerics;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// Observed log abundance, ln((value + offset)/effort), is the true one. It is fitted as the lognormal's limit, with a
/// tiny fixed error, so that the untrapped censuses can still be unknown states.
/// </summary>
internal sealed class ExactObservation : Observation
{
    /// <summary>Far below the rounding of any census.</summary>
    private const double Sd = 1e-4;

    private const double Variance = Sd * Sd;

    public override string Name => "exact";

    public override string Description => "values with no error";

    public override bool NeedsCounts => false;

    public override bool GivesProbability => false;

    public override bool CensorsZeros => false;

    public override bool AddsOffset => true;

    public override string MethodsSentence(bool censusHasZeros) => "Observed log abundance was taken as exact";

    public override double LogDensity(Cell cell, double z, double scale)
    {
        double error = (ObservedLog(cell) - z) / Sd;
        return -Math.Log(Sd * (cell.Value + cell.Offset)) - Constants.LogSqrt2Pi - (error * error / 2);
    }

    public override StateDerivatives Derivatives(Cell cell, double z, double scale) =>
        new(Slope: (ObservedLog(cell) - z) / Variance, Curvature: 1 / Variance);

    public override double Draw(double z, double effort, double scale, RandomStream random) => effort * Math.Exp(z);

    public override FirstStandIn StandInFor(Cell cell) => new(ObservedLog(cell), Floor: Variance) { IsExact = true };

    public override BlockDensity<T> NewBlockDensity<T>(CellBlock<T> block) => new VectorBlock<T>(block);

    private static double ObservedLog(Cell cell) => Math.Log((cell.Value + cell.Offset) / cell.Effort);

    private sealed class VectorBlock<T>(CellBlock<T> block) : BlockDensity<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly NormalErrors<T> errors = new(block, _ => true, ObservedLog);
        private readonly int speciesCount = block.Species;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double LogDensity(
            ReadOnlySpan<T> z,
            ReadOnlySpan<double> scales,
            Span<T> zBar,
            Span<double> scaleBars
        )
        {
            double total = 0;
            for (int species = 0; species < speciesCount; species++)
            {
                total += errors.LogDensity(species, Sd, z, zBar).Log;
            }

            return total;
        }
    }
}
