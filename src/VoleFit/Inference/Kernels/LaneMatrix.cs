using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Symmetric matrices, one a lane. Only the lower triangle is read or written.</summary>
internal static unsafe class LaneMatrix<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Inverts a positive definite matrix in place by the sweep operator, and returns its log determinant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Invert(T* matrix, int n, T* column)
    {
        T log = default;
        for (int k = 0; k < n; k++)
        {
            for (int i = 0; i < n; i++)
            {
                column[i] = i < k ? matrix[(k * n) + i] : matrix[(i * n) + k];
            }

            T inverse = T.Of(1) / column[k];
            log += T.Log(column[k]);
            Downdate(matrix, n, n, column, inverse);
            for (int i = 0; i < n; i++)
            {
                matrix[i < k ? (k * n) + i : (i * n) + k] = i == k ? -1 * inverse : column[i] * inverse;
            }
        }

        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * n) + j] = -1 * matrix[(i * n) + j];
            }
        }

        return log;
    }

    /// <summary>Subtracts weight × v vᵀ from the leading n rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Downdate(T* matrix, int stride, int n, T* v, T weight)
    {
        for (nint i = 0; i < n; i++)
        {
            T factor = v[i] * weight;
            T* row = matrix + (i * stride);
            for (nint j = 0; j <= i; j++)
            {
                row[j] -= factor * v[j];
            }
        }
    }

    /// <summary>Writes M v and returns vᵀ M v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Times(T* matrix, int n, T* v, T* product)
    {
        T total = default;
        for (int i = 0; i < n; i++)
        {
            T sum = default;
            for (int j = 0; j < n; j++)
            {
                sum += (j <= i ? matrix[(i * n) + j] : matrix[(j * n) + i]) * v[j];
            }

            product[i] = sum;
            total += sum * v[i];
        }

        return total;
    }
}
