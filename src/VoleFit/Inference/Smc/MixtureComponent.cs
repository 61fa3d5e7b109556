using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>One weighted normal of a <see cref="GaussianMixture"/>.</summary>
internal sealed record MixtureComponent
{
    /// <summary>L, with L Lᵀ the covariance.</summary>
    private readonly CholeskyFactor factor;

    /// <summary>L⁻¹, column after column. Each column is padded with zeros to whole vectors.</summary>
    private readonly NativeLanes[] inverse;

    private readonly int vectorsPerColumn;
    private readonly double logConstant;

    public MixtureComponent(double weight, double[] mean, double[] covariance)
    {
        Weight = weight;
        Mean = mean;
        Covariance = covariance;

        int dimension = mean.Length;
        factor = CholeskyFactor.TryOf(covariance, dimension) ?? WithoutCorrelations(covariance, dimension);
        logConstant = Math.Log(weight) - factor.LogDeterminant;
        vectorsPerColumn = (dimension + NativeLanes.Count - 1) / NativeLanes.Count;
        inverse = new NativeLanes[dimension * vectorsPerColumn];
        for (int j = 0; j < dimension; j++)
        {
            Span<double> column = Lanes.Doubles(inverse.AsSpan(j * vectorsPerColumn, vectorsPerColumn));
            column[j] = 1;
            factor.SolveLower(column[..dimension]);
        }
    }

    public double Weight { get; }

    public double[] Mean { get; init; }

    /// <summary>Row after row. Only the lower triangle is filled.</summary>
    public double[] Covariance { get; }

    /// <summary>
    /// The log of weight × density, up to a constant of the dimension: −|L⁻¹ (point − mean)|²/2 and so on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> point)
    {
        ReadOnlySpan<double> mean = Mean;
        ReadOnlySpan<NativeLanes> columns = inverse;
        int stride = vectorsPerColumn;
        NativeLanes squares = default;
        for (int rows = 0; rows < stride; rows++)
        {
            // L⁻¹ is lower triangular, so the later columns are zero in these rows.
            int columnsUsed = Math.Min((rows + 1) * NativeLanes.Count, point.Length);
            NativeLanes standard = default;
            for (int j = 0; j < columnsUsed; j++)
            {
                standard += (point[j] - mean[j]) * columns[(j * stride) + rows];
            }

            squares += standard * standard;
        }

        return logConstant - (NativeLanes.Sum(squares) / 2);
    }

    /// <summary>Replaces standard normals z by origin + size × L z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(Span<double> normals, ReadOnlySpan<double> origin, double size)
    {
        ReadOnlySpan<double> entries = factor.Entries;

        // From the last row, so that no normal is written over before it has been read.
        for (int i = normals.Length - 1; i >= 0; i--)
        {
            ReadOnlySpan<double> row = entries.Slice(i * normals.Length, i + 1);
            double sum = 0;
            for (int j = 0; j < row.Length; j++)
            {
                sum += row[j] * normals[j];
            }

            normals[i] = origin[i] + (size * sum);
        }
    }

    /// <summary>
    /// For a covariance that rounding or overflow has spoilt. Any normal is a valid proposal, so long as its draws and
    /// its density agree: a poor one only has fewer of its moves accepted.
    /// </summary>
    private static CholeskyFactor WithoutCorrelations(double[] covariance, int dimension)
    {
        var variances = new double[dimension];
        for (int i = 0; i < dimension; i++)
        {
            double variance = covariance[(i * dimension) + i];
            variances[i] = variance > 0 && double.IsFinite(variance) ? variance : 1;
        }

        return CholeskyFactor.OfVariances(variances);
    }
}
