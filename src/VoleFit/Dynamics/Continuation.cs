using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Dynamics;

/// <summary>
/// Bifurcation curves in a plane of two parameters. Cycles are sought on slices of the first, and followed along the
/// second. Each bifurcation met is then followed through the plane. A region that meets no slice is not found.
/// </summary>
internal sealed class Continuation(Func<double, double, Skeleton?> skeletonAt, (double Low, double High) first, (double Low, double High) second)
{
    public const int LongestCycle = 5;

    // Parameters are stretched to about the size of the states, so that one step length suits all.
    private const double FirstUnit = 2, SecondUnit = 10;

    public Bifurcations Run(IReadOnlyList<double> slices, Work work)
    {
        var found = work.Map(slices.Count, i => Slice(slices[i], work.Cancellation), "finding cycles");
        BifurcationPoint[] points = [.. found.SelectMany(slice => slice.Points)];
        BifurcationPoint[][] alike = [.. points.GroupBy(point => (point.Period, point.Kind)).Select(same => same.ToArray())];
        return new(points, [.. work.Map(alike.Length, i => Curves(alike[i], work.Cancellation), "following bifurcations").SelectMany(curves => curves)], [.. found.SelectMany(slice => slice.Tongues)]);
    }

    public (List<BifurcationPoint> Points, List<Tongue> Tongues) Slice(double at, CancellationToken cancellation = default)
    {
        (List<BifurcationPoint> points, List<Tongue> tongues, List<(int Period, double[] Along, Cycle[] Cycles)> branches) = ([], [], []);
        foreach (double along in Enumerable.Range(0, 14).Select(i => second.Low + ((second.High - second.Low) * Math.Pow((i + 0.7) / 14, 1.5))))
        {
            foreach ((int period, Cycle cycle) in Seeds(at, along))
            {
                cancellation.ThrowIfCancellationRequested();
                if (branches.Exists(branch => branch.Period == period && Passes(branch.Along, [.. branch.Cycles.Select(one => one.Peak)], along, cycle.Peak)))
                {
                    continue;
                }

                Cycle? On(double[] x) => At([x[0], x[1], x[2], at * FirstUnit], period);
                double[][] path = [.. ArcLength.Trace(x => On(x)?.Miss, [.. cycle.State, along * SecondUnit], x => Within(x[2] / SecondUnit, second) && On(x) is { Shorter: false },
                    (x, start) => Math.Abs(x[2] - start[2]) < 0.1 && double.Hypot(x[0] - start[0], x[1] - start[1]) < 0.1, 0.15).Where(x => On(x) is not null)];
                branches.Add((period, [.. path.Select(x => x[2] / SecondUnit)], [.. path.Select(x => On(x)!)]));
                Survey(period, at, branches[^1].Along, branches[^1].Cycles, points, tongues);
            }
        }

        return (points, tongues);
    }

    private static bool Within(double value, (double Low, double High) range) => value >= range.Low && value <= range.High;

    private static bool Passes(double[] xs, double[] ys, double x, double y, double near = 0.02) => Enumerable.Range(1, Math.Max(0, xs.Length - 1)).Any(i =>
    {
        double dx = xs[i] - xs[i - 1], dy = ys[i] - ys[i - 1], share = Math.Clamp((((x - xs[i - 1]) * dx * 100) + ((y - ys[i - 1]) * dy)) / ((dx * dx * 100) + (dy * dy) + 1e-300), 0, 1);
        return double.Hypot(10 * (xs[i - 1] + (share * dx) - x), ys[i - 1] + (share * dy) - y) < near;
    });

    /// <summary>From x = (state, second, first).</summary>
    private Cycle? At(double[] x, int period, double tolerance = 1e-8) => Cycle.At(skeletonAt(x[3] / FirstUnit, x[2] / SecondUnit) as ISmoothSkeleton, x[..2], period, tolerance);

    private Func<double[], double[]?> Condition(int period, int kind, double tolerance = 1e-8) => x => At(x, period, tolerance) is { } cycle ? [.. cycle.Miss, cycle.Test(kind) / 4] : null;

