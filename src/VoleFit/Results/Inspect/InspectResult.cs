using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>inspect</c>. How the file was read is in the run's input.</summary>
internal sealed record InspectResult(RunRecord Run, IReadOnlyList<PopulationCoverage> Populations) : CommandResult(Run)
{
    public override StoredResult ToStored() => InspectMapping.ToStored(this);
}

internal sealed record PopulationCoverage(PopulationName Name, IReadOnlyList<SiteCoverage> Sites);

internal static class InspectMapping
{
    public static StoredResult ToStored(InspectResult result) =>
        result.Run.ToStored(Command.Inspect, result.Populations.Select(ToStored));

    public static InspectResult From(StoredResult stored)
    {
        Stored.Need(stored.Input, "input");
        return new(RunRecord.From(stored), [.. stored.Results.Select(CoverageOf)]);
    }

    private static StoredEntry ToStored(PopulationCoverage population) =>
        new()
        {
            Model = "census",
            Species = population.Name.Species,
            Group = population.Name.Group,
            Coverage = population.Sites,
        };

    private static PopulationCoverage CoverageOf(StoredEntry entry) =>
        new(Stored.NameOf(entry), Stored.Need(entry.Coverage, "coverage"));
}
