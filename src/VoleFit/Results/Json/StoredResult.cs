using System.Reflection;
using VoleFit.Census;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>
/// The shape of results.json. A key, once written, keeps its name and meaning, and a new one must be optional. Only the
/// mappings read it: everything else works on a <see cref="CommandResult"/>.
/// </summary>
internal sealed record StoredResult
{
    public const int CurrentFormat = 1;

    public static string Version { get; } =
        typeof(StoredResult).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";

    public int Format { get; init; } = CurrentFormat;

    public string Volefit { get; init; } = Version;

    public required string Command { get; init; }

    public long Seed { get; init; }

    public InputRecord? Input { get; init; }

    public required Options Options { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<StoredEntry> Results { get; init; }

    public IReadOnlyList<GroupSigns>? Signs { get; init; }

    public IReadOnlyList<Difference>? Differences { get; init; }

    public IReadOnlyList<Gradient>? Gradients { get; init; }
}

/// <summary>The file that was read, and the notes on how.</summary>
internal sealed record InputRecord(string File, string Sha256, bool Simulated, IReadOnlyList<string> Notes)
{
    /// <inheritdoc cref="Origin.Path"/>
    public string? Path { get; init; }

    /// <inheritdoc cref="Origin.Example"/>
    public string? Example { get; init; }

    public static InputRecord? Of(CensusTable? census) =>
        census is null
            ? null
            : new InputRecord(census.File, census.Sha256, census.IsSimulated, census.Notes).From(census.Origin);

    public InputRecord From(Origin origin) => this with { Path = origin.Path, Example = origin.Example };
}
