using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Dynamics;

/// <summary>
/// Bifurcation curves in a plane of two parameters. Cycles are sought on slices of the first, and followed along the
/// second. Each bifurcation met is then followed through the plane. A region that meets no slice is not found.
/// </summary>
internal sealed class Continuation(
    Func<double, double, Skeleton?> skeletonAt,
    (double Low, double High) first,
    (double Low, double High) second
)
{
    public const int LongestCycle = CycleSearch.LongestCycle;

    private readonly CyclePlane plane = new(skeletonAt, new(first.Low, first.High), new(second.Low, second.High));

    public Bifurcations Run(IReadOnlyList<double> slices, Work work)
    {
        SliceSurvey[] surveys = work.Map(slices.Count, i => Slice(slices[i], work.Cancellation), "finding cycles");
        BifurcationPoint[] points = [.. surveys.SelectMany(survey => survey.Points)];
        Tongue[] tongues = [.. surveys.SelectMany(survey => survey.Tongues)];
        return new(points, CurvesThrough(points, work), tongues);
    }

    public SliceSurvey Slice(double at, CancellationToken cancellation = default) =>
        SliceSurvey.Of(plane, at, cancellation);

    private BifurcationCurve[] CurvesThrough(BifurcationPoint[] points, Work work)
    {
        IEnumerable<BifurcationPoint>[] alike = [.. points.GroupBy(point => (point.Period, point.Kind))];
        List<BifurcationCurve> Follow(int group) => BifurcationCurves.Through(plane, alike[group], work.Cancellation);
        return [.. work.Map(alike.Length, Follow, "following bifurcations").SelectMany(curves => curves)];
    }
}
