using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The scenarios of an evidence test, side by side.</summary>
internal static class ScenarioTables
{
    private const string EvidenceCaption =
        "Log evidence ± its Monte Carlo error, at each prior scale. Kept is the share of the prior that meets the "
        + "scenario's criteria.";

    private const string ParametersCaption =
        "Each scenario's posterior medians and 95% intervals. The sigmas are noise over a season, and shared_fraction "
        + "is the share of it that all sites have in common.";

    private const string ChecksCaption =
        "Features of the census among those of new runs of each scenario. A number is the share of runs at or above "
        + "the census; * marks one outside the central 95%, which the scenario fails to reproduce.";

    public static Table Evidence(TestedPopulation population) =>
        new(
            EvidenceCaption,
            ["Scenario", "The vole is", "Absent", "Kept", .. population.PriorScales.Select(scale => $"Scale {scale}")],
            [.. population.Scenarios.Select(one => EvidenceRow(one.Key, one.Value))],
            TextColumns: 3,
            InTerminal: true
        );

    public static Table Parameters(TestedPopulation population)
    {
        Dictionary<string, ScenarioResult> scenarios = population.Scenarios;
        string[] Row(string name) => [name, .. scenarios.Values.Select(scenario => EstimateIn(scenario, name))];

        // The general model has every parameter that any scenario has.
        IEnumerable<string> names = scenarios[Verdict.General].Parameters.Keys;
        return new(ParametersCaption, ["Parameter", .. scenarios.Keys], [.. names.Select(Row)]);
    }

    public static Table Checks(TestedPopulation population)
    {
        Dictionary<string, ScenarioResult> scenarios = population.Scenarios;
        List<string[]> rows = [];
        foreach ((string feature, Check check) in scenarios[population.Findings.Best].Checks)
        {
            IEnumerable<string> pValues = scenarios.Values.Select(scenario => PValueIn(scenario, feature));
            rows.Add([Words.Capital(check.Label), Say.Fixed(check.Observed), .. pValues]);
        }

        rows.Add(["Runs that exploded or died out", "", .. scenarios.Values.Select(WildRuns)]);
        return new(ChecksCaption, ["Feature", "The census", .. scenarios.Keys], rows);
    }

    private static string[] EvidenceRow(string name, ScenarioResult scenario)
    {
        static string WithError(Evidence evidence) => $"{Say.Fixed(evidence.LogEvidence)} ± {Say.Fixed(evidence.Mcse)}";

        string absent = scenario.Absent.Count > 0 ? string.Join(", ", scenario.Absent) : Say.Missing;
        string kept = Say.Fixed(scenario.PriorKept, 3);
        return [name, scenario.Vole, absent, kept, .. scenario.ByPriorScale.Values.Select(WithError)];
    }

    private static string EstimateIn(ScenarioResult scenario, string parameter) =>
        scenario.Parameters.TryGetValue(parameter, out Summary? draws) ? Say.Estimate(draws) : Say.Missing;

    private static string PValueIn(ScenarioResult scenario, string feature)
    {
        if (!scenario.Checks.TryGetValue(feature, out Check? check))
        {
            return Say.Missing;
        }

        string pValue = Say.Fixed(check.PValue, 3);
        return check.Fails ? $"* {pValue}" : pValue;
    }

    /// <summary>A run can do both, and is then counted twice.</summary>
    private static string WildRuns(ScenarioResult scenario) =>
        Words.Percent(Math.Min(1, scenario.Replicates.Exploded + scenario.Replicates.DiedOut));
}
