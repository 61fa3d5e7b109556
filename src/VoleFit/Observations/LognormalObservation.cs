using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics;
using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Observations;

/// <summary>
/// The log of an index, per unit of effort, is normal about z, and the scale is its standard deviation. A zero is
/// censored: it lies below the smallest positive value, with probability Φ((ln limit − z)/scale).
/// </summary>
internal sealed class LognormalObservation : Observation
{
    private const double LeastScaleToScore = 1e-6;

    /// <summary>A soft ceiling deals with a zero's sharp wall, so its stand-in needs only a blurred one.</summary>
    private const double WallBlurVariance = 0.1;

    public override string Name => "lognormal";

    public override string Description => "an index with proportional error";

    public override bool NeedsCounts => false;

    public override FreeParameter Scale { get; } =
        new Parameter("sigma_obs", ParameterRole.ObservationScale, "observation error").With(Prior.HalfNormal(0.5));

    public override ObservationSetting Setting { get; } =
        new("sigma_obs", "error of the log index (lognormal)", Default: 0.3, Least: 0, Most: 5);

    public override string MethodsSentence(bool censusHasZeros)
    {
        const string Sentence = "The index was lognormal about true abundance";
        return censusHasZeros ? $"{Sentence}, and a zero was censored below the smallest positive value" : Sentence;
    }

    public override double LogDensity(Cell cell, double z, double scale)
    {
        double sd = Math.Max(scale, LeastScaleToScore);
        if (Censors(cell))
        {
            return LogProbabilityBelow(cell.LogLimit, sd, z);
        }

        return OneLane.Sum(LogDensityOfIndex(cell.LogIndex, sd, Constant(cell, sd), new OneLane(z)));
    }

    public override StateDerivatives Derivatives(Cell cell, double z, double scale)
    {
        double variance = scale * scale;
        if (Censors(cell))
        {
            return DerivativesBelow(cell.LogLimit, variance, z);
        }

        return new(Slope: (cell.LogIndex - z) / variance, Curvature: 1 / variance);
    }

    public override double ScaleSlope(Cell cell, double z, double scale)
    {
        if (Censors(cell))
        {
            double headroom = (cell.LogLimit - z) / scale;
            return -Special.LogNormalCdf(headroom).Slope * headroom / scale;
        }

        double error = (cell.LogIndex - z) / scale;
        return ((error * error) - 1) / scale;
    }

    public override double Draw(double z, double effort, double scale, RandomStream random) =>
        effort * Math.Exp(z + (scale * random.Normal()));

    public override FirstStandIn StandInFor(Cell cell) => base.StandInFor(cell) with { IsExact = !Censors(cell) };

    public override StateDerivatives StandInDerivatives(Cell cell, double z, double scale) =>
        Censors(cell)
            ? DerivativesBelow(cell.LogLimit, (scale * scale) + WallBlurVariance, z)
            : Derivatives(cell, z, scale);

    public override Guide GuideFor(Cell cell, double scale)
    {
        double sd = Math.Max(scale, LeastScaleToScore);
        bool isCensored = Censors(cell);
        return new(isCensored ? cell.LogLimit : cell.LogIndex, sd * sd, IsCeiling: isCensored);
    }

    public override BlockDensity<T> NewBlockDensity<T>(CellBlock<T> block) => new VectorBlock<T>(block);

    public override CellDensity<T> NewCellDensity<T>() => new VectorCell<T>();

    /// <summary>The part of an index's log density that abundance does not change.</summary>
    private static double Constant(Cell cell, double sd) => -Math.Log(sd * cell.Value) - Constants.LogSqrt2Pi;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogDensityOfIndex<T>(double logIndex, double sd, double constant, T z)
        where T : unmanaged, ILanes<T>
    {
        T error = 1 / sd * (T.Of(logIndex) - z);
        return T.Of(constant) - (0.5 * (error * error));
    }

    private static double LogProbabilityBelow(double logLimit, double sd, double z) =>
        Special.LogNormalCdf(1 / sd * (logLimit - z)).Log;

    private static StateDerivatives DerivativesBelow(double logLimit, double variance, double z)
    {
        double sd = Math.Sqrt(variance);
        double headroom = (logLimit - z) / sd;
        double ratio = Special.LogNormalCdf(headroom).Slope;
        return new(Slope: -ratio / sd, Curvature: ratio * (headroom + ratio) / variance);
    }

    private readonly record struct CensoredCell(int Place, int Species, double LogLimit);

    private sealed class VectorCell<T> : CellDensity<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void AddLogDensity(Cell cell, double scale, ReadOnlySpan<T> states, Span<T> logWeights)
        {
            double sd = Math.Max(scale, LeastScaleToScore);
            if (cell.Value == 0)
            {
                AddBelow(cell.LogLimit, sd, MemoryMarshal.Cast<T, double>(states), Lanes.Doubles(logWeights));
                return;
            }

            double logIndex = cell.LogIndex;
            double constant = Constant(cell, sd);
            for (int i = 0; i < states.Length; i++)
            {
                logWeights[i] += LogDensityOfIndex(logIndex, sd, constant, states[i]);
            }
        }

        private static void AddBelow(double logLimit, double sd, ReadOnlySpan<double> states, Span<double> logWeights)
        {
            for (int i = 0; i < states.Length; i++)
            {
                logWeights[i] += LogProbabilityBelow(logLimit, sd, states[i]);
            }
        }
    }

    private sealed class VectorBlock<T> : BlockDensity<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly NormalErrors<T> errors;
        private readonly CensoredCell[] censored;

        public VectorBlock(CellBlock<T> block)
        {
            errors = new(block, IsPositive, cell => cell.LogIndex);
            IEnumerable<PlacedCell> zeros = block.Trapped().Where(one => !IsPositive(one.Cell));
            censored = [.. zeros.Select(zero => new CensoredCell(zero.Place, zero.Species, zero.Cell.LogLimit))];
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double LogDensity(
            ReadOnlySpan<T> z,
            ReadOnlySpan<double> scales,
            Span<T> zBar,
            Span<double> scaleBars
        )
        {
            double total = 0;
            for (int species = 0; species < scales.Length; species++)
            {
                LogWithSlope positives = errors.LogDensity(species, scales[species], z, zBar);
                total += positives.Log;
                scaleBars[species] += positives.Slope;
            }

            ReadOnlySpan<double> states = MemoryMarshal.Cast<T, double>(z);
            Span<double> slopes = Lanes.Doubles(zBar);
            foreach ((int place, int species, double logLimit) in censored)
            {
                double sd = scales[species];
                double headroom = (logLimit - states[place]) / sd;
                LogWithSlope below = Special.LogNormalCdf(headroom);
                total += below.Log;
                slopes[place] = -below.Slope / sd;
                scaleBars[species] -= below.Slope * headroom / sd;
            }

            return total;
        }

        private static bool IsPositive(Cell cell) => cell.Value != 0;
    }
}
