using VoleFit.Analyses;
using VoleFit.Census;

namespace VoleFit.Cli.Subcommands;

internal sealed class PowerCommand()
    : Subcommand(Command.Power, "Would my design have been able to tell predator from vegetation?")
{
    protected override int Run(Invocation call)
    {
        CensusTable? like = LikeCensus.Read(call.Options);
        string folder = FolderNames.For(like?.File, Name) + FolderNames.PartSuffix(call.Options);
        return new Delivery(call).ToFolder(folder, work => PowerAnalysis.Run(call.Options, like, work));
    }
}
