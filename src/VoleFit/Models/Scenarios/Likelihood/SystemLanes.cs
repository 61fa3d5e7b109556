using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>Several <see cref="VoleSystem"/>s, one a lane.</summary>
internal sealed unsafe class SystemLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Arena arena = new();

    /// <summary>The winter, which leads into even censuses, and then the summer.</summary>
    private readonly SeasonStep<T>* steps;
    private readonly Constants* constants;

    public SystemLanes()
    {
        steps = arena.Take<SeasonStep<T>>(SiteSeries.Seasons);
        constants = arena.Take<Constants>(1);
    }

    /// <summary>The stationary covariance in spring.</summary>
    public ref readonly PairCovariance<T> Start => ref constants[0].Start;

    public T ErrorVariance => constants[0].ErrorVariance;

    public T Shared => constants[0].Shared;

    /// <summary>The share of each noise variance that is a site's own.</summary>
    public T Unshared => T.Of(1) - Shared;

    /// <summary>The step that ends at a census.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SeasonStep<T> Into(int census) => ref steps[census & 1];

    public void Set(int lane, in VoleSystem system)
    {
        SetStep(ref steps[0], lane, system.W, system.WinterNoise);
        SetStep(ref steps[1], lane, system.S, system.SummerNoise);
        Matrix2 start = system.SpringCovariance;
        ref Constants all = ref constants[0];
        Lane(ref all.Start.Vole, lane) = start.M11;
        Lane(ref all.Start.Cross, lane) = start.M12;
        Lane(ref all.Start.Unseen, lane) = start.M22;
        Lane(ref all.ErrorVariance, lane) = system.ErrorVariance;
        Lane(ref all.Shared, lane) = system.Shared;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetStep(ref SeasonStep<T> step, int lane, Matrix2 matrix, Matrix2 noise)
    {
        Lane(ref step.M11, lane) = matrix.M11;
        Lane(ref step.M12, lane) = matrix.M12;
        Lane(ref step.M21, lane) = matrix.M21;
        Lane(ref step.M22, lane) = matrix.M22;
        Lane(ref step.VoleNoise, lane) = noise.M11;
        Lane(ref step.UnseenNoise, lane) = noise.M22;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Lane(ref T lanes, int lane) => ref Lanes.Doubles(new Span<T>(ref lanes))[lane];

    private struct Constants
    {
        public PairCovariance<T> Start;
        public T ErrorVariance;
        public T Shared;
    }
}

/// <summary>A season's matrix on (vole, unseen species), and the variances of the noise that it adds.</summary>
internal struct SeasonStep<T>
    where T : unmanaged
{
    public T M11;
    public T M12;
    public T M21;
    public T M22;
    public T VoleNoise;
    public T UnseenNoise;
}

/// <summary>The variances of the vole and the unseen species, and their covariance.</summary>
internal struct PairCovariance<T>
    where T : unmanaged
{
    public T Vole;
    public T Cross;
    public T Unseen;
}
