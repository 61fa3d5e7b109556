using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace VoleFit.Inference;

/// <summary>
/// Square matrices as flat rows, for places where Math.NET's allocations or exceptions would be in the way.
/// </summary>
internal static class SmallMatrix
{
    /// <summary>Rounding may leave an eigenvalue at or below zero, where it has no root or inverse.</summary>
    private const double LeastEigenvalue = 1e-12;

    /// <summary>Adds weight × vector × vectorᵀ.</summary>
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

    /// <summary>The positive definite X with X B X = A, or zeros if A or B is not finite.</summary>
    public static double[] GeometricMeanWithInverse(double[] a, double[] b, int size)
    {
        if (!double.IsFinite(a.Sum() + b.Sum()))
        {
            return new double[size * size];
        }

        // X = B^(−1/2) (B^(1/2) A B^(1/2))^(1/2) B^(−1/2).
        Matrix<double> matrixA = CreateMatrix.Dense(size, size, a);
        Matrix<double> matrixB = CreateMatrix.Dense(size, size, b);
        Matrix<double> rootOfB = Power(matrixB, 0.5);
        Matrix<double> inverseRootOfB = Power(matrixB, -0.5);
        Matrix<double> middle = Power(rootOfB * matrixA * rootOfB, 0.5);
        return (inverseRootOfB * middle * inverseRootOfB).ToColumnMajorArray();
    }

    private static Matrix<double> Power(Matrix<double> symmetric, double power)
    {
        Evd<double> eigen = symmetric.Evd(Symmetricity.Symmetric);
        Matrix<double> scaled = eigen.EigenVectors.Clone();
        for (int j = 0; j < scaled.ColumnCount; j++)
        {
            double eigenvalue = Math.Max(eigen.EigenValues[j].Real, LeastEigenvalue);
            scaled.SetColumn(j, scaled.Column(j) * Math.Pow(eigenvalue, power));
        }

        return scaled.TransposeAndMultiply(eigen.EigenVectors);
    }
}
