using VoleFit.Summaries;

namespace VoleFit.Dynamics;

/// <summary>Follows bifurcations through the plane, with both parameters free.</summary>
internal static class BifurcationCurves
{
    private const double LongestStep = 0.2;
    private const int StoredDecimals = 6;

    /// <summary>A curve that comes this near its start, in every coordinate, has closed.</summary>
    private const double Home = 0.1;

    /// <summary>The curves through points of one period and kind. Several points may lie on one curve.</summary>
    public static List<BifurcationCurve> Through(
        CyclePlane plane,
        IEnumerable<BifurcationPoint> points,
        CancellationToken cancellation
    )
    {
        List<BifurcationCurve> curves = [];
        foreach (BifurcationPoint point in points)
        {
            if (!curves.Exists(curve => new Polyline(curve.Second, curve.First).Passes(point.Second, point.First)))
            {
                cancellation.ThrowIfCancellationRequested();
                curves.Add(Follow(plane, point));
            }
        }

        return curves;
    }

    private static BifurcationCurve Follow(CyclePlane plane, BifurcationPoint start)
    {
        int period = start.Period;
        BifurcationKind kind = start.Bifurcation;
        bool Inside(double[] coordinates)
        {
            PlanePoint point = PlanePoint.InPlane(coordinates);
            return plane.Contains(point) && plane.CycleAt(point, period) is { } cycle && cycle.Undergoes(kind);
        }

        bool BoundsStable(PlanePoint point) => plane.CycleAt(point, period) is { } cycle && cycle.IsStableBeside(kind);

        var bifurcates = new Equations(coordinates =>
            plane.BifurcationResiduals(PlanePoint.InPlane(coordinates), period, kind)
        );
        var tracer = new ArcLength(bifurcates, Inside, AreNear, LongestStep);
        PlanePoint from = PlanePoint.At(start.State, start.First, start.Second);
        List<PlanePoint> path = tracer.Trace(from.PlaneCoordinates).ConvertAll(PlanePoint.InPlane);
        return new(
            period,
            start.Kind,
            First: [.. path.Select(point => Math.Round(point.First, StoredDecimals))],
            Second: [.. path.Select(point => Math.Round(point.Second, StoredDecimals))],
            BoundsStable: [.. path.Select(point => BoundsStable(point) ? 1.0 : 0)]
        );
    }

    private static bool AreNear(double[] one, double[] other) => one.Zip(other, (a, b) => Math.Abs(a - b)).Max() < Home;
}
