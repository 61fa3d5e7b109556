using System.Numerics;
using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// The affine map position = centre + S y under which the posterior is nearest a standard normal in y. It is learnt
/// from draws and gradients together, by least Fisher divergence (Seyboldt, Carlson and Carpenter's nutpie): the
/// covariance is the geometric mean of the draws' covariance and the inverse of the gradients'. S is lower triangular
/// in the leading, dense coordinates, and diagonal in the latent ones that follow.
/// </summary>
internal sealed class Metric
{
    /// <summary>
    /// A coordinate whose variance fell to this share of the old one has not moved, and tells nothing.
    /// </summary>
    private const double FrozenShare = 1e-8;

    private readonly int size;
    private readonly int dense;
    private readonly ArraySegment<double> centre;

    /// <summary>The diagonal of S. Its dense places are not used.</summary>
    private readonly ArraySegment<double> latentScales;

    /// <summary>The dense block of S, row after row.</summary>
    private readonly double[] factor;

    private readonly WindowDraws positions;
    private readonly WindowDraws gradients;

    /// <param name="size">The dimension, padded to whole vectors.</param>
    /// <param name="start">Where the chain starts.</param>
    /// <param name="denseScales">A first guess of the dense coordinates' scales.</param>
    public Metric(int size, ReadOnlySpan<double> start, ReadOnlySpan<double> denseScales)
    {
        this.size = size;
        dense = denseScales.Length;
        centre = Arena.Aligned(size);
        start[..dense].CopyTo(centre);
        latentScales = Arena.Aligned(size);
        latentScales.AsSpan().Fill(1);
        factor = new double[dense * dense];
        for (int i = 0; i < dense; i++)
        {
            factor[(i * dense) + i] = denseScales[i];
        }

        positions = new WindowDraws(size, dense);
        gradients = new WindowDraws(size, dense);
    }

    /// <summary>How much wider than the map the widest dense coordinate is. Paths are longer by this factor.</summary>
    public double Reach { get; private set; } = 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToPosition(ReadOnlySpan<double> y, Span<double> position)
    {
        ReadOnlySpan<double> centres = centre;
        AddScaled(centres, y, position);
        for (int i = 0; i < dense; i++)
        {
            ReadOnlySpan<double> row = factor.AsSpan(i * dense, i + 1);
            ReadOnlySpan<double> leading = y[..row.Length];
            double sum = centres[i];
            for (int j = 0; j < row.Length; j++)
            {
                sum += row[j] * leading[j];
            }

            position[i] = sum;
        }
    }

    public void FromPosition(ReadOnlySpan<double> position, Span<double> y)
    {
        for (int i = 0; i < dense; i++)
        {
            double rest = position[i] - centre[i];
            for (int j = 0; j < i; j++)
            {
                rest -= factor[(i * dense) + j] * y[j];
            }

            y[i] = rest / factor[(i * dense) + i];
        }

        for (int i = dense; i < size; i++)
        {
            y[i] = (position[i] - centre[i]) / latentScales[i];
        }
    }

    /// <summary>The force that a standard normal does not explain: Sᵀ gradient + y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ResidualForce(ReadOnlySpan<double> gradient, ReadOnlySpan<double> y, Span<double> force)
    {
        AddScaled(y, gradient, force);
        ReadOnlySpan<double> denseGradient = gradient[..dense];
        ReadOnlySpan<double> entries = factor;
        for (int j = 0; j < denseGradient.Length; j++)
        {
            double sum = y[j];
            for (int i = j; i < denseGradient.Length; i++)
            {
                sum += entries[(i * denseGradient.Length) + j] * denseGradient[i];
            }

            force[j] = sum;
        }
    }

    /// <summary>Notes a draw, as material for the next update.</summary>
    public void Learn(ReadOnlySpan<double> position, ReadOnlySpan<double> gradient)
    {
        positions.Add(position);
        gradients.Add(gradient);
    }

    /// <summary>Fits the whole map to the draws noted, and forgets them.</summary>
    public void UpdateAll()
    {
        for (int i = dense; i < size; i++)
        {
            // For a normal, position + variance × gradient is the centre exactly.
            double oldScale = latentScales[i];
            double variance = Variance(i, oldScale);
            double correction = Math.Clamp(variance * gradients.Mean(i), -oldScale, oldScale);
            centre.AsSpan()[i] = positions.Mean(i) + correction;
            latentScales.AsSpan()[i] = Math.Sqrt(variance);
        }

        UpdateDense();
    }

    /// <summary>Fits the map of the dense coordinates to the draws noted, and forgets them.</summary>
    public void UpdateDense()
    {
        var scales = new double[dense];
        for (int i = 0; i < dense; i++)
        {
            ReadOnlySpan<double> row = factor.AsSpan(i * dense, dense);
            double oldScale = Math.Sqrt(Stats.Dot(row, row));
            scales[i] = Math.Sqrt(Variance(i, oldScale));
            centre.AsSpan()[i] = positions.Mean(i);
        }

        UpdateFactor(scales);
        positions.Clear();
        gradients.Clear();
    }

    /// <summary>
    /// result = origin + the latent scales × values, in every place. The dense ones are written over later.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddScaled(ReadOnlySpan<double> origin, ReadOnlySpan<double> values, Span<double> result)
    {
        // Spans that are cut to one length need no bounds checks in the loop.
        Span<Vector<double>> results = Lanes.Vectors(result);
        ReadOnlySpan<Vector<double>> scales = Lanes.Vectors(latentScales.AsSpan())[..results.Length];
        ReadOnlySpan<Vector<double>> origins = Lanes.Vectors(origin)[..results.Length];
        ReadOnlySpan<Vector<double>> vectors = Lanes.Vectors(values)[..results.Length];
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = origins[i] + (scales[i] * vectors[i]);
        }
    }

    /// <summary>The estimate for one coordinate alone, or the old one where the draws tell nothing.</summary>
    private double Variance(int coordinate, double oldScale)
    {
        double ofPositions = positions.Variance(coordinate);
        double ofGradients = gradients.Variance(coordinate);
        bool hasMoved = ofPositions > FrozenShare * oldScale * oldScale && ofGradients > 0;
        return hasMoved ? Math.Sqrt(ofPositions / ofGradients) : oldScale * oldScale;
    }

    /// <summary>Works in units of each coordinate's own scale. If no covariance comes out, the old one stays.</summary>
    private void UpdateFactor(double[] scales)
    {
        double[] ofPositions = positions.DenseCovariance((i, deviation) => deviation / scales[i]);
        double[] ofGradients = gradients.DenseCovariance((i, deviation) => deviation * scales[i]);
        double[] covariance = SmallMatrix.GeometricMeanWithInverse(ofPositions, ofGradients, dense);
        CholeskyFactor? root = CholeskyFactor.TryOf(covariance, dense);
        if (root is null)
        {
            return;
        }

        Reach = 1;
        for (int i = 0; i < dense; i++)
        {
            int diagonal = (i * dense) + i;
            Reach = Math.Max(Reach, Math.Sqrt(ofPositions[diagonal] / covariance[diagonal]));
            for (int j = 0; j <= i; j++)
            {
                factor[(i * dense) + j] = root[i, j] * scales[i];
            }
        }
    }
}
