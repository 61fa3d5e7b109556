using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Analyses;

/// <summary>The analyses of a census that the library and the browser page offer.</summary>
internal static class CensusCommands
{
    public static IReadOnlyList<Command> All { get; } = [Command.Fit, Command.Test, Command.Compare];

    public static Command Named(string name)
    {
        if (CommandNames.Find(name) is Command command && All.Contains(command))
        {
            return command;
        }

        string suggestion = Words.Suggest(name, All.Select(CommandNames.Name));
        throw new InputException($"{Words.Quote(name)} is not an analysis.", suggestion);
    }

    public static Output Run(Command command, CensusTable census, Options options, Work work) =>
        command switch
        {
            Command.Fit => FitAnalysis.Run(census, options, work),
            Command.Test => TestAnalysis.Run(census, options, work),
            Command.Compare => CompareAnalysis.Run(census, options, work),
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };
}
