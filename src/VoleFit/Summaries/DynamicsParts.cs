namespace VoleFit.Summaries;

/// <summary>A run without noise, for drawing: abundance through its last years, and its settled states from year to year.</summary>
internal sealed record SkeletonRun(string Unit, IReadOnlyList<string> Labels, int Steps, double[] Times, double[] Abundance, IReadOnlyList<double[]> States);

internal sealed record Axis(string Name, string Meaning, double[] Values);

/// <summary>
/// Every run of a sweep, or of its shard. Run r is start r mod Starts of cell r / Starts, and the last axis moves fastest.
/// An outcome is a place in <c>Names</c>. <c>Settled</c> holds each run's last abundances, if there is one axis at most.
/// </summary>
internal sealed record SweepRuns(
    IReadOnlyList<Axis> Axes,
    IReadOnlyList<string> Labels,
    IReadOnlyList<double[]> Starts,
    IReadOnlyList<string> Names,
    double[] Runs,
    double[] Outcome,
    double[] DominantPeriod,
    double[] Amplitude,
    IReadOnlyList<double[]>? Settled)
{
    public int Cell(int index) => (int)Runs[index] / Math.Max(1, Starts.Count);

    /// <summary>The value of each axis in a cell.</summary>
    public double[] At(int cell) => [.. Axes.Select((axis, i) => axis.Values[(i == 0 && Axes.Count == 2 ? cell / Axes[1].Values.Length : cell) % axis.Values.Length])];
}

/// <summary>In the plane of a model's two continued parameters: for vole-weasel, l first and g second.</summary>
internal sealed record Bifurcations(IReadOnlyList<BifurcationPoint> Points, IReadOnlyList<BifurcationCurve> Curves, IReadOnlyList<Tongue> Tongues);

internal sealed record BifurcationPoint(int Period, string Kind, double First, double Second, double[] State);

/// <summary><c>BoundsStable</c> is 1 where the cycle is stable on one side of the curve.</summary>
internal sealed record BifurcationCurve(int Period, string Kind, double[] First, double[] Second, double[] BoundsStable);

/// <summary>A range of the second parameter over which a cycle is stable, at one value of the first.</summary>
internal sealed record Tongue(int Period, double First, double From, double To);

/// <summary>A published table beside VoleFit's values.</summary>
internal sealed record ReplicatedTable(string Title, string Method, IReadOnlyList<ReplicatedCell> Cells);

/// <summary><c>Cause</c> is the likely reason for a disagreement.</summary>
internal sealed record ReplicatedCell(string Row, string Column, string Published, string Ours, bool Match, string? Cause = null);
