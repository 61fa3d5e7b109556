using MathNet.Numerics;

namespace VoleFit.Models.Observations;

/// <summary>Special functions in forms that keep their digits in the limits that samplers visit.</summary>
internal static class Special
{
    /// <summary>ln Φ(x), and its derivative φ(x)/Φ(x).</summary>
    public static (double Log, double Slope) LogNormalCdf(double x)
    {
        if (x < -30)
        {
            double series = 1 - (1 / (x * x)) + (3 / (x * x * x * x));
            return ((-x * x / 2) - Constants.LogSqrt2Pi + Math.Log(-series / x), -x / series);
        }

        double cdf = SpecialFunctions.Erfc(-x / Constants.Sqrt2) / 2;
        return (Math.Log(cdf), Math.Exp(-x * x / 2) * Constants.InvSqrt2Pi / cdf);
    }

    /// <summary>ln Γ(y + k) − ln Γ(k) − y ln k with k = 1/v, and its derivative in v.</summary>
    public static (double Log, double Slope) LogRising(double y, double v)
    {
        double k = 1 / v;
        if (y * v < 1e-3)
        {
            // Σ ln(1 + j v) over j < y, to the third order.
            double first = y * (y - 1) / 2, second = first * ((2 * y) - 1) / 3, third = first * first;
            return (v * (first - (v * ((second / 2) - (v * third / 3)))), first - (v * (second - (v * third))));
        }

        return (SpecialFunctions.GammaLn(y + k) - SpecialFunctions.GammaLn(k) - (y * Math.Log(k)),
            k * (y - (k * (SpecialFunctions.DiGamma(y + k) - SpecialFunctions.DiGamma(k)))));
    }
}
