using MathNet.Numerics.LinearAlgebra;

namespace VoleFit.Inference;

/// <summary>Square matrices as flat rows, for places where Math.NET's allocations or exceptions would be in the way.</summary>
internal static class SmallMatrix
{
    public static void AddOuter(Span<double> matrix, ReadOnlySpan<double> vector, double weight)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            for (int j = 0; j < vector.Length; j++)
            {
                matrix[(i * vector.Length) + j] += weight * vector[i] * vector[j];
            }
        }
    }

    /// <summary>Replaces a symmetric matrix by its lower Cholesky factor; false if it is not positive definite.</summary>
    public static bool Cholesky(Span<double> matrix, int n)
    {
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = matrix[(i * n) + j];
                for (int k = 0; k < j; k++)
                {
                    sum -= matrix[(i * n) + k] * matrix[(j * n) + k];
                }

                if (i == j && !(sum > 0 && double.IsFinite(sum)))
                {
                    return false;
                }

                matrix[(i * n) + j] = i == j ? Math.Sqrt(sum) : sum / matrix[(j * n) + j];
            }

            matrix.Slice((i * n) + i + 1, n - i - 1).Clear();
        }

        return true;
    }

    /// <summary>Solves L x = b in place.</summary>
    public static void SolveLower(ReadOnlySpan<double> lower, Span<double> b)
    {
        int n = b.Length;
        for (int i = 0; i < n; i++)
        {
            for (int k = 0; k < i; k++)
            {
                b[i] -= lower[(i * n) + k] * b[k];
            }

            b[i] /= lower[(i * n) + i];
        }
    }

    /// <summary>Solves Lᵀ x = b in place.</summary>
    public static void SolveUpper(ReadOnlySpan<double> lower, Span<double> b)
    {
        for (int n = b.Length, i = n - 1; i >= 0; i--)
        {
            b[i] /= lower[(i * n) + i];
            for (int k = 0; k < i; k++)
            {
                b[k] -= lower[(i * n) + k] * b[i];
            }
        }
    }

    /// <summary>The positive definite X with X B X = A, or zeros if A or B is not finite.</summary>
    public static double[] GeometricMeanWithInverse(double[] a, double[] b, int n)
    {
        if (!double.IsFinite(a.Sum() + b.Sum()))
        {
            return new double[n * n];
        }

        Matrix<double> second = CreateMatrix.Dense(n, n, b), root = Power(second, 0.5), inverseRoot = Power(second, -0.5);
        return (inverseRoot * Power(root * CreateMatrix.Dense(n, n, a) * root, 0.5) * inverseRoot).ToColumnMajorArray();
    }

    private static Matrix<double> Power(Matrix<double> symmetric, double power)
    {
        var eigen = symmetric.Evd(Symmetricity.Symmetric);
        Matrix<double> scaled = eigen.EigenVectors.Clone();
        for (int j = 0; j < scaled.ColumnCount; j++)
        {
            scaled.SetColumn(j, scaled.Column(j) * Math.Pow(Math.Max(eigen.EigenValues[j].Real, 1e-12), power));
        }

        return scaled.TransposeAndMultiply(eigen.EigenVectors);
    }
}
