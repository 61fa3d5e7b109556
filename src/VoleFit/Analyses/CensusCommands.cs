using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Analyses;

/// <summary>The analyses of a census that the library offers.</summary>
internal static class CensusCommands
{
    public static Output Run(Command command, CensusTable census, Options options, Work work) =>
        command switch
        {
            Command.Fit => FitAnalysis.Run(census, options, work),
            Command.Test => TestAnalysis.Run(census, options, work),
            Command.Compare => CompareAnalysis.Run(census, options, work),
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };
}
