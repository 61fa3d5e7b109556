using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A sweep to and from results.json.</summary>
internal static class SweepMapping
{
    public static StoredResult ToStored(SweepResult result)
    {
        var entry = new StoredEntry
        {
            Model = result.Model,
            Warnings = result.Run.Warnings,
            Probabilities = result.Map.Shares(),
        };
        return result.Run.ToStored(Command.Sweep, [Add(entry, result.Map)]);
    }

    public static SweepResult From(StoredResult stored)
    {
        StoredEntry entry = stored.Results[0];
        SweepMap map = MapOf(entry);
        Require(map.Runs.Runs.Length > 0 || stored.Options.IsShard, "sweep");
        return new(RunRecord.From(stored), entry.Model, map);
    }

    public static StoredEntry Add(StoredEntry entry, SweepMap map) =>
        entry.With(map.Fixed) with
        {
            Sweep = map.Runs,
            Bifurcations = map.Bifurcations,
        };

    public static SweepMap MapOf(StoredEntry entry)
    {
        const string Key = "sweep";
        SweepRuns sweep = Need(entry.Sweep, Key);
        int runs = sweep.Runs.Length;
        RequireLength(runs, Key, sweep.Outcome, sweep.DominantPeriod, sweep.Amplitude);
        RequireLength(sweep.Labels.Count, Key, [.. sweep.Starts]);
        Require(sweep.Labels.Count > 0 && sweep.Axes.Count <= 2, Key);
        Require(sweep.Axes.All(axis => axis.Values.Length > 0), Key);
        Require(sweep.Axes.Count == 2 || sweep.Settled?.Count == runs, Key);
        Require(sweep.Runs.All(run => run >= 0), Key);
        Require(sweep.Outcome.All(place => place >= 0 && place < sweep.Names.Count), Key);
        foreach (BifurcationCurve curve in entry.Bifurcations?.Curves ?? [])
        {
            RequireLength(curve.First.Length, "bifurcations", curve.Second, curve.BoundsStable);
            Require(BifurcationKinds.IsKnown(curve.Kind), "bifurcations");
        }

        Require(entry.Bifurcations is null || sweep.Axes.Count == 2, "bifurcations");
        return new(SettingsOf(entry), sweep, entry.Bifurcations);
    }
}
