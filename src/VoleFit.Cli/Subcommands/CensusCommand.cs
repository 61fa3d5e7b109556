using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Census;

namespace VoleFit.Cli.Subcommands;

/// <summary>A command that begins by reading a census file.</summary>
internal abstract class CensusCommand(Command command, string description) : Subcommand(command, description)
{
    protected override Argument<string> Subject { get; } =
        new("FILE")
        {
            Description =
                "The census: CSV, text, .xlsx or .xls, or - for standard input. "
                + "See how it is read with volefit inspect.",
        };

    protected CensusTable ReadCensus(Invocation call) =>
        CensusInput.Read(call.Arguments.GetRequiredValue(Subject), call.Options);
}
