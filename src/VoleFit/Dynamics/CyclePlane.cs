using VoleFit.Summaries;

namespace VoleFit.Dynamics;

/// <summary>The values of a parameter from one end to the other.</summary>
internal readonly record struct ParameterRange(double Low, double High)
{
    public bool Contains(double value) => value >= Low && value <= High;
}

/// <summary>A model's cycles, over a rectangle of two of its parameters.</summary>
/// <param name="SkeletonAt">The model at a first and a second parameter, or null if they cannot hold together.</param>
/// <param name="First">The parameter that is fixed on a slice.</param>
/// <param name="Second">The parameter that runs along a slice.</param>
internal sealed record CyclePlane(
    Func<double, double, Skeleton?> SkeletonAt,
    ParameterRange First,
    ParameterRange Second
)
{
    public bool Contains(PlanePoint point) => Second.Contains(point.Second) && First.Contains(point.First);

    public Cycle? CycleAt(PlanePoint point, int period, double tolerance = Cycle.UsualTolerance) =>
        SkeletonAt(point.First, point.Second) is ISmoothSkeleton skeleton
            ? Cycle.At(skeleton, point.State, period, tolerance)
            : null;

    /// <summary>The functions that all vanish where a cycle closes and bifurcates.</summary>
    public double[]? BifurcationResiduals(
        PlanePoint point,
        int period,
        BifurcationKind kind,
        double tolerance = Cycle.UsualTolerance
    )
    {
        if (CycleAt(point, period, tolerance) is not { } cycle)
        {
            return null;
        }

        return [.. cycle.Miss, cycle.Margin(kind) / 4];
    }
}
