using System.Numerics;
using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// The affine map position = centre + S y under which the posterior is nearest a standard normal in y. It is learnt
/// from draws and gradients together, by least Fisher divergence (Seyboldt, Carlson and Carpenter's nutpie): the
/// covariance is the geometric mean of the draws' covariance and the inverse of the gradients'.
/// </summary>
internal sealed unsafe class Metric
{
    private readonly Arena arena = new();
    private readonly int size,
        dense;
    private readonly double* centre,
        scale,
        sumX,
        sumXX,
        sumG,
        sumGG;
    private readonly List<(double[] X, double[] G)> seen = [];
    private double[] factor;

    /// <param name="size">The dimension, padded to whole vectors.</param>
    /// <param name="start">Where the chain starts.</param>
    /// <param name="denseScale">A first guess of the dense coordinates' scales.</param>
    public Metric(int size, ReadOnlySpan<double> start, ReadOnlySpan<double> denseScale)
    {
        (this.size, dense) = (size, denseScale.Length);
        centre = arena.Take<double>(size);
        scale = arena.Take<double>(size);
        sumX = arena.Take<double>(4 * size);
        sumXX = sumX + size;
        sumG = sumXX + size;
        sumGG = sumG + size;
        factor = new double[dense * dense];
        new Span<double>(scale, size).Fill(1);
        for (int i = 0; i < dense; i++)
        {
            (centre[i], factor[(i * dense) + i]) = (start[i], denseScale[i]);
        }
    }

    /// <summary>How much wider than the map the widest dense coordinate is. Paths are longer by this factor.</summary>
    public double Reach { get; private set; } = 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToPosition(double* y, double* position)
    {
        for (int i = 0; i < size; i += Vector<double>.Count)
        {
            (Vector.Load(centre + i) + (Vector.Load(scale + i) * Vector.Load(y + i))).Store(position + i);
        }

        fixed (double* s = factor)
        {
            for (int i = 0; i < dense; i++)
            {
                double sum = centre[i];
                for (int j = 0; j <= i; j++)
                {
                    sum += s[(i * dense) + j] * y[j];
                }

                position[i] = sum;
            }
        }
    }

    public void FromPosition(double* position, double* y)
    {
        for (int i = 0; i < size; i++)
        {
            double rest = position[i] - centre[i];
            for (int j = 0; i < dense && j < i; j++)
            {
                rest -= factor[(i * dense) + j] * y[j];
            }

            y[i] = rest / (i < dense ? factor[(i * dense) + i] : scale[i]);
        }
    }

    /// <summary>The force that a standard normal does not explain: Sᵀ gradient + y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ResidualForce(double* gradient, double* y, double* force)
    {
        for (int i = 0; i < size; i += Vector<double>.Count)
        {
            (Vector.Load(y + i) + (Vector.Load(scale + i) * Vector.Load(gradient + i))).Store(force + i);
        }

        fixed (double* s = factor)
        {
            for (int j = 0; j < dense; j++)
            {
                double sum = y[j];
                for (int i = j; i < dense; i++)
                {
                    sum += s[(i * dense) + j] * gradient[i];
                }

                force[j] = sum;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(double* position, double* gradient)
    {
        seen.Add((new Span<double>(position, dense).ToArray(), new Span<double>(gradient, dense).ToArray()));
        for (int i = 0; i < size; i++)
        {
            sumX[i] += position[i];
            sumXX[i] += position[i] * position[i];
            sumG[i] += gradient[i];
            sumGG[i] += gradient[i] * gradient[i];
        }
    }

    public void Forget()
    {
        seen.Clear();
        Arena.Clear(sumX, 4 * size);
    }

    /// <param name="latentToo">False when the latent coordinates are about to change their meaning.</param>
    public void Update(bool latentToo)
    {
        double n = seen.Count;
        var spread = new double[dense];
        for (int i = 0; i < (latentToo ? size : dense); i++)
        {
            double meanX = sumX[i] / n,
                meanG = sumG[i] / n,
                old = i < dense ? Math.Sqrt(RowSquare(factor, i)) : scale[i];
            double varX = (sumXX[i] / n) - (meanX * meanX),
                varG = (sumGG[i] / n) - (meanG * meanG);
            double variance = varX > 1e-8 * old * old && varG > 0 ? Math.Sqrt(varX / varG) : old * old;
            centre[i] = i < dense ? meanX : meanX + Math.Clamp(variance * meanG, -old, old);
            if (i < dense)
            {
                spread[i] = Math.Sqrt(variance);
            }
            else
            {
                scale[i] = Math.Sqrt(variance);
            }
        }

        UpdateDense(spread);
        Forget();
    }

    private double RowSquare(double[] matrix, int row) =>
        Stats.Dot(matrix.AsSpan(row * dense, dense), matrix.AsSpan(row * dense, dense));

    private void UpdateDense(double[] spread)
    {
        // In units of the diagonal estimate, where a few pseudo-draws of a standard normal keep both matrices definite.
        double n = seen.Count,
            pseudo = n < 3 * dense ? dense : 0.5;
        double[] draws = new double[dense * dense],
            gradients = new double[dense * dense];
        foreach ((double[] x, double[] g) in seen)
        {
            for (int i = 0; i < dense; i++)
            {
                (x[i], g[i]) = ((x[i] - (sumX[i] / n)) / spread[i], (g[i] - (sumG[i] / n)) * spread[i]);
            }

            SmallMatrix.AddOuter(draws, x, 1 / (n + pseudo));
            SmallMatrix.AddOuter(gradients, g, 1 / (n + pseudo));
        }

        for (int i = 0; i < dense; i++)
        {
            draws[(i * dense) + i] += pseudo / (n + pseudo);
            gradients[(i * dense) + i] += pseudo / (n + pseudo);
        }

        double[] covariance = SmallMatrix.GeometricMeanWithInverse(draws, gradients, dense),
            next = [.. covariance];
        if (!SmallMatrix.Cholesky(next, dense))
        {
            return;
        }

        Reach = 1;
        for (int i = 0; i < dense; i++)
        {
            Reach = Math.Max(Reach, Math.Sqrt(draws[(i * dense) + i] / covariance[(i * dense) + i]));
            for (int j = 0; j <= i; j++)
            {
                next[(i * dense) + j] *= spread[i];
            }
        }

        factor = next;
    }
}
