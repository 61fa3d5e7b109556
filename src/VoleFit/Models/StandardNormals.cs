using System.Runtime.CompilerServices;

namespace VoleFit.Models;

/// <summary>Coordinates of a target whose priors are standard normal.</summary>
internal static class StandardNormals
{
    /// <summary>Adds their log prior to a total, and starts their gradient with its derivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddLogPrior(ReadOnlySpan<double> position, Span<double> gradient, ref double total)
    {
        for (int i = 0; i < position.Length; i++)
        {
            total -= position[i] * position[i] / 2;
            gradient[i] = -position[i];
        }
    }
}
