using System.CommandLine;
using VoleFit.Analyses;
using VoleFit.Census;

namespace VoleFit.Cli.Subcommands;

internal sealed class CriteriaCommand()
    : Subcommand(Command.Criteria, "Map published seasonal coefficients onto the predator and vegetation mechanisms.")
{
    protected override Argument<string?> Subject { get; } =
        new("FILE")
        {
            Description = "A table with the columns s1, s2, w1 and w2, in place of those options.",
            Arity = ArgumentArity.ZeroOrOne,
        };

    protected override int Run(Invocation call)
    {
        CoefficientTable? table = null;
        if (call.Arguments.GetValue(Subject) is string path)
        {
            table = CoefficientTable.Read(InputFile.Open(path), CensusInput.Reading(call.Options));
        }

        string folder = FolderNames.For(table?.File, Name);
        return new Delivery(call).ToFolder(folder, _ => CriteriaAnalysis.Run(table, call.Options));
    }
}
