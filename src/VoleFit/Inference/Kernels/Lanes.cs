using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace VoleFit.Inference;

/// <summary>Functions of lanes of any width, and views of the same memory as lanes or as doubles.</summary>
internal static class Lanes
{
    /// <summary>b where a is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Min<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.IfLess(a, b, a, b);

    /// <summary>b where a is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.IfLess(b, a, a, b);

    /// <summary>
    /// e^a for a small a, as the square of a Taylor polynomial in a/2. The relative error is 1e-8 at ±0.7, and 1e-4
    /// at −2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SmallExp<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        // Horner's rule. The coefficient of aⁿ is 1/(2ⁿ n!).
        T root = T.MultiplyAdd(T.Of(1 / 645120.0), a, T.Of(1 / 46080.0));
        root = T.MultiplyAdd(root, a, T.Of(1 / 3840.0));
        root = T.MultiplyAdd(root, a, T.Of(1 / 384.0));
        root = T.MultiplyAdd(root, a, T.Of(1 / 48.0));
        root = T.MultiplyAdd(root, a, T.Of(1 / 8.0));
        root = T.MultiplyAdd(root, a, T.Of(0.5));
        root = T.MultiplyAdd(root, a, T.Of(1));
        return root * root;
    }

    public static Span<double> Doubles<T>(Span<T> lanes)
        where T : unmanaged, ILanes<T> => MemoryMarshal.Cast<T, double>(lanes);

    public static Span<OneLane> Single(Span<double> values) => MemoryMarshal.Cast<double, OneLane>(values);

    /// <summary>The whole vectors. Any values left over are not in the view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector<double>> Vectors(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);
}
