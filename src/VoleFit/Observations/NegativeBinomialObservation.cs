using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Observations;

/// <summary>
/// A count y has mean m = effort × exp(z) and variance m + m²/k. The scale sampled is 1/√k. With v = 1/k,
/// ln p = y ln m − (y + k) ln(1 + v m) − ln y! + <see cref="Special.LogRising"/>(y, v).
/// </summary>
internal sealed class NegativeBinomialObservation : Observation
{
    /// <summary>
    /// Below this scale, ln(1 + v m) has too few digits to multiply by k, and the Poisson is as good.
    /// </summary>
    private const double LeastScaleToScore = 1e-3;

    private const double LeastScaleToDraw = 1e-6;

    private static readonly Parameter Overdispersion = new(
        "overdispersion",
        ParameterRole.ObservationScale,
        "extra scatter, 1/√k"
    );

    private static readonly Parameter Size = new("k", ParameterRole.Derived, "negative binomial size")
    {
        Shape = PosteriorShape.HeavyTailed,
    };

    public override string Name => "negative-binomial";

    public override string Description => "counts with extra scatter";

    public override bool NeedsCounts => true;

    public override FreeParameter Scale { get; } = Overdispersion.With(Prior.HalfNormal(1));

    public override IReadOnlyList<DerivedFromScale> Derived { get; } = [new(Size, scale => Math.Pow(scale, -2))];

    public override ObservationSetting Setting { get; } =
        new(
            "k",
            "clumping of catches; smaller is noisier (negative-binomial, binomial)",
            Default: 5,
            Least: 1e-3,
            Most: 1e9
        )
        {
            ToScale = k => 1 / Math.Sqrt(k),
        };

    public override string MethodsSentence(bool censusHasZeros) =>
        "Counts were negative binomial with mean m = effort × abundance and variance m + m²/k";

    public override double LogDensity(Cell cell, double z, double scale)
    {
        if (scale < LeastScaleToScore)
        {
            return Poisson.LogDensity(cell, z, scale);
        }

        double v = scale * scale;
        return OneLane.Sum(LogProbability(cell, v, Constant(cell, v), new OneLane(z)));
    }

    public override StateDerivatives Derivatives(Cell cell, double z, double scale)
    {
        double v = scale * scale;
        double mean = cell.Effort * Math.Exp(z);
        double damping = 1 / (1 + (mean * v));
        return new(Slope: (cell.Value - mean) * damping, Curvature: mean * (1 + (cell.Value * v)) * damping * damping);
    }

    public override double ScaleSlope(Cell cell, double z, double scale)
    {
        double v = scale * scale;
        var mean = new OneLane(cell.Effort * Math.Exp(z));
        var terms = new Terms<OneLane>(new(cell.Value), mean, v, new(1 / v));
        return 2 * scale * (OneLane.Sum(terms.SlopeInV) + Special.LogRising(cell.Value, v).Slope);
    }

    public override double Draw(double z, double effort, double scale, RandomStream random)
    {
        double k = 1 / (scale * scale);
        double clumping = scale > LeastScaleToDraw ? Gamma.Sample(random, k, k) : 1;
        return random.Count(effort * Math.Exp(z) * clumping);
    }

    public override Guide GuideFor(Cell cell, double scale) =>
        PoissonObservation.CountGuide(cell, extraVariance: scale < LeastScaleToScore ? 0 : scale * scale);

    public override BlockDensity<T> NewBlockDensity<T>(CellBlock<T> block) => new VectorBlock<T>(block);

    public override CellDensity<T> NewCellDensity<T>() => new VectorCell<T>();

