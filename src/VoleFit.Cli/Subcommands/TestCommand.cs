using VoleFit.Analyses;
using VoleFit.Census;

namespace VoleFit.Cli.Subcommands;

internal sealed class TestCommand()
    : CensusCommand(Command.Test, "Predator or vegetation? Weigh the two scenarios on a spring and fall census.")
{
    protected override int Run(Invocation call)
    {
        CensusTable census = ReadCensus(call);
        string folder = FolderNames.For(census.File, Name);
        return new Delivery(call).ToFolder(folder, work => TestAnalysis.Run(census, call.Options, work));
    }
}
