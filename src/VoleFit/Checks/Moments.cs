using System.Runtime.CompilerServices;

namespace VoleFit.Checks;

/// <summary>The running moments of the values that are known. A NaN is left out.</summary>
internal struct Moments
{
    private const int LeastForSkewness = 4;

    /// <summary>Values that vary less than this are constant but for rounding.</summary>
    private const double LeastVariance = 1e-10;

    private double sum;
    private double squares;
    private double cubes;

    public double Count { get; private set; }

    public readonly double Mean => sum / Count;

    public readonly double Sd => Math.Sqrt(Math.Max(Variance, 0) * Count / (Count - 1));

    public readonly double Skewness
    {
        get
        {
            if (Count < LeastForSkewness || Variance < LeastVariance)
            {
                return double.NaN;
            }

            double thirdMoment = (cubes / Count) - (3 * Mean * Variance) - (Mean * Mean * Mean);
            return thirdMoment / (Variance * Math.Sqrt(Variance));
        }
    }

    private readonly double Variance => (squares / Count) - (Mean * Mean);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        if (!double.IsNaN(value))
        {
            Count++;
            sum += value;
            squares += value * value;
            cubes += value * value * value;
        }
    }

    /// <summary>Leaves out an infinite value too.</summary>
    public void AddFinite(double value)
    {
        if (double.IsFinite(value))
        {
            Add(value);
        }
    }
}
