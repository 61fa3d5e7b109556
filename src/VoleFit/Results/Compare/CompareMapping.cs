using VoleFit.Findings;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A comparison of models to and from results.json.</summary>
internal static class CompareMapping
{
    public static StoredResult ToStored(CompareResult result) =>
        result.Run.ToStored(Command.Compare, result.Populations.Select(ToStored));

    public static CompareResult From(StoredResult stored) =>
        new(RunRecord.From(stored), [.. stored.Results.Select(PopulationOf)]);

    private static StoredEntry ToStored(ComparedPopulation population)
    {
        ComparisonFindings findings = population.Findings;
        Trust trust = TrustRule.OfSampled(population.Converged, population.Cautions);
        var entry = new StoredEntry
        {
            Model = findings.Best.Model,
            Observation = population.Observation.Name,
            Comparison = population.Comparison,
            Synchrony = population.Synchrony,
            Verdict = population.Converged && findings.IsDecided ? findings.Best.Model : Verdict.Undecided,
            Findings = StoredFindings.Of(trust, population.Cautions) with
            {
                BeatsNaive = StoredFindings.Of(findings.BeatsNaive),
            },
        };
        return entry.With(population.Census).With(population);
    }

    private static ComparedPopulation PopulationOf(StoredEntry entry)
    {
        const string Key = "comparison";
        Comparison comparison = Need(entry.Comparison, Key);
        Require(comparison.Years.Length > 0 && comparison.Ranking.Count > 1, Key);
        RequireLength(comparison.Years.Length, Key, [.. comparison.Ranking.Select(score => score.ByYear)]);
        return new(CensusOf(entry), EstimationMapping.ObservationOf(entry), comparison)
        {
            Name = NameOf(entry),
            Synchrony = SynchronyMapping.From(entry),
            Cautions = CautionsOf(entry),
        };
    }
}
