namespace VoleFit.Summaries;

/// <summary>A parameter that a sweep varies.</summary>
internal sealed record Axis(string Name, string Meaning, double[] Values);

/// <summary>
/// Every run of a sweep, or of its shard. Run r is start r mod Starts of cell r / Starts, and the last axis moves
/// fastest. An outcome is a place in <c>Names</c>. <c>Settled</c> holds each run's last abundances, if there is one
/// axis at most.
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
    IReadOnlyList<double[]>? Settled
)
{
    /// <summary>The cell of the run that is stored at this index.</summary>
    public int Cell(int index) => (int)Runs[index] / Math.Max(1, Starts.Count);

    /// <summary>The value of each axis in a cell.</summary>
    public double[] At(int cell)
    {
        var values = new double[Axes.Count];
        int rest = cell;
        for (int i = Axes.Count - 1; i >= 0; i--)
        {
            double[] grid = Axes[i].Values;
            values[i] = grid[rest % grid.Length];
            rest /= grid.Length;
        }

        return values;
    }
}