    /// <summary>Runs pass near cycles, stable or not, so Newton's method starts from their nearest returns.</summary>
    private IEnumerable<(int Period, Cycle Cycle)> Seeds(double at, double along)
    {
        if (skeletonAt(at, along) is not { } skeleton || skeleton is not ISmoothSkeleton smooth)
        {
            yield break;
        }

        var random = new RandomStream(1);
        Orbit[] runs = [.. Enumerable.Range(0, 4).Select(_ => skeleton.Run(skeleton.RandomStart(random), 40)).Where(run => run.Ending is null)];
        for (int period = 1; period <= LongestCycle; period++)
        {
            foreach (Orbit run in runs.Take(period == 1 ? 2 : 4))
            {
                double Apart(int year, int lag) => double.Hypot(run[year][0] - run[year + lag][0], run[year][1] - run[year + lag][1]);
                int best = Enumerable.Range(2, 30).MinBy(year => Apart(year, period) / (period == 1 ? 1 : Apart(year, 1) + 0.1));
                double[] guess = period > 1 ? [.. run[best]] : [.. Enumerable.Range(0, 2).Select(part => Enumerable.Range(20, 20).Average(year => run[year][part]))];
                if (Cycle.Find(smooth, guess, period) is { Shorter: false } cycle)
                {
                    yield return (period, cycle);
                }
            }
        }
    }

    /// <summary>Finds where a branch's test functions change sign, and the stretches between on which it is stable.</summary>
    private void Survey(int period, double at, double[] along, Cycle[] cycles, List<BifurcationPoint> points, List<Tongue> tongues)
    {
        List<double> stable = [];
        void Close()
        {
            if (stable.Count > 1)
            {
                List<Tongue> touching = tongues.FindAll(known => known.Period == period && known.From <= stable.Max() && known.To >= stable.Min());
                tongues.RemoveAll(touching.Contains);
                stable.AddRange(touching.SelectMany(known => new[] { known.From, known.To }));
                tongues.Add(new(period, at, Math.Max(second.Low, stable.Min()), Math.Min(second.High, stable.Max())));
            }

            stable.Clear();
        }

        for (int i = 0; i < cycles.Length; i++)
        {
            foreach (int kind in Enumerable.Range(0, 3).Where(kind => i > 0 && cycles[i - 1].Test(kind) * cycles[i].Test(kind) < 0))
            {
                double share = cycles[i - 1].Test(kind) / (cycles[i - 1].Test(kind) - cycles[i].Test(kind));
                double[] guess = [.. ((double[])[.. cycles[i - 1].State, along[i - 1] * SecondUnit]).Zip([.. cycles[i].State, along[i] * SecondUnit], (a, b) => a + (share * (b - a)))];
                if (ArcLength.Solve(x => Condition(period, kind, 1e-10)([.. x, at * FirstUnit]), guess) is { } x && At([.. x, at * FirstUnit], period) is { Shorter: false } cycle && (kind < 2 || Math.Abs(cycle.Trace) < 2))
                {
                    stable.AddRange(Bounds(cycle, kind) ? [x[2] / SecondUnit] : []);
                    if (Within(x[2] / SecondUnit, second) && !points.Exists(known => (known.Period, known.Kind) == (period, Cycle.Kinds[kind]) && Math.Abs(known.Second - (x[2] / SecondUnit)) < 1e-5))
                    {
                        points.Add(new(period, Cycle.Kinds[kind], at, x[2] / SecondUnit, cycle.State));
                    }
                }
            }

            if (cycles[i].Stable)
            {
                stable.Add(along[i]);
            }
            else if (i == 0 || !cycles.Skip(i + 1).Take(1).Any(next => next.Stable) || cycles[i - 1].Stable)
            {
                Close();
            }
        }

        Close();
    }

    /// <summary>The other multiplier is inside the unit circle, so the cycle is stable on one side.</summary>
    private static bool Bounds(Cycle cycle, int kind) => kind == 2 || Math.Abs(cycle.Determinant) < 1;

    private List<BifurcationCurve> Curves(BifurcationPoint[] points, CancellationToken cancellation)
    {
        List<BifurcationCurve> curves = [];
        (int period, int kind) = (points[0].Period, Cycle.Kinds.ToList().IndexOf(points[0].Kind));
        foreach (BifurcationPoint point in points.Where(point => !curves.Exists(curve => Passes(curve.Second, curve.First, point.Second, point.First))))
        {
            cancellation.ThrowIfCancellationRequested();
            double[][] path = [.. ArcLength.Trace(Condition(period, kind), [.. point.State, point.Second * SecondUnit, point.First * FirstUnit],
                x => Within(x[2] / SecondUnit, second) && Within(x[3] / FirstUnit, first) && At(x, period) is { Shorter: false } cycle && (kind < 2 || Math.Abs(cycle.Trace) < 2),
                (x, start) => x.Zip(start, (a, b) => Math.Abs(a - b)).Max() < 0.1, 0.2)];
            curves.Add(new(period, point.Kind, [.. path.Select(x => Math.Round(x[3] / FirstUnit, 6))], [.. path.Select(x => Math.Round(x[2] / SecondUnit, 6))],
                [.. path.Select(x => At(x, period) is { } cycle && Bounds(cycle, kind) ? 1.0 : 0)]));
        }

        return curves;
    }
}
