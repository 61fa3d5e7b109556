using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Models.VoleWeasel;

internal static class Lane
{
    /// <summary>One lane of a vector, to read or to write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Of<T>(ref T vector, int lane)
        where T : unmanaged, ILanes<T> => ref Lanes.Doubles(new Span<T>(ref vector))[lane];
}
