using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Census;

namespace VoleFit.Cli.Subcommands;

internal sealed class ExampleCommand() : Subcommand(Command.Example, "Fit a census that comes with VoleFit.")
{
    protected override Argument<string> Subject { get; } =
        new("NAME")
        {
            Description = "voles, a simulated spring and fall census, or lynx.",
            DefaultValueFactory = _ => Datasets.UsualExample,
        };

    protected override int Run(Invocation call)
    {
        string example = call.Arguments.GetRequiredValue(Subject);
        CensusTable census = CensusInput.Read(Datasets.Example(example), call.Options);
        return new Delivery(call).ToFolder($"example-{example}", work => FitAnalysis.Run(census, call.Options, work));
    }
}
