using VoleFit.Analyses;
using VoleFit.Census;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

internal sealed class InspectCommand() : CensusCommand(Command.Inspect, Description)
{
    private const string Description =
        "Say how a file is read, and what looks wrong in it. Writes nothing unless --out is given.";

    protected override IEnumerable<Option> ListedFirst =>
        [Option.Csv, .. Option.Of(Command.Inspect).Where(option => option.BelongsTo == OptionGroup.Reading)];

    protected override int Run(Invocation call)
    {
        CensusTable census = ReadCensus(call);
        if (call.Options.IsOn(Option.Csv))
        {
            call.Terminal.Out.Write(TidyCensus.Write(census));
            call.Terminal.Warn(census.Warnings);
            return ExitCode.Done;
        }

        var delivery = new Delivery(call);
        if (call.OutFolder is null)
        {
            return delivery.ToTerminal(InspectAnalysis.Run(census, call.Options));
        }

        return delivery.ToFolder(Name, _ => InspectAnalysis.Run(census, call.Options));
    }
}
