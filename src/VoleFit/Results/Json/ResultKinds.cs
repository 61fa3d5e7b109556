using VoleFit.Requests;

namespace VoleFit.Results;

/// <summary>From results.json back to the record of its kind, checking on the way that it is whole.</summary>
internal static class ResultKinds
{
    /// <exception cref="DamagedResultException">A part is missing, or does not fit the rest.</exception>
    public static CommandResult Open(StoredResult stored)
    {
        Stored.Require(stored.Results.Count > 0, "results");
        return CommandNames.Find(stored.Command) switch
        {
            Command.Fit => FitMapping.From(stored),
            Command.Test => TestMapping.From(stored),
            Command.Compare => CompareMapping.From(stored),
            Command.Criteria => CriteriaMapping.From(stored),
            Command.Power => PowerMapping.From(stored),
            Command.Inspect => InspectMapping.From(stored),
            Command.Simulate => SimulateMapping.From(stored),
            Command.Sweep => SweepMapping.From(stored),
            Command.Replicate => ReplicateMapping.From(stored),
            _ => throw NewerResult.Lacks($"the command {Words.Quote(stored.Command)}"),
        };
    }
}
