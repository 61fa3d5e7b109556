using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Dynamics;

internal static class Rhythm
{
    /// <summary>n/k for the strongest bin k of the Fourier transform about the mean, or 1 for a constant series.</summary>
    public static double DominantPeriod(double[] series) => EightLanes.IsFast ? DominantPeriod<EightLanes>(series) : DominantPeriod<NativeLanes>(series);

    /// <summary>Goertzel's recurrence, with bins in lanes. It takes any length, and is faster here than a general transform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double DominantPeriod<T>(double[] series)
        where T : unmanaged, ILanes<T>
    {
        int n = series.Length, bins = n / 2, blocks = (bins + T.Count - 1) / T.Count;
        T[] twice = new T[blocks], last = new T[blocks], before = new T[blocks];
        for (int k = 0; k < bins; k++)
        {
            Lanes.Doubles<T>(twice)[k] = 2 * Math.Cos(Math.Tau * (k + 1) / n);
        }

        double mean = Stats.Mean(series), best = 1e-20, dominant = 1;
        foreach (double value in series)
        {
            T x = T.Of((value / mean) - 1);
            for (int b = 0; b < blocks; b++)
            {
                T next = x + (twice[b] * last[b]) - before[b];
                before[b] = last[b];
                last[b] = next;
            }
        }

        for (int k = 0; k < bins; k++)
        {
            double a = Lanes.Doubles<T>(last)[k], b = Lanes.Doubles<T>(before)[k], power = (a * a) + (b * b) - (Lanes.Doubles<T>(twice)[k] * a * b);
            (best, dominant) = power > best ? (power, (double)n / (k + 1)) : (best, dominant);
        }

        return dominant;
    }
}
