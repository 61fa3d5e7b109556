using System.Text.Json;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A <see cref="RegionSummary"/> in the shape of results.json.</summary>
internal sealed record StoredRegion(
    string Dynamics,
    string ChosenBy,
    double Synchrony,
    double SynchronyNeeded,
    Summary SharedShare,
    Spectrum Spectrum
)
{
    public double? LocalCycle { get; init; }
}

/// <summary>The region of a fit, to and from results.json.</summary>
internal static class RegionMapping
{
    private const string Key = "region";

    public static StoredRegion ToStored(RegionSummary region)
    {
        ChosenDynamics chosen = region.Chosen;
        return new(
            Word(chosen.Dynamics),
            Word(chosen.Reason),
            chosen.Synchrony.Correlation,
            chosen.Synchrony.Threshold,
            region.SharedShare,
            region.Spectrum
        )
        {
            LocalCycle = region.LocalCycle,
        };
    }

    public static RegionSummary From(StoredRegion stored)
    {
        RequireWhole(stored.Spectrum, Key);
        var chosen = new ChosenDynamics(
            Named<Requests.SiteDynamics>(stored.Dynamics),
            Named<DynamicsReason>(stored.ChosenBy),
            new(stored.Synchrony, stored.SynchronyNeeded)
        );
        return new(chosen, stored.SharedShare, stored.Spectrum) { LocalCycle = stored.LocalCycle };
    }

    private static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static T Named<T>(string word)
        where T : struct, Enum
    {
        T[] matches = Array.FindAll(Enum.GetValues<T>(), value => Word(value) == word);
        Require(matches.Length > 0, Key);
        return matches[0];
    }
}
