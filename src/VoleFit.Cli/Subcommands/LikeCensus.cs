using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

/// <summary>The census whose design power and simulate can borrow.</summary>
internal static class LikeCensus
{
    /// <summary>Null if none was named.</summary>
    public static CensusTable? Read(Options options)
    {
        if (options.Get<string>(Option.Like) is string path)
        {
            return CensusInput.Read(path, options);
        }

        Option[] choosing = [Option.Site, Option.Species, Option.Years, Option.Group];
        if (choosing.Any(options.Has))
        {
            throw new InputException(
                $"{Option.Site}, {Option.Species}, {Option.Years} and {Option.Group} choose from a census.",
                $"Name one with {Option.Like.With("FILE")}. For a number of years, use {Option.Durations}."
            );
        }

        return null;
    }
}
