using System.Reflection;
using VoleFit.Census;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Results;

// These records are results.json. A key, once written, keeps its name and meaning; a new one must be optional.

/// <summary>Everything that a report is drawn from.</summary>
internal sealed record StoredResult
{
    public const int CurrentFormat = 1;

    public static string Version { get; } =
        typeof(StoredResult).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public int Format { get; init; } = CurrentFormat;

    public string Volefit { get; init; } = Version;

    public required string Command { get; init; }

    public long Seed { get; init; }

    public InputRecord? Input { get; init; }

    public required Options Options { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<ModelResult> Results { get; init; }

    /// <summary>Across the groups of each species: "+", "-", "mixed" or "none", among the intervals that exclude 0.</summary>
    public IReadOnlyList<GroupSigns>? Signs { get; init; }

    /// <summary>Between groups, or before and after a split.</summary>
    public IReadOnlyList<Difference>? Differences { get; init; }
}

internal sealed record InputRecord(string File, string Sha256, bool Simulated, IReadOnlyList<string> Notes)
{
    public static InputRecord? Of(CensusTable? census) =>
        census is null ? null : new(census.File, census.Sha256, census.IsSimulated, census.Notes);
}

/// <summary>A command's result with its CSV files, which are built only when they are written.</summary>
internal sealed record Output(StoredResult Result, IReadOnlyList<(string File, Func<string> Text)> Tables)
{
    public static Output Of(CommandResult result, IReadOnlyList<(string File, Func<string> Text)> tables) =>
        new(result.ToStored(), tables);

    public bool Converged => Result.Results.All(result => result.Converged);
}
