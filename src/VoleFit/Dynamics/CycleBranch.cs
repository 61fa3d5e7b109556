namespace VoleFit.Dynamics;

/// <summary>One cycle, followed along a slice as the second parameter changes. It may turn back at folds.</summary>
/// <param name="Period">In years.</param>
/// <param name="Second">The second parameter at each point, in order along the branch.</param>
/// <param name="Cycles">The cycle at each point.</param>
internal sealed record CycleBranch(int Period, double[] Second, Cycle[] Cycles)
{
    private const double LongestStep = 0.15;

    /// <summary>A branch that comes this near its start has closed.</summary>
    private const double Home = 0.1;

    public static CycleBranch Follow(CyclePlane plane, int period, PlanePoint start)
    {
        PlanePoint Point(double[] coordinates) => PlanePoint.OnSlice(coordinates, start.First);
        Cycle? CycleAt(double[] coordinates) => plane.CycleAt(Point(coordinates), period);
        bool Inside(double[] coordinates) =>
            plane.Second.Contains(Point(coordinates).Second) && CycleAt(coordinates) is { RepeatsSooner: false };
        bool Same(double[] one, double[] other) => AreNear(Point(one), Point(other));

        var closes = new Equations(coordinates => CycleAt(coordinates)?.Miss);
        List<double> second = [];
        List<Cycle> cycles = [];
        foreach (double[] coordinates in new ArcLength(closes, Inside, Same, LongestStep).Trace(start.SliceCoordinates))
        {
            if (CycleAt(coordinates) is { } cycle)
            {
                second.Add(Point(coordinates).Second);
                cycles.Add(cycle);
            }
        }

        return new(period, [.. second], [.. cycles]);
    }

    /// <summary>Cycles are compared by their peaks, since two points of one cycle have different states.</summary>
    public bool Holds(int period, double second, Cycle cycle)
    {
        if (period != Period)
        {
            return false;
        }

        double[] peaks = Array.ConvertAll(Cycles, one => one.Peak);
        return new Polyline(Second, peaks).Passes(second, cycle.Peak);
    }

    /// <summary>False beyond either end.</summary>
    public bool IsStableAt(int index) => index >= 0 && index < Cycles.Length && Cycles[index].Stable;

    private static bool AreNear(PlanePoint one, PlanePoint other) =>
        Math.Abs(one.StretchedSecond - other.StretchedSecond) < Home && Cycle.Distance(one.State, other.State) < Home;
}
