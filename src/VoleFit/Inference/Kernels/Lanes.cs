using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace VoleFit.Inference;

/// <summary>Several doubles that move in step, so that a kernel is written once for every vector width.</summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }
    static abstract T Of(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator *(double a, T b);

    /// <summary>a × b + c.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Sqrt(T a);
    static abstract T Exp(T a);
    static abstract T Log(T a);
    static abstract double Sum(T a);

    /// <summary>Lane by lane, a &lt; b ? then : otherwise.</summary>
    static abstract T IfLess(T a, T b, T then, T otherwise);
}

/// <summary>One lane: the plain version of every kernel.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct OneLane(double value) : ILanes<OneLane>
{
    private readonly double v = value;

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public static OneLane Of(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static OneLane operator +(OneLane a, OneLane b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static OneLane operator -(OneLane a, OneLane b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static OneLane operator *(OneLane a, OneLane b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static OneLane operator /(OneLane a, OneLane b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static OneLane operator *(double a, OneLane b) => new(a * b.v);

    [MethodImpl(AggressiveInlining)]
    public static OneLane MultiplyAdd(OneLane a, OneLane b, OneLane c) =>
        new(double.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static OneLane Sqrt(OneLane a) => new(Math.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static OneLane Exp(OneLane a) => new(Math.Exp(a.v));

    [MethodImpl(AggressiveInlining)]
    public static OneLane Log(OneLane a) => new(Math.Log(a.v));

    [MethodImpl(AggressiveInlining)]
    public static OneLane IfLess(OneLane a, OneLane b, OneLane then, OneLane otherwise) => a.v < b.v ? then : otherwise;

    [MethodImpl(AggressiveInlining)]
    public static double Sum(OneLane a) => a.v;
}

/// <summary>The machine's ordinary vector: two or four lanes.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct NativeLanes(Vector<double> value) : ILanes<NativeLanes>
{
    private readonly Vector<double> v = value;

    public static int Count => Vector<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Of(double value) => new(new Vector<double>(value));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator +(NativeLanes a, NativeLanes b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator -(NativeLanes a, NativeLanes b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator *(NativeLanes a, NativeLanes b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator /(NativeLanes a, NativeLanes b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator *(double a, NativeLanes b) => new(a * b.v);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes MultiplyAdd(NativeLanes a, NativeLanes b, NativeLanes c) =>
        new(Vector.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Sqrt(NativeLanes a) => new(Vector.SquareRoot(a.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Exp(NativeLanes a) => new(Vector.Exp(a.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Log(NativeLanes a) => new(Vector.Log(a.v));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes IfLess(NativeLanes a, NativeLanes b, NativeLanes then, NativeLanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan<double>(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static double Sum(NativeLanes a) => Vector.Sum(a.v);
}

/// <summary>Eight lanes, for processors with AVX-512.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EightLanes(Vector512<double> value) : ILanes<EightLanes>
{
    private readonly Vector512<double> v = value;

    public static bool IsFast => Vector512.IsHardwareAccelerated;
    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static EightLanes Of(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static EightLanes operator +(EightLanes a, EightLanes b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static EightLanes operator -(EightLanes a, EightLanes b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static EightLanes operator *(EightLanes a, EightLanes b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static EightLanes operator /(EightLanes a, EightLanes b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static EightLanes operator *(double a, EightLanes b) => new(a * b.v);

    [MethodImpl(AggressiveInlining)]
    public static EightLanes MultiplyAdd(EightLanes a, EightLanes b, EightLanes c) =>
        new(Vector512.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static EightLanes Sqrt(EightLanes a) => new(Vector512.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static EightLanes Exp(EightLanes a) => new(Vector512.Exp(a.v));

    [MethodImpl(AggressiveInlining)]
    public static EightLanes Log(EightLanes a) => new(Vector512.Log(a.v));

    [MethodImpl(AggressiveInlining)]
    public static EightLanes IfLess(EightLanes a, EightLanes b, EightLanes then, EightLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(AggressiveInlining)]
    public static double Sum(EightLanes a) => Vector512.Sum(a.v);
}

internal static class Lanes
{
    [MethodImpl(AggressiveInlining)]
    public static T Min<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.IfLess(a, b, a, b);

    /// <summary>b where a is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Max<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.IfLess(b, a, a, b);

    /// <summary>e^a for a small a, as the square of a Taylor polynomial in a/2. The relative error is 1e-8 at ±0.7, and 1e-4 at −2.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T SmallExp<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T sum = T.MultiplyAdd(
            T.MultiplyAdd(T.MultiplyAdd(T.Of(1 / 645120.0), a, T.Of(1 / 46080.0)), a, T.Of(1 / 3840.0)),
            a,
            T.Of(1 / 384.0)
        );
        sum = T.MultiplyAdd(
            T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(sum, a, T.Of(1 / 48.0)), a, T.Of(1 / 8.0)), a, T.Of(0.5)),
            a,
            T.Of(1)
        );
        return sum * sum;
    }

    public static Span<double> Doubles<T>(Span<T> lanes)
        where T : unmanaged, ILanes<T> => System.Runtime.InteropServices.MemoryMarshal.Cast<T, double>(lanes);

    public static Span<OneLane> Single(Span<double> values) =>
        System.Runtime.InteropServices.MemoryMarshal.Cast<double, OneLane>(values);
}
