using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Requests;
using VoleFit.Results;

namespace VoleFit.Cli.Subcommands;

internal sealed class MergeCommand()
    : Subcommand(Command.Merge, "Join the parts of a sweep or a power analysis that --shard split up.")
{
    protected override Argument<string[]> Subject { get; } =
        new("DIR") { Description = "The folders that the parts were written to.", Arity = ArgumentArity.OneOrMore };

    protected override int Run(Invocation call)
    {
        string[] folders = call.Arguments.GetRequiredValue(Subject);
        Output whole = MergeAnalysis.Run([.. folders.Select(folder => (folder, ResultFolder.Read(folder).Result))]);
        return new Delivery(call).ToFolder(FolderName(whole.Result), _ => whole);
    }

    private static string FolderName(CommandResult whole) =>
        whole is SweepResult sweep ? $"sweep-{FolderNames.Stem(sweep.Model)}" : Command.Power.Name();
}
