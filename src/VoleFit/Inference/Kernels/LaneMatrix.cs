using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Symmetric matrices, one a lane, row after row. Only the lower triangle is read or written.</summary>
internal static class LaneMatrix<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// Inverts a positive definite matrix in place, and returns its log determinant. The sweep operator, applied to
    /// each row in turn, leaves minus the inverse.
    /// </summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="size">The number of rows.</param>
    /// <param name="column">Scratch for one column.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Invert(Span<T> matrix, int size, Span<T> column)
    {
        T logDeterminant = default;
        for (int swept = 0; swept < size; swept++)
        {
            for (int i = 0; i < size; i++)
            {
                column[i] = matrix[Place(i, swept, size)];
            }

            T pivot = column[swept];
            T inverse = T.Of(1) / pivot;
            logDeterminant += T.Log(pivot);
            Downdate(matrix, size, size, column, inverse);
            for (int i = 0; i < size; i++)
            {
                matrix[Place(i, swept, size)] = column[i] * inverse;
            }

            matrix[(swept * size) + swept] = -1 * inverse;
        }

        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * size) + j] = -1 * matrix[(i * size) + j];
            }
        }

        return logDeterminant;
    }

    /// <summary>Subtracts weight × vector × vectorᵀ from the leading rows, which start a stride apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Downdate(Span<T> matrix, int stride, int rows, ReadOnlySpan<T> vector, T weight)
    {
        for (int i = 0; i < rows; i++)
        {
            T factor = vector[i] * weight;
            Span<T> row = matrix.Slice(i * stride, i + 1);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] -= factor * vector[j];
            }
        }
    }

    /// <summary>Writes M v, and returns vᵀ M v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Times(ReadOnlySpan<T> matrix, int size, ReadOnlySpan<T> vector, Span<T> product)
    {
        T total = default;
        for (int i = 0; i < size; i++)
        {
            T sum = default;
            for (int j = 0; j < size; j++)
            {
                sum += matrix[Place(i, j, size)] * vector[j];
            }

            product[i] = sum;
            total += sum * vector[i];
        }

        return total;
    }

    /// <summary>Where an entry, or its mirror image, lies in the lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place(int row, int column, int size) =>
        column <= row ? (row * size) + column : (column * size) + row;
}
