namespace VoleFit.Summaries;

/// <summary>
/// A scenario's yearly dynamics at other lengths of summer, with each draw's rates held fixed (Svennungsen 2005,
/// Figure 6). Every series has one value for each of <paramref name="SummerLengths"/>.
/// </summary>
/// <param name="Assumed">The summer's share of the year in the census, which turns effects into rates.</param>
/// <param name="SummerLengths">Shares of the year, rising. The assumed one is among them.</param>
/// <param name="Alpha1">Of all draws.</param>
/// <param name="Alpha2">Of all draws.</param>
/// <param name="VisiblePeriod">In years, of the draws that have a visible cycle. NaN where too few do.</param>
/// <param name="Stationary">The share of draws inside Royama's triangle.</param>
/// <param name="Cyclic">The share that are stationary and have complex roots.</param>
/// <param name="VisibleCycle">The share whose cycle would be seen, stationary or not.</param>
/// <param name="Examples">The paths of a few draws.</param>
internal sealed record SummerPath(
    double Assumed,
    double[] SummerLengths,
    Bands Alpha1,
    Bands Alpha2,
    Bands VisiblePeriod,
    double[] Stationary,
    double[] Cyclic,
    double[] VisibleCycle,
    IReadOnlyList<TrianglePath> Examples
);

/// <summary>One draw's way across Royama's triangle.</summary>
internal sealed record TrianglePath(double[] Alpha1, double[] Alpha2);
