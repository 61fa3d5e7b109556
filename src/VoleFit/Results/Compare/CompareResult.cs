using VoleFit.Findings;
using VoleFit.Observations;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>compare</c>.</summary>
internal sealed record CompareResult(RunRecord Run, IReadOnlyList<ComparedPopulation> Populations) : CommandResult(Run)
{
    public override StoredResult ToStored() => CompareMapping.ToStored(this);
}

/// <summary>The census is the pooled one, on which every model was scored.</summary>
internal sealed record ComparedPopulation(CensusSummary Census, Observation Observation, Comparison Comparison)
    : PopulationResult
{
    /// <summary>Of the sites, before they were pooled.</summary>
    public SiteSynchrony? Synchrony { get; init; }

    public override bool Converged => Comparison.Ranking.All(ComparisonFindings.HasConverged);

    public ComparisonFindings Findings => ComparisonFindings.Of(Comparison);
}
