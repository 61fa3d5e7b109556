using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// The positions, or the gradients, of one window of the warm-up. Every coordinate has its mean and variance, and the
/// leading, dense ones their covariance too.
/// </summary>
internal sealed class WindowDraws(int size, int dense)
{
    private readonly double[] sums = new double[size];
    private readonly double[] sumsOfSquares = new double[size];
    private readonly List<double[]> denseParts = [];

    public int Count => denseParts.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values)
    {
        denseParts.Add(values[..dense].ToArray());
        for (int i = 0; i < values.Length; i++)
        {
            sums[i] += values[i];
            sumsOfSquares[i] += values[i] * values[i];
        }
    }

    public void Clear()
    {
        denseParts.Clear();
        Array.Clear(sums);
        Array.Clear(sumsOfSquares);
    }

    public double Mean(int coordinate) => sums[coordinate] / Count;

    public double Variance(int coordinate) =>
        (sumsOfSquares[coordinate] / Count) - (Mean(coordinate) * Mean(coordinate));

    /// <summary>
    /// The covariance of the dense coordinates, in units in which it is near the identity. A few pseudo-draws of a
    /// standard normal keep it positive definite.
    /// </summary>
    /// <param name="standardise">
    /// Given a coordinate and a deviation from its mean, that deviation in those units.
    /// </param>
    public double[] DenseCovariance(Func<int, double, double> standardise)
    {
        bool hasFewDraws = Count < 3 * dense;
        double pseudoDraws = hasFewDraws ? dense : 0.5;
        double allDraws = Count + pseudoDraws;
        var covariance = new double[dense * dense];
        var deviation = new double[dense];
        foreach (double[] draw in denseParts)
        {
            for (int i = 0; i < dense; i++)
            {
                deviation[i] = standardise(i, draw[i] - Mean(i));
            }

            SmallMatrix.AddOuter(covariance, deviation, 1 / allDraws);
        }

        for (int i = 0; i < dense; i++)
        {
            covariance[(i * dense) + i] += pseudoDraws / allDraws;
        }

        return covariance;
    }
}
