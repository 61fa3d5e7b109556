using VoleFit.Findings;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>An evidence test to and from results.json.</summary>
internal static class TestMapping
{
    public static StoredResult ToStored(TestResult result) =>
        result.Run.ToStored(Command.Test, result.Populations.Select(ToStored));

    public static TestResult From(StoredResult stored) =>
        new(RunRecord.From(stored), [.. stored.Results.Select(entry => PopulationOf(entry, stored.Options))]);

    private static StoredEntry ToStored(TestedPopulation population) =>
        FitMapping.ToStored(population.Seasonal).With(population) with
        {
            Scenarios = population.Scenarios,
            Verdict = (population.LibraryFinding?.Verdict ?? population.LinearVerdict).Name,
            VerdictReason = (population.LibraryFinding?.Verdict ?? population.LinearVerdict).Reason,
            LinearVerdict = population.LinearVerdict.Name,
            LinearVerdictReason = population.LinearVerdict.Reason,
            Library = population.Library,
            LogBayesFactor = population.Findings.PredatorOverVegetation.Log,
            Findings = StoredFindings.Of(population.Trust, population.Cautions),
        };

    private static TestedPopulation PopulationOf(StoredEntry entry, Options options)
    {
        Fit seasonal = FitMapping.FitOf(entry, options);
        Require(seasonal is { Details: SeasonalDetails, Estimation: Bayesian }, "parameters");
        return new(seasonal, ScenariosOf(entry, seasonal.Species[0].Census), LinearVerdictOf(entry))
        {
            Library = entry.Library is { } library ? Checked(library) : null,
            Name = NameOf(entry),
            Cautions = CautionsOf(entry),
        };
    }

    private static Dictionary<string, ScenarioResult> ScenariosOf(StoredEntry entry, CensusSummary census)
    {
        const string Key = "scenarios";
        Dictionary<string, ScenarioResult> scenarios = Need(entry.Scenarios, Key);
        Require(Verdict.BuiltInScenarios.All(scenarios.ContainsKey), Key);
        string[] scales = [.. scenarios[Verdict.General].ByPriorScale.Keys];
        Require(scales.Length == Enum.GetValues<PriorScale>().Length, Key);
        foreach (ScenarioResult scenario in scenarios.Values)
        {
            Require(scenario.ByPriorScale.Keys.SequenceEqual(scales), Key);
            RequireLength(census.Abundance.Times.Length, Key, scenario.Unseen);
            Stored.Checked(new(scenario.Checks, scenario.Replicates), census);
        }

        SummerPathMapping.RequireWholeOrNone(scenarios.Values);
        return scenarios;
    }

    private static LibraryResult Checked(LibraryResult library)
    {
        const string Key = "library";
        Require(library.Families.Count > 0 && library.Ranking.Count > 1, Key);
        Require(library.Features.All(feature => feature.Leaders.Count > 0), Key);
        Require(library.Features.SelectMany(one => one.Leaders.Values).All(one => one.Shares.Length > 0), Key);
        return library;
    }

    /// <summary>Before there was a library, the verdict was the linear one.</summary>
    private static Verdict LinearVerdictOf(StoredEntry entry)
    {
        Require(
            entry.Library is null || entry is { LinearVerdict: not null, LinearVerdictReason: not null },
            "linear_verdict"
        );
        string name = entry.LinearVerdict ?? Need(entry.Verdict, "verdict");
        VerdictKind[] named = Array.FindAll(Enum.GetValues<VerdictKind>(), kind => Verdict.NameOf(kind) == name);
        Require(named.Length == 1, "verdict");
        return new(named[0], entry.LinearVerdictReason ?? Need(entry.VerdictReason, "verdict_reason"));
    }
}
