using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

internal sealed class ReplicateCommand()
    : Subcommand(Command.Replicate, "Recompute a source paper's published values, and set them beside VoleFit's.")
{
    protected override Argument<string> Subject { get; } =
        new("PAPER") { Description = $"One of {Words.List(ReplicateAnalysis.Papers, last: "or")}." };

    protected override int Run(Invocation call)
    {
        string paper = ReplicateAnalysis.Find(call.Arguments.GetRequiredValue(Subject));
        Options options = call.Options with { Model = paper };
        return new Delivery(call).ToFolder(paper, work => ReplicateAnalysis.Run(options, work));
    }
}
