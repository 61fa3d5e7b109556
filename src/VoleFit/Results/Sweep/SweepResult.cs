using VoleFit.Dynamics;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>sweep</c>.</summary>
internal sealed record SweepResult(RunRecord Run, string Model, SweepMap Map) : CommandResult(Run)
{
    public override StoredResult ToStored() => SweepMapping.ToStored(this);
}

/// <summary>What a model settles into over a grid.</summary>
/// <param name="Fixed">The parameters that were not varied.</param>
/// <param name="Runs">Each run's outcome.</param>
/// <param name="Bifurcations">If the cycles were continued.</param>
internal sealed record SweepMap(ModelSettings Fixed, SweepRuns Runs, Bifurcations? Bifurcations)
{
    public bool HasSeveralStarts => Runs.Starts.Count > 1;

    public SweepCell[] Cells()
    {
        Outcome[] named = [.. Runs.Names.Select(Outcome.Named)];
        Outcome OutcomeOf(int run) => named[(int)Runs.Outcome[run]];
        SweepCell CellOf(IGrouping<int, int> cell) => new(Runs.At(cell.Key), [.. cell], [.. cell.Select(OutcomeOf)]);

        return [.. Enumerable.Range(0, Runs.Runs.Length).GroupBy(Runs.Cell).Select(CellOf)];
    }

    /// <summary>By the outcome's name, in the order in which they first appear.</summary>
    public Dictionary<string, int> RunsByOutcome() =>
        Runs.Outcome.CountBy(place => Runs.Names[(int)place]).ToDictionary();

    public Dictionary<string, double> Shares() => RunsByOutcome().ToDictionary(outcome => outcome.Key, ShareOf);

    private double ShareOf(KeyValuePair<string, int> outcome) => outcome.Value / (double)Runs.Runs.Length;
}
