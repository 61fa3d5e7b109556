using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Models;

namespace VoleFit.Cli.Subcommands;

internal sealed class CompareCommand()
    : CensusCommand(Command.Compare, "Rank models by how well they forecast years that they have not seen.")
{
    protected override IEnumerable<HelpSection> MoreHelp =>
        [HelpTopics.Models("Models", Catalogue.All.OfType<IFittable>())];

    protected override int Run(Invocation call)
    {
        CensusTable census = ReadCensus(call);
        string folder = FolderNames.For(census.File, Name);
        return new Delivery(call).ToFolder(folder, work => CompareAnalysis.Run(census, call.Options, work));
    }
}