    /// <summary>The part of ln p that abundance does not change.</summary>
    private static double Constant(Cell cell, double v) =>
        PoissonObservation.Constant(cell) + (cell.Value > 1 ? Special.LogRising(cell.Value, v).Log : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogProbability<T>(Cell cell, double v, double constant, T z)
        where T : unmanaged, ILanes<T>
    {
        T mean = cell.Effort * T.Exp(z);
        return T.Of(constant) + (cell.Value * z) - ((cell.Value + (1 / v)) * T.Log(T.Of(1) + (v * mean)));
    }

    /// <summary>
    /// The term (y + k) ln(1 + v m), and the derivatives of ln p that it enters, exact even for a huge k.
    /// </summary>
    private readonly struct Terms<T>
        where T : unmanaged, ILanes<T>
    {
        public readonly T Penalty;
        public readonly T SlopeInZ;

        /// <summary>Without the part from <see cref="Special.LogRising"/>.</summary>
        public readonly T SlopeInV;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Terms(T count, T mean, double v, T size)
        {
            T one = T.Of(1);
            T excess = v * mean;
            T ratio = one + excess;
            T damping = one / ratio;

            // ln(1 + excess), with the rounding of the sum put back: it is multiplied by a size that may be huge.
            T log = T.Log(ratio) + ((excess - (ratio - one)) * damping);
            Penalty = (count + size) * log;
            SlopeInZ = (count - mean) * damping;
            SlopeInV = (size * size * (log - (excess * damping))) - (count * mean * damping);
        }
    }

    private sealed class VectorCell<T> : CellDensity<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly CellDensity<T> poisson = Poisson.NewCellDensity<T>();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void AddLogDensity(Cell cell, double scale, ReadOnlySpan<T> states, Span<T> logWeights)
        {
            if (scale < LeastScaleToScore)
            {
                poisson.AddLogDensity(cell, scale, states, logWeights);
                return;
            }

            double v = scale * scale;
            double constant = Constant(cell, v);
            for (int i = 0; i < states.Length; i++)
            {
                logWeights[i] += LogProbability(cell, v, constant, states[i]);
            }
        }
    }

    private sealed class VectorBlock<T>(CellBlock<T> block) : BlockDensity<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly CellColumn<T> counts = block.Column(cell => cell.Value);
        private readonly CellColumn<T> efforts = block.Column(cell => cell.Effort);
        private readonly CellColumn<T> isTrapped = block.Column(_ => 1);

        /// <summary>By species.</summary>
        private readonly RisingSum<T>[] risings = RisingsOf(block);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override double LogDensity(
            ReadOnlySpan<T> z,
            ReadOnlySpan<double> scales,
            Span<T> zBar,
            Span<double> scaleBars
        )
        {
            ReadOnlySpan<T> count = counts.ByStep;
            ReadOnlySpan<T> effort = efforts.ByStep;
            ReadOnlySpan<T> trapped = isTrapped.ByStep;
            double total = 0;
            for (int species = 0; species < scales.Length; species++)
            {
                double v = scales[species] * scales[species];
                T size = T.Of(1 / v);
                T sum = default;
                T slopeInV = default;
                for (int k = species; k < z.Length; k += scales.Length)
                {
                    // An untrapped state may wander far enough to overflow, so it is taken as 0.
                    T mean = effort[k] * T.Exp(trapped[k] * z[k]);
                    var terms = new Terms<T>(count[k], mean, v, size);
                    sum += (count[k] * z[k]) - terms.Penalty;
                    zBar[k] = terms.SlopeInZ;
                    slopeInV += terms.SlopeInV;
                }

                LogWithSlope rising = risings[species].At(v);
                total += rising.Log + T.Sum(sum);
                scaleBars[species] += 2 * scales[species] * (rising.Slope + T.Sum(slopeInV));
            }

            return total;
        }

        private static RisingSum<T>[] RisingsOf(CellBlock<T> block)
        {
            ILookup<int, double> counts = block.Trapped().ToLookup(one => one.Species, one => one.Cell.Value);
            return [.. Enumerable.Range(0, block.Species).Select(species => new RisingSum<T>([.. counts[species]]))];
        }
    }
}
