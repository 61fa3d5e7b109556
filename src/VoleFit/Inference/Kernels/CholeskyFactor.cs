namespace VoleFit.Inference;

/// <summary>The lower triangular L with L Lᵀ = A, for a symmetric, positive definite A.</summary>
internal sealed class CholeskyFactor
{
    /// <summary>Row after row, with zeros above the diagonal.</summary>
    private readonly double[] lower;

    private CholeskyFactor(double[] lower, int size)
    {
        this.lower = lower;
        Size = size;
    }

    public int Size { get; }

    /// <summary>ln det L, which is half of ln det A.</summary>
    public double LogDeterminant
    {
        get
        {
            double sum = 0;
            for (int i = 0; i < Size; i++)
            {
                sum += Math.Log(this[i, i]);
            }

            return sum;
        }
    }

    /// <summary>L, row after row.</summary>
    public ReadOnlySpan<double> Entries => lower;

    public double this[int row, int column] => lower[(row * Size) + column];

    /// <summary>Null if the matrix is not finite and positive definite.</summary>
    /// <param name="matrix">A, row after row. Only its lower triangle is read.</param>
    /// <param name="size">The number of rows.</param>
    public static CholeskyFactor? TryOf(ReadOnlySpan<double> matrix, int size)
    {
        var lower = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = matrix[(i * size) + j];
                for (int k = 0; k < j; k++)
                {
                    rest -= lower[(i * size) + k] * lower[(j * size) + k];
                }

                if (j < i)
                {
                    lower[(i * size) + j] = rest / lower[(j * size) + j];
                }
                else if (rest > 0 && double.IsFinite(rest))
                {
                    lower[(i * size) + i] = Math.Sqrt(rest);
                }
                else
                {
                    return null;
                }
            }
        }

        return new CholeskyFactor(lower, size);
    }

    /// <summary>The factor of the diagonal matrix with these variances, which must be positive.</summary>
    public static CholeskyFactor OfVariances(ReadOnlySpan<double> variances)
    {
        int size = variances.Length;
        var lower = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            lower[(i * size) + i] = Math.Sqrt(variances[i]);
        }

        return new CholeskyFactor(lower, size);
    }

    /// <summary>Replaces b by the x with A x = b.</summary>
    public void Solve(Span<double> b)
    {
        SolveLower(b);
        SolveUpper(b);
    }

    /// <summary>Replaces b by the x with L x = b.</summary>
    public void SolveLower(Span<double> b)
    {
        for (int i = 0; i < Size; i++)
        {
            for (int k = 0; k < i; k++)
            {
                b[i] -= lower[(i * Size) + k] * b[k];
            }

            b[i] /= lower[(i * Size) + i];
        }
    }

    /// <summary>Replaces b by the x with Lᵀ x = b.</summary>
    private void SolveUpper(Span<double> b)
    {
        for (int i = Size - 1; i >= 0; i--)
        {
            b[i] /= lower[(i * Size) + i];
            for (int k = 0; k < i; k++)
            {
                b[k] -= lower[(i * Size) + k] * b[i];
            }
        }
    }
}
