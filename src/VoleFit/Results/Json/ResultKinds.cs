using VoleFit.Requests;

namespace VoleFit.Results;

/// <summary>From results.json back to the record of its kind, checking on the way that it is whole.</summary>
internal static class ResultKinds
{
    /// <exception cref="DamagedResultException">A part is missing, or does not fit the rest.</exception>
    public static CommandResult? Open(StoredResult stored)
    {
        Stored.Require(stored.Results.Count > 0, "results");
        return CommandNames.Find(stored.Command) switch
        {
            Command.Fit => FitMapping.From(stored),
            Command.Test => TestMapping.From(stored),
            Command.Compare => CompareMapping.From(stored),
            _ => null,
        };
    }
}
