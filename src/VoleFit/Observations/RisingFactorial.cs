using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// ln Γ(k + y) − ln Γ(k), where each lane has a k of its own. The first factors are taken one by one, which brings the
/// rest within reach of Stirling's series. The two gamma functions are subtracted term by term, so k may be huge.
/// </summary>
internal readonly struct RisingFactorial<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>From here on the series are off by less than 1e-10.</summary>
    private const int ExactFactors = 6;

    public readonly T Log;

    /// <summary>The derivative in ln k, which is k (ψ(k + y) − ψ(k)).</summary>
    public readonly T Slope;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RisingFactorial(T k, T y)
    {
        T one = T.Of(1);
        T low = k;
        T ratios = one;
        T inverses = default;
        for (int j = 0; j < ExactFactors; j++)
        {
            T top = low + y;
            T inverse = one / (low * top);
            ratios *= top * top * inverse;
            inverses += inverse;
            low += one;
        }

        T high = low + y;
        T perLow = one / low;
        T perHigh = one / high;

        // ln(high/low), with the rounding of the sum put back: it is multiplied by a k that may be huge.
        T excess = y * perLow;
        T ratio = one + excess;
        T logRatio = T.Log(ratio) + ((excess - (ratio - one)) * low * perHigh);

        T leading = ((low - T.Of(0.5)) * logRatio) + (y * (T.Log(high) - one));
        Log = leading + LogGammaTail(perHigh) - LogGammaTail(perLow) - T.Log(ratios);
        Slope = k * (logRatio + (DigammaTail(perLow) - DigammaTail(perHigh)) + (y * inverses));
    }

    /// <summary>k² (ψ′(k) − ψ′(k + y)). The second derivative in ln k is <see cref="Slope"/> less this.</summary>
    public static T Bend(T k, T y)
    {
        T one = T.Of(1);
        T low = k;
        T sum = default;
        for (int j = 0; j < ExactFactors; j++)
        {
            T ofLow = k / low;
            T ofHigh = k / (low + y);
            sum += (ofLow * ofLow) - (ofHigh * ofHigh);
            low += one;
        }

        T perLow = one / low;
        T perHigh = one / (low + y);
        return sum + (k * k * ((y * perLow * perHigh) + (TrigammaTail(perLow) - TrigammaTail(perHigh))));
    }

    /// <summary>ln Γ(x) − (x − ½) ln x + x − ln √(2π), from 1/x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogGammaTail(T inverse) =>
        inverse * Series(inverse * inverse, 1 / 12.0, -1 / 360.0, 1 / 1260.0, -1 / 1680.0, 1 / 1188.0);

    /// <summary>ln x − ψ(x), from 1/x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T DigammaTail(T inverse)
    {
        T square = inverse * inverse;
        return (0.5 * inverse) + (square * Series(square, 1 / 12.0, -1 / 120.0, 1 / 252.0, -1 / 240.0, 1 / 132.0));
    }

    /// <summary>ψ′(x) − 1/x, from 1/x.</summary>
    private static T TrigammaTail(T inverse)
    {
        T square = inverse * inverse;
        return square * (T.Of(0.5) + (inverse * Series(square, 1 / 6.0, -1 / 30.0, 1 / 42.0, -1 / 30.0, 5 / 66.0)));
    }

    /// <summary>a + b x + c x² + d x³ + e x⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Series(T x, double a, double b, double c, double d, double e)
    {
        T sum = T.MultiplyAdd(T.Of(e), x, T.Of(d));
        sum = T.MultiplyAdd(sum, x, T.Of(c));
        sum = T.MultiplyAdd(sum, x, T.Of(b));
        return T.MultiplyAdd(sum, x, T.Of(a));
    }
}
