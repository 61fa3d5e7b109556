using System.CommandLine;
using VoleFit.Results;

namespace VoleFit.Cli.Subcommands;

internal sealed class ReportCommand()
    : Subcommand(Command.Report, "Redraw a stored result, without sampling again. With --out, into a copy.")
{
    protected override Argument<string> Subject { get; } =
        new("DIR") { Description = "A result folder that VoleFit wrote." };

    protected override int Run(Invocation call)
    {
        string source = call.Arguments.GetRequiredValue(Subject);
        Output stored = ResultFolder.Read(source);
        var delivery = new Delivery(call);
        if (string.IsNullOrEmpty(call.OutFolder) || IsSameFolder(source, call.OutFolder))
        {
            return delivery.InPlace(source, stored);
        }

        return delivery.ToFolder(Name, _ => stored);
    }

    private static bool IsSameFolder(string one, string other) => Path.GetRelativePath(one, other) is "." or "./";
}
