namespace VoleFit.Summaries;

/// <summary>
/// A run without noise, for drawing: abundance through its last years, and its settled states from year to year.
/// </summary>
internal sealed record SkeletonRun(
    string Unit,
    IReadOnlyList<string> Labels,
    int Steps,
    double[] Times,
    double[] Abundance,
    IReadOnlyList<double[]> States
);
