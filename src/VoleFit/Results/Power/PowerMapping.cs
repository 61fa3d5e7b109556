using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A power analysis to and from results.json.</summary>
internal static class PowerMapping
{
    private const string Catch = "catch";

    public static StoredResult ToStored(PowerResult result)
    {
        var entry = new StoredEntry
        {
            Model = "predator-vegetation",
            Power = result.Designs,
            Settings = result.TypicalCatch is { } typical ? new() { [Catch] = typical } : null,
            Studies = result.Run.Options.IsShard ? result.Studies : null,
        };
        return result.Run.ToStored(Command.Power, [entry]);
    }

    public static PowerResult From(StoredResult stored)
    {
        StoredEntry entry = stored.Results[0];
        IReadOnlyList<DesignPower> designs = Need(entry.Power, "power");
        Require(designs.Count > 0 || stored.Options.IsShard, "power");
        Require(designs.All(HasEveryShare), "shares");
        double? typical =
            entry.Settings is { } settings && settings.TryGetValue(Catch, out double value) ? value : null;
        IReadOnlyList<Study> studies = stored.Options.IsShard ? Need(entry.Studies, "studies") : [];
        return new(RunRecord.From(stored), designs, typical, studies);
    }

    private static bool HasEveryShare(DesignPower design) => PowerShares.All.All(design.Shares.ContainsKey);
}
