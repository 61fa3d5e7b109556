using System.CommandLine;
using System.CommandLine.Help;
using VoleFit.Cli.Subcommands;
using VoleFit.Problems;

namespace VoleFit.Cli;

/// <summary>Finds the command that the arguments name, runs it, and turns its ending into an exit code.</summary>
internal static class Commands
{
    private const string Description =
        "Fits population models to small-rodent censuses. "
        + "Start with \"volefit example\", \"volefit serve\" or \"volefit fit census.csv\".";

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            ParseResult parsed = Parse(args.Length > 0 ? args : ["--help"], terminal);
            var invocation = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };

            // This calls the Run method of one class in Subcommands, or prints help.
            return parsed.Invoke(invocation);
        }
        catch (InputException refusal)
        {
            terminal.Fail(refusal.Message);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Cancelled. Nothing was written.");
            return ExitCode.Cancelled;
        }
        catch (Exception fault)
        {
            terminal.Fail("VoleFit met a fault of its own. Please report it with your command and these lines.");
            terminal.Fail(fault.ToString());
            return ExitCode.Failed;
        }
    }

    /// <summary>In the order of the help.</summary>
    private static ISubcommand[] All() =>
        [
            new FitCommand(),
            new TestCommand(),
            new CompareCommand(),
            new CriteriaCommand(),
            new PowerCommand(),
            new InspectCommand(),
            SimulateCommand.OfEveryModel(),
            SweepCommand.OfEveryModel(),
            new ReplicateCommand(),
            new ReportCommand(),
            new MergeCommand(),
            new ExampleCommand(),
            new ServeCommand(),
        ];

    private static ParseResult Parse(string[] args, Terminal terminal)
    {
        var root = new CliCommand("volefit", Description);
        foreach (ISubcommand subcommand in All())
        {
            root.Add(subcommand.Declare(terminal));
            args = subcommand.Respell(args);
        }

        root.Add(new HelpOption());
        root.Add(new VersionOption());

        // A name that starts with @ is a name, not a file of further arguments.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        bool asksForHelp = parsed.Action is { ClearsParseErrors: true };
        if (parsed.Errors.Count > 0 && !asksForHelp)
        {
            throw Refusal(parsed);
        }

        return parsed;
    }

    private static InputException Refusal(ParseResult parsed)
    {
        bool namesCommand = parsed.CommandResult.Parent is not null;
        string command = namesCommand ? $"volefit {parsed.CommandResult.Command.Name}" : "volefit";
        IEnumerable<string> faults = parsed.Errors.Select(error => error.Message).Distinct();
        IEnumerable<string> lines = faults.Append($"See \"{command} --help\".");
        return new InputException([.. lines.Select(line => new Problem(line, Phrase.None))]);
    }
}
