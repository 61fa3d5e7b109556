using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>
/// What one command found. Each kind of result is a record of its own, and is all that its report needs.
/// </summary>
internal abstract record CommandResult(RunRecord Run)
{
    /// <summary>The result in the shape of results.json.</summary>
    public abstract StoredResult ToStored();
}

/// <summary>What was run, on what, and every caution that came of it.</summary>
internal sealed record RunRecord(Options Options, InputRecord? Input, IReadOnlyList<string> Warnings)
{
    public static string CurrentVersion => StoredResult.Version;

    /// <summary>Of the VoleFit that ran it.</summary>
    public string Version { get; init; } = CurrentVersion;

    public long Seed { get; init; } = Options.SeedOrDefault;

    public static RunRecord Of(Options options, CensusTable? census, IEnumerable<Caution> cautions) =>
        new(options, InputRecord.Of(census), cautions.Sentences());

    public static RunRecord From(StoredResult stored) =>
        new(stored.Options, stored.Input, stored.Warnings) { Version = stored.Volefit, Seed = stored.Seed };

    public StoredResult ToStored(Command command, IEnumerable<StoredEntry> entries) =>
        new()
        {
            Command = command.Name(),
            Volefit = Version,
            Seed = Seed,
            Input = Input,
            Options = Options,
            Warnings = Warnings,
            Results = [.. entries],
        };
}

/// <summary>One species, group and period of a census, with what an analysis found in it.</summary>
internal abstract record PopulationResult
{
    public PopulationName Name { get; init; } = new();

    public IReadOnlyList<Caution> Cautions { get; init; } = [];

    /// <summary>False if its numbers must not be published.</summary>
    public abstract bool Converged { get; }
}
