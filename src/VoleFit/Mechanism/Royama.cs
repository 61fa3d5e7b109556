using System.Numerics;

namespace VoleFit.Mechanism;

/// <summary>
/// Second-order annual dynamics, n[t] = alpha1 n[t−1] + alpha2 n[t−2], and their place in Royama's (1992) triangle.
/// </summary>
internal readonly record struct Royama(double Alpha1, double Alpha2)
{
    public bool Stationary => Math.Abs(Alpha1) < 1 - Alpha2 && Alpha2 > -1;

    /// <summary>The distance inside the triangle, in alpha2.</summary>
    public double Margin => Math.Min(1 - Alpha2 - Math.Abs(Alpha1), 1 + Alpha2);

    public bool ComplexRoots => (Alpha1 * Alpha1) + (4 * Alpha2) < 0;

    /// <summary>Region I.</summary>
    public bool TwoYear => Stationary && !ComplexRoots && Alpha1 < 0;

    /// <summary>Region II.</summary>
    public bool Steady => Stationary && !ComplexRoots && Alpha1 >= 0;

    /// <summary>Region III.</summary>
    public bool Cyclic => Stationary && ComplexRoots;

    /// <summary>In years.</summary>
    public double Period => Math.Tau / Math.Acos(Alpha1 / (2 * Damping));

    /// <summary>The share of a swing that is left after a year.</summary>
    public double Damping => Math.Sqrt(-Alpha2);

    /// <summary>
    /// The second-order dynamics that have the slowest-fading mode of an autoregression of any order.
    /// </summary>
    public static Royama Dominant(double[] alphas)
    {
        if (alphas.Length <= 2)
        {
            return new Royama(alphas[0], alphas.ElementAtOrDefault(1));
        }

        Complex root = Wave.RootsOf(alphas).MaxBy(one => one.Magnitude);
        if (Wave.IsComplex(root))
        {
            return new Royama(2 * root.Real, -root.Magnitude * root.Magnitude);
        }

        return new Royama(root.Real, 0);
    }

    /// <summary>Of a two-species matrix with these dynamics and this entry 11. Its trace is alpha1.</summary>
    public double Entry22(double entry11) => Alpha1 - entry11;

    /// <summary>Entry 12 × entry 21 of such a matrix. Its determinant is −alpha2.</summary>
    public double CrossProduct(double entry11) => (entry11 * Entry22(entry11)) + Alpha2;
}
