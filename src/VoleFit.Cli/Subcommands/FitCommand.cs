using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Models;

namespace VoleFit.Cli.Subcommands;

internal sealed class FitCommand()
    : CensusCommand(Command.Fit, "Fit a model to a census, check it, and write a report.")
{
    protected override IEnumerable<HelpSection> MoreHelp =>
        [HelpTopics.Models("Models", Catalogue.All.OfType<IFittable>())];

    protected override int Run(Invocation call)
    {
        CensusTable census = ReadCensus(call);
        string model = ModelChoice.Of(census, call.Options).Model.Name;
        string folder = FolderNames.For(census.File, model);
        return new Delivery(call).ToFolder(folder, work => FitAnalysis.Run(census, call.Options, work));
    }
}
