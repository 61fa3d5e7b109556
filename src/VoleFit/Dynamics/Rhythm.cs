using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Dynamics;

/// <summary>The spectrum of a run.</summary>
internal static class Rhythm
{
    /// <summary>Less power than this is rounding error.</summary>
    private const double LeastPower = 1e-20;

    /// <summary>
    /// n/k for the strongest bin k of the Fourier transform about the mean, or 1 for a constant series.
    /// </summary>
    public static double DominantPeriod(double[] series) =>
        EightLanes.IsFast ? DominantPeriod<EightLanes>(series) : DominantPeriod<NativeLanes>(series);

    /// <summary>
    /// Goertzel's recurrence, s(t) = x(t) + 2 cos(2πk/n) s(t − 1) − s(t − 2), with bins in lanes. It takes any length,
    /// and is faster here than a general transform.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double DominantPeriod<T>(double[] series)
        where T : unmanaged, ILanes<T>
    {
        int bins = series.Length / 2;
        int blocks = (bins + T.Count - 1) / T.Count;
        var twiceCosine = new T[blocks];
        var last = new T[blocks];
        var beforeLast = new T[blocks];
        for (int bin = 0; bin < bins; bin++)
        {
            Lanes.Doubles<T>(twiceCosine)[bin] = 2 * Math.Cos(Math.Tau * (bin + 1) / series.Length);
        }

        double mean = Stats.Mean(series);
        foreach (double value in series)
        {
            T deviation = T.Of((value / mean) - 1);
            for (int block = 0; block < blocks; block++)
            {
                T next = deviation + (twiceCosine[block] * last[block]) - beforeLast[block];
                beforeLast[block] = last[block];
                last[block] = next;
            }
        }

        return Strongest(
            series.Length,
            Lanes.Doubles<T>(twiceCosine),
            Lanes.Doubles<T>(last),
            Lanes.Doubles<T>(beforeLast)
        );
    }

    /// <summary>The period of the bin with the most power, from the last two terms of each bin's recurrence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Strongest(int length, Span<double> twiceCosine, Span<double> last, Span<double> beforeLast)
    {
        double mostPower = LeastPower;
        double period = 1;
        for (int bin = 0; bin < length / 2; bin++)
        {
            double squares = (last[bin] * last[bin]) + (beforeLast[bin] * beforeLast[bin]);
            double power = squares - (twiceCosine[bin] * last[bin] * beforeLast[bin]);
            if (power > mostPower)
            {
                mostPower = power;
                period = (double)length / (bin + 1);
            }
        }

        return period;
    }
}
