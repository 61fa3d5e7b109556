global using VoleFit.Observations;
using System.Runtime.CompilerServices;
using MathNet.Numerics;
using VoleFit.Inference;

namespace VoleFit.Models.Observations
{
    internal static class MovedToVoleFitObservations;
}

namespace VoleFit.Observations
{
    internal abstract partial class Observation
    {
        /// <summary>Use <see cref="NeedsCounts"/>.</summary>
        public bool Counts => NeedsCounts;

        /// <summary>Use <see cref="Scale"/>.</summary>
        public string? ScaleName => Scale?.Name;

        /// <summary>Use <see cref="Scale"/>.</summary>
        public Prior? ScalePrior => Scale?.Prior;
    }

    internal readonly partial record struct StandIn
    {
        public static implicit operator (double Weight, double Pull, double Floor)(StandIn one) =>
            (one.Weight, one.Pull, one.Floor);
    }

    /// <summary>Use <see cref="Observation.NewCellDensity"/>, <see cref="GuidedCell"/> and DrawGuided. This knows only the built-in models.</summary>
    internal readonly struct CellDensity
    {
        private readonly bool counts,
            censored;
        private readonly double value,
            effort,
            scale,
            log,
            constant,
            guideVariance;

        public CellDensity(Observation observation, Cell cell, double scale)
        {
            (counts, censored, value, effort) = (
                observation.Counts,
                !observation.Counts && cell.Value == 0,
                cell.Value,
                cell.Effort
            );
            this.scale = counts && (scale < 1e-3 || observation.ScaleName is null) ? 0 : Math.Max(scale, 1e-6);
            log = Math.Log(
                (
                    counts ? value + 0.5
                    : censored ? cell.Limit
                    : value
                ) / effort
            );
            constant = !counts
                ? censored
                    ? 0
                    : -Math.Log(this.scale * value) - Constants.LogSqrt2Pi
                : (value * Math.Log(effort))
                    - SpecialFunctions.GammaLn(value + 1)
                    + (this.scale > 0 && value > 1 ? Special.LogRising(value, scale * scale).Log : 0);
            guideVariance = counts
                ? 1.3 * ((1 / Math.Max(value, 0.7)) + (this.scale * this.scale))
                : this.scale * this.scale;
        }

        /// <summary>
        /// Draws z from its normal prior times a Gaussian stand-in for the census, and returns the log importance weight.
        /// For a lognormal index the weight is the exact predictive density.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Guide<T>(T mean, double sd, double shrink, double logShrink, T normal, out T z)
            where T : unmanaged, ILanes<T>
        {
            // A zero only sets a ceiling, so it moves a draw that lies above that, and narrows none.
            T gap = T.Of(log) - mean,
                standard =
                    (sd / ((sd * sd) + guideVariance) * (value == 0 ? Lanes.Min(gap, default) : gap))
                    + (shrink * normal);
            z = mean + (sd * standard);
            return At(z) + (0.5 * ((normal * normal) - (standard * standard))) + T.Of(logShrink);
        }

        /// <summary>The guided draw's standard deviation over the prior's.</summary>
        public double Shrink(double sd) => value == 0 ? 1 : 1 / Math.Sqrt(1 + (sd * sd / guideVariance));

        public double Guide(double mean, double sd, double normal, out double z)
        {
            double weight = OneLane.Sum(
                Guide(new OneLane(mean), sd, Shrink(sd), Math.Log(Shrink(sd)), new(normal), out OneLane drawn)
            );
            z = OneLane.Sum(drawn);
            return weight;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T z)
            where T : unmanaged, ILanes<T>
        {
            if (counts)
            {
                T mean = effort * T.Exp(z);
                return T.Of(constant)
                    + (value * z)
                    - (scale == 0 ? mean : (value + (1 / (scale * scale))) * T.Log(T.Of(1) + (scale * scale * mean)));
            }

            T error = 1 / scale * (T.Of(log) - z);
            return censored ? Below(error) : T.Of(constant) - (0.5 * (error * error));
        }

        private static T Below<T>(T error)
            where T : unmanaged, ILanes<T>
        {
            foreach (ref double lane in Lanes.Doubles(new Span<T>(ref error)))
            {
                lane = Special.LogNormalCdf(lane).Log;
            }

            return error;
        }
    }
}
