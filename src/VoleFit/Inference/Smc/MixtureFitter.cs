using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Fits normals to a cloud of points, by a few rounds of expectation-maximisation.</summary>
/// <param name="points">Point after point.</param>
/// <param name="dimension">The length of each.</param>
internal sealed class MixtureFitter(double[] points, int dimension)
{
    private const int Rounds = 5;

    /// <summary>The wide component's share of the weight.</summary>
    private const double WideShare = 0.1;

    /// <summary>The wide component's covariance, over the whole cloud's.</summary>
    private const double Widening = 1.7;

    /// <summary>Keeps the covariance definite when a coordinate is the same at every point.</summary>
    private const double TinyVariance = 1e-8;

    /// <summary>Keeps a component's weight positive when no point belongs to it.</summary>
    private const double TinyWeight = 1e-9;

    /// <summary>A point with no more than this share in a component is left out of its covariance.</summary>
    private const double NegligibleShare = 1e-3;

    private readonly int pointCount = points.Length / dimension;

    /// <summary>
    /// So many components, each started at a random point, and then a wide one about the whole cloud.
    /// </summary>
    public MixtureComponent[] Fit(int count, RandomStream random)
    {
        MixtureComponent whole = WholeCloud();
        var components = new MixtureComponent[count];
        for (int c = 0; c < count; c++)
        {
            components[c] = whole with { Mean = Point(random.Next(pointCount)).ToArray() };
        }

        var shares = new double[count * pointCount];
        for (int round = 0; round < Rounds; round++)
        {
            SharePoints(components, shares);
            for (int c = 0; c < count; c++)
            {
                ReadOnlySpan<double> own = shares.AsSpan(c * pointCount, pointCount);
                components[c] = Estimate(own, shrunkToward: whole.Covariance, weightPerPoint: 1 - WideShare);
            }
        }

        double wideWeight = components.Sum(component => component.Weight) * WideShare / (1 - WideShare);
        double[] wideCovariance = Array.ConvertAll(whole.Covariance, entry => Widening * entry);
        return [.. components, new MixtureComponent(wideWeight, whole.Mean, wideCovariance)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Point(int index) => points.AsSpan(index * dimension, dimension);

    private MixtureComponent WholeCloud()
    {
        var floor = new double[dimension * dimension];
        for (int j = 0; j < dimension; j++)
        {
            floor[(j * dimension) + j] = TinyVariance;
        }

        var everyPoint = new double[pointCount];
        Array.Fill(everyPoint, 1);
        return Estimate(everyPoint, shrunkToward: floor, weightPerPoint: 1);
    }

    /// <summary>
    /// The expectation step. For each component in turn, writes the share of every point that it explains.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SharePoints(MixtureComponent[] components, double[] shares)
    {
        Span<double> logs = stackalloc double[components.Length];
        for (int i = 0; i < pointCount; i++)
        {
            for (int c = 0; c < components.Length; c++)
            {
                logs[c] = components[c].LogDensity(Point(i));
            }

            double logTotal = Stats.LogSumExp(logs);
            for (int c = 0; c < components.Length; c++)
            {
                shares[(c * pointCount) + i] = Math.Exp(logs[c] - logTotal);
            }
        }
    }

    /// <summary>
    /// The maximisation step. The covariance that it is shrunk toward counts as one point a dimension.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private MixtureComponent Estimate(ReadOnlySpan<double> shares, double[] shrunkToward, double weightPerPoint)
    {
        var mean = new double[dimension];
        double total = TinyWeight;
        for (int i = 0; i < shares.Length; i++)
        {
            ReadOnlySpan<double> point = Point(i);
            total += shares[i];
            for (int j = 0; j < mean.Length; j++)
            {
                mean[j] += (point[j] - mean[j]) * shares[i] / total;
            }
        }

        double[] covariance = Scatter(shares, mean);
        for (int i = 0; i < covariance.Length; i++)
        {
            covariance[i] = (covariance[i] + (dimension * shrunkToward[i])) / (total + dimension);
        }

        return new MixtureComponent(weightPerPoint * total, mean, covariance);
    }

    /// <summary>The lower triangle of Σ share × (point − mean)(point − mean)ᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Scatter(ReadOnlySpan<double> shares, double[] mean)
    {
        var scatter = new double[dimension * dimension];
        var gap = new double[dimension];
        for (int i = 0; i < shares.Length; i++)
        {
            double share = shares[i];
            if (!(share > NegligibleShare))
            {
                continue;
            }

            ReadOnlySpan<double> point = Point(i);
            for (int j = 0; j < gap.Length; j++)
            {
                gap[j] = point[j] - mean[j];
                double weighted = share * gap[j];
                Span<double> row = scatter.AsSpan(j * gap.Length, j + 1);
                for (int k = 0; k < row.Length; k++)
                {
                    row[k] += weighted * gap[k];
                }
            }
        }

        return scatter;
    }
}
