namespace VoleFit.Summaries;

/// <summary>How the groups of one species change along one of their attributes.</summary>
/// <param name="Column">The user's name for the attribute.</param>
/// <param name="Groups">From its lowest value to its highest.</param>
/// <param name="Slopes">By the quantity's name. A quantity that too few groups have is absent.</param>
internal sealed record Gradient(
    string Column,
    IReadOnlyList<GroupOnGradient> Groups,
    Dictionary<string, GradientSlope> Slopes
)
{
    public string? Species { get; init; }

    /// <summary>The side of a split.</summary>
    public string? Years { get; init; }

    /// <summary>"yes" or "unknown", for scripts. A report works it out from the slopes.</summary>
    public string? Answer { get; init; }
}

/// <summary>A group, its value of the attribute, and its own posterior of each quantity.</summary>
internal sealed record GroupOnGradient(string Group, double Value, bool Converged, Dictionary<string, Band> Quantities);

/// <summary>The straight line of one quantity.</summary>
/// <param name="Meaning">The quantity in a few words.</param>
/// <param name="IsLog">The line is that of its natural log, so the slope is a proportional change.</param>
/// <param name="Slope">For each unit of the attribute.</param>
/// <param name="ProbabilityRising">That the slope is positive.</param>
/// <param name="Values">Of the attribute, evenly spaced over the groups that have the quantity.</param>
/// <param name="Line">At those values, on the quantity's own scale.</param>
internal sealed record GradientSlope(
    string Meaning,
    bool IsLog,
    Band Slope,
    double ProbabilityRising,
    double[] Values,
    Bands Line
);
