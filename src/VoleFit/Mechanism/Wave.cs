using System.Numerics;
using MathNet.Numerics;

namespace VoleFit.Mechanism;

/// <summary>A complex pair of roots of a yearly recursion, n[t] = Σ alpha[j] n[t − j].</summary>
/// <param name="Period">In years.</param>
/// <param name="Damping">The share of a swing that is left after a year.</param>
internal readonly record struct Wave(double Period, double Damping)
{
    /// <summary>A swing that loses more than half its size in a year is gone before a second peak.</summary>
    public const double LeastVisibleDamping = 0.5;

    /// <summary>In years. No census could tell a slower wave from a trend.</summary>
    public const double LongestVisiblePeriod = 30;

    /// <summary>A root with a smaller imaginary part is real.</summary>
    private const double RoundingOfRoots = 1e-9;

    public bool IsVisible => Damping >= LeastVisibleDamping && Period <= LongestVisiblePeriod;

    /// <summary>The slowest to fade of the waves that would be seen, whether or not the recursion is stationary.</summary>
    public static Wave? VisibleIn(double[] alphas)
    {
        Wave? strongest = null;
        foreach (Wave wave in AllIn(alphas))
        {
            if (wave.IsVisible && wave.Damping > (strongest?.Damping ?? 0))
            {
                strongest = wave;
            }
        }

        return strongest;
    }

    /// <summary>The roots of xᵖ − alpha1 xᵖ⁻¹ − … − alphaₚ.</summary>
    public static Complex[] RootsOf(double[] alphas) =>
        FindRoots.Polynomial([.. Enumerable.Reverse(alphas).Select(alpha => -alpha), 1]);

    public static bool IsComplex(Complex root) => Math.Abs(root.Imaginary) > RoundingOfRoots;

    private static IEnumerable<Wave> AllIn(double[] alphas)
    {
        if (alphas.Length > 2)
        {
            IEnumerable<Complex> complex = RootsOf(alphas).Where(IsComplex);
            return complex.Select(root => new Wave(Math.Tau / Math.Abs(root.Phase), root.Magnitude));
        }

        Royama place = Royama.Dominant(alphas);
        return place.ComplexRoots ? [new(place.Period, place.Damping)] : [];
    }
}
