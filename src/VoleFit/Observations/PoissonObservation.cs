using System.Runtime.CompilerServices;
using MathNet.Numerics;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>A count y is Poisson with mean m = effort × exp(z), so ln p = y ln m − m − ln y!.</summary>
internal sealed class PoissonObservation : Observation
{
    public override string Name => "poisson";

    public override string Description => "counts with no extra scatter";

    public override bool NeedsCounts => true;

    /// <summary>The part of ln p that abundance does not change: y ln effort − ln y!.</summary>
    public static double Constant(Cell cell) =>
        (cell.Value * Math.Log(cell.Effort)) - SpecialFunctions.GammaLn(cell.Value + 1);

    /// <summary>A count's log has a variance near 1/y, plus any extra. The guide is somewhat wider than that.</summary>
    public static Guide CountGuide(Cell cell, double extraVariance)
    {
        const double Widening = 1.3;
        const double LeastCount = 0.7;
        double variance = Widening * ((1 / Math.Max(cell.Value, LeastCount)) + extraVariance);
        return new(cell.LogCatch, variance, IsCeiling: cell.Value == 0);
    }

    public override string MethodsSentence(bool censusHasZeros) => "Counts were Poisson with mean effort × abundance";

    public override double LogDensity(Cell cell, double z, double scale) =>
        OneLane.Sum(LogProbability(cell, Constant(cell), new OneLane(z)));

    public override StateDerivatives Derivatives(Cell cell, double z, double scale)
    {
        double mean = cell.Effort * Math.Exp(z);
        return new(Slope: cell.Value - mean, Curvature: mean);
    }

    public override double Draw(double z, double effort, double scale, RandomStream random) =>
        random.Count(effort * Math.Exp(z));

    public override Guide GuideFor(Cell cell, double scale) => CountGuide(cell, extraVariance: 0);

    public override BlockDensity<T> NewBlockDensity<T>(CellBlock<T> block) => new VectorBlock<T>(block);

    public override CellDensity<T> NewCellDensity<T>() => new VectorCell<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogProbability<T>(Cell cell, double constant, T z)
        where T : unmanaged, ILanes<T>
    {
        T mean = cell.Effort * T.Exp(z);
        return T.Of(constant) + (cell.Value * z) - mean;
    }

    private sealed class VectorCell<T> : CellDensity<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void AddLogDensity(Cell cell, double scale, ReadOnlySpan<T> states, Span<T> logWeights)
        {
            double constant = Constant(cell);
            for (int i = 0; i < states.Length; i++)
            {
                logWeights[i] += LogProbability(cell, constant, states[i]);
            }
        }
    }

    private sealed class VectorBlock<T>(CellBlock<T> block) : BlockDensity<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly CellColumn<T> counts = block.Column(cell => cell.Value);
        private readonly CellColumn<T> efforts = block.Column(cell => cell.Effort);
        private readonly CellColumn<T> isTrapped = block.Column(_ => 1);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override unsafe double LogDensity(
            ReadOnlySpan<T> z,
            ReadOnlySpan<double> scales,
            Span<T> zBar,
            Span<double> scaleBars
        )
        {
            // The columns are read by pointer: as spans they spill around the call of Exp, which slows the loop.
            T sum = default;
            for (int k = 0; k < z.Length; k++)
            {
                // An untrapped state may wander far enough to overflow, so it is taken as 0.
                T mean = efforts.Start[k] * T.Exp(isTrapped.Start[k] * z[k]);
                T count = counts.Start[k];
                sum += (count * z[k]) - mean;
                zBar[k] = count - mean;
            }

            return T.Sum(sum);
        }
    }
}
