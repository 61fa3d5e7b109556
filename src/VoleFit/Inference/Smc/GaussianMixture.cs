using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>A mixture of normals fitted to a cloud of points, as a proposal. Its last component is wide, so that no tail is starved.</summary>
internal sealed unsafe class GaussianMixture
{
    private const double WideShare = 0.1;
    private readonly int d;
    private readonly Component[] components;

    private GaussianMixture(int d, Component[] components) => (this.d, this.components) = (d, components);

    private double Total => components.Sum(part => part.Weight);

    /// <summary>A few rounds of expectation-maximisation. Each covariance is shrunk toward the whole cloud's.</summary>
    public static GaussianMixture Fit(double[] points, int d, int count, RandomStream random)
    {
        int n = points.Length / d;
        double[] floor = new double[d * d],
            shares = new double[count * n];
        for (int j = 0; j < d; j++)
        {
            floor[(j * d) + j] = 1e-8;
        }

        Component whole = Estimate(points, d, [.. Enumerable.Repeat(1.0, n)], floor, 1);
        Component[] parts =
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => whole with { Mean = points.AsSpan(random.Next(n) * d, d).ToArray() }),
        ];
        Span<double> logs = stackalloc double[count];
        for (int round = 0; round < 5; round++)
        {
            for (int i = 0; i < n; i++)
            {
                for (int c = 0; c < count; c++)
                {
                    logs[c] = parts[c].LogDensity(points.AsSpan(i * d, d));
                }

                double total = Stats.LogSumExp(logs);
                for (int c = 0; c < count; c++)
                {
                    shares[(c * n) + i] = Math.Exp(logs[c] - total);
                }
            }

            for (int c = 0; c < count; c++)
            {
                parts[c] = Estimate(points, d, shares.AsSpan(c * n, n), whole.Covariance, 1 - WideShare);
            }
        }

        double sum = parts.Sum(part => part.Weight);
        return new(
            d,
            [
                .. parts,
                Component.Of(
                    sum * WideShare / (1 - WideShare),
                    whole.Mean,
                    Array.ConvertAll(whole.Covariance, value => 1.7 * value)
                ),
            ]
        );
    }

    /// <summary>Adds components for the points that this mixture covers worst, such as a small second mode. They get a fifth of the weight.</summary>
    public GaussianMixture WithOutliers(IReadOnlyList<double[]> points, RandomStream random)
    {
        double[][] ranked = [.. points.OrderBy(point => LogDensity(point))];
        Component[] extra =
        [
            .. ((int[])[16, 80])
                .Select(share =>
                    Fit(
                        [.. ranked.Take(Math.Max(4 * d, ranked.Length / share)).SelectMany(point => point)],
                        d,
                        2,
                        random
                    )
                )
                .SelectMany(fit =>
                    fit.components.Select(part =>
                        Component.Of(part.Weight * Total / fit.Total / 8, part.Mean, part.Covariance)
                    )
                ),
        ];
        return new(d, [.. components, .. extra]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> point)
    {
        Span<double> logs = stackalloc double[components.Length];
        for (int c = 0; c < components.Length; c++)
        {
            logs[c] = components[c].LogDensity(point);
        }

        return Stats.LogSumExp(logs);
    }

    /// <summary>Turns standard normals, in place, into a draw; or with <paramref name="from"/>, into a symmetric step of this size away from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Propose(Span<double> normals, ReadOnlySpan<double> from, double size, RandomStream random)
    {
        double pick = 0;
        foreach (Component one in components)
        {
            pick += one.Weight;
        }

        pick *= random.NextDouble();
        int c = 0;
        while (c < components.Length - 1 && (pick -= components[c].Weight) > 0)
        {
            c++;
        }

        double[] factor = components[c].Factor;
        from = from.IsEmpty ? components[c].Mean : from;
        for (int i = d - 1; i >= 0; i--)
        {
            double sum = 0;
            for (int j = 0; j <= i; j++)
            {
                sum += factor[(i * d) + j] * normals[j];
            }

            normals[i] = from[i] + (size * sum);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Component Estimate(
        double[] points,
        int d,
        ReadOnlySpan<double> shares,
        double[] toward,
        double weight
    )
    {
        double[] mean = new double[d],
            covariance = new double[d * d],
            gap = new double[d];
        double total = 1e-9;
        for (int i = 0; i < shares.Length; i++)
        {
            total += shares[i];
            for (int j = 0; j < d; j++)
            {
                mean[j] += (points[(i * d) + j] - mean[j]) * shares[i] / total;
            }
        }

        for (int i = 0; i < shares.Length; i++)
        {
            for (int j = 0; j < d && shares[i] > 1e-3; j++)
            {
                gap[j] = points[(i * d) + j] - mean[j];
                for (int k = 0; k <= j; k++)
                {
                    covariance[(j * d) + k] += shares[i] * gap[j] * gap[k];
                }
            }
        }

        for (int i = 0; i < covariance.Length; i++)
        {
            covariance[i] = (covariance[i] + (d * toward[i])) / (total + d);
        }

        return Component.Of(weight * total, mean, covariance);
    }

    private sealed record Component(
        double Weight,
        double[] Mean,
        double[] Covariance,
        double[] Factor,
        double[] Inverse,
        double LogConstant
    )
    {
        public static Component Of(double weight, double[] mean, double[] covariance)
        {
            int d = mean.Length,
                padded = (d + NativeLanes.Count - 1) / NativeLanes.Count * NativeLanes.Count;
            double[] factor = [.. covariance],
                inverse = new double[d * padded];
            SmallMatrix.Cholesky(factor, d);
            for (int j = 0; j < d; j++)
            {
                inverse[(j * padded) + j] = 1;
                SmallMatrix.SolveLower(factor, inverse.AsSpan(j * padded, d));
            }

            return new(
                weight,
                mean,
                covariance,
                factor,
                inverse,
                Math.Log(weight) - Enumerable.Range(0, d).Sum(j => Math.Log(factor[(j * d) + j]))
            );
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double LogDensity(ReadOnlySpan<double> point)
        {
            int width = NativeLanes.Count,
                padded = Inverse.Length / point.Length;
            NativeLanes squares = default;
            fixed (
                double* inverse = Inverse,
                    mean = Mean,
                    x = point
            )
            {
                for (int first = 0; first < padded; first += width)
                {
                    NativeLanes standard = default;
                    for (int j = 0, end = Math.Min(first + width, point.Length); j < end; j++)
                    {
                        standard += (x[j] - mean[j]) * *(NativeLanes*)(inverse + (j * padded) + first);
                    }

                    squares += standard * standard;
                }
            }

            return LogConstant - (NativeLanes.Sum(squares) / 2);
        }
    }
}
