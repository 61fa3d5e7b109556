using MathNet.Numerics;

namespace VoleFit.Observations;

/// <summary>The logarithm of a function, and that logarithm's derivative.</summary>
internal readonly record struct LogWithSlope(double Log, double Slope);

/// <summary>Special functions in forms that keep their digits in the limits that samplers visit.</summary>
internal static class Special
{
    /// <summary>Below this, Φ is close to underflow.</summary>
    private const double FarTail = -30;

    /// <summary>Below this y v, the gamma functions cancel to nothing.</summary>
    private const double NearlyPoisson = 1e-3;

    /// <summary>ln Φ(x), and its derivative φ(x)/Φ(x).</summary>
    public static LogWithSlope LogNormalCdf(double x)
    {
        if (x < FarTail)
        {
            // Φ(x) ≈ φ(x) (1 − 1/x² + 3/x⁴)/(−x).
            double series = 1 - (1 / (x * x)) + (3 / (x * x * x * x));
            return new((-x * x / 2) - Constants.LogSqrt2Pi + Math.Log(-series / x), -x / series);
        }

        double cdf = SpecialFunctions.Erfc(-x / Constants.Sqrt2) / 2;
        return new(Math.Log(cdf), Math.Exp(-x * x / 2) * Constants.InvSqrt2Pi / cdf);
    }

    /// <summary>ln Γ(y + k) − ln Γ(k) − y ln k with k = 1/v, and its derivative in v.</summary>
    public static LogWithSlope LogRising(double y, double v)
    {
        if (y * v < NearlyPoisson)
        {
            return LogRisingBySeries(y, v);
        }

        double k = 1 / v;
        double log = SpecialFunctions.GammaLn(y + k) - SpecialFunctions.GammaLn(k) - (y * Math.Log(k));
        double digammaGap = SpecialFunctions.DiGamma(y + k) - SpecialFunctions.DiGamma(k);
        return new(log, k * (y - (k * digammaGap)));
    }

    /// <summary>Σ ln(1 + j v) over j below y, to the third order in v.</summary>
    private static LogWithSlope LogRisingBySeries(double y, double v)
    {
        double sum = y * (y - 1) / 2;
        double sumOfSquares = sum * ((2 * y) - 1) / 3;
        double sumOfCubes = sum * sum;
        double log = v * (sum - (v * ((sumOfSquares / 2) - (v * sumOfCubes / 3))));
        double slope = sum - (v * (sumOfSquares - (v * sumOfCubes)));
        return new(log, slope);
    }
}
