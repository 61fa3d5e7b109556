using System.Runtime.CompilerServices;
using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>Several <see cref="VoleSystem"/>s, one a lane.</summary>
internal sealed class SystemLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The winter, which leads into even censuses, and then the summer.</summary>
    private readonly SeasonStep<T>[] steps = new SeasonStep<T>[SiteSeries.Seasons];

    private PairCovariance<T> start;
    private T errorVariance;
    private T shared;

    /// <summary>The stationary covariance in spring.</summary>
    public ref readonly PairCovariance<T> Start => ref start;

    public T ErrorVariance => errorVariance;

    public T Shared => shared;

    /// <summary>The share of each noise variance that is a site's own.</summary>
    public T Unshared => T.Of(1) - Shared;

    /// <summary>The step that ends at a census.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SeasonStep<T> Into(int census) => ref steps[census & 1];

    public void Set(int lane, in VoleSystem system)
    {
        SetStep(ref steps[0], lane, system.W, system.WinterNoise);
        SetStep(ref steps[1], lane, system.S, system.SummerNoise);
        Matrix2 spring = system.SpringCovariance;
        Lane(ref start.Vole, lane) = spring.M11;
        Lane(ref start.Cross, lane) = spring.M12;
        Lane(ref start.Unseen, lane) = spring.M22;
        Lane(ref errorVariance, lane) = system.ErrorVariance;
        Lane(ref shared, lane) = system.Shared;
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
