using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>Hoare's (1961) selection of one rank, in linear time.</summary>
internal static class QuickSelect
{
    /// <summary>
    /// Puts the value of this rank where sorting would, with none greater before it and none less after.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void PutInPlace(Span<double> values, int rank)
    {
        while (values.Length > 1)
        {
            double pivot = values[values.Length / 2];
            int front = MoveBelow(values, pivot);
            if (front == 0)
            {
                // The pivot is the least. Its ties go first instead, so that every round makes progress.
                bool allTie = double.IsPositiveInfinity(pivot);
                front = allTie ? values.Length : MoveBelow(values, Math.BitIncrement(pivot));
                if (rank < front)
                {
                    return;
                }
            }

            if (rank < front)
            {
                values = values[..front];
            }
            else
            {
                values = values[front..];
                rank -= front;
            }
        }
    }

    /// <summary>
    /// Moves the values below the limit to the front, and counts them. It has no branch on the data, which a processor
    /// could not predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveBelow(Span<double> values, double limit)
    {
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            values[i] = values[count];
            values[count] = value;
            count += value < limit ? 1 : 0;
        }

        return count;
    }
}
