namespace VoleFit.Summaries;

/// <summary>
/// The second population less the first. It is <c>Clear</c> if it stands out after allowing for all the comparisons
/// that were made.
/// </summary>
internal sealed record Difference(
    string First,
    string Second,
    string Quantity,
    Summary Change,
    double ProbabilityHigher,
    bool Clear
);

/// <summary>
/// Each coefficient's sign across the groups of one species: "+", "-", "mixed" or "none", among the intervals that
/// exclude 0.
/// </summary>
internal sealed record GroupSigns(string? Species, Dictionary<string, string> Coefficients, string? Years = null);
