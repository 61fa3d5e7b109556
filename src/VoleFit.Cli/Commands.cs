using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using VoleFit.Cli.Subcommands;
using VoleFit.Problems;

namespace VoleFit.Cli;

/// <summary>Finds the command that the arguments name, runs it, and turns its ending into an exit code.</summary>
internal static class Commands
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            ParseResult parsed = Parse(WithHelpAsFlag(args), terminal);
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
            terminal.Fail(refusal);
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

    private static string[] WithHelpAsFlag(string[] args) =>
        args switch
        {
            [] => ["--help"],
            ["help", .. var topic] => [.. topic.Except(["help"]), "--help"],
            _ => args,
        };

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
        var root = new CliCommand("volefit");
        foreach (ISubcommand subcommand in All())
        {
            root.Add(subcommand.Declare(terminal));
            args = subcommand.Respell(args);
        }

        Dictionary<string, string> descriptions = root.Subcommands.ToDictionary(
            one => one.Name,
            one => one.Description ?? ""
        );
        root.Add(HelpPage.OptionFor(() => HelpTopics.OfProgram(descriptions), terminal));
        root.Add(new VersionOption());

        // A name that starts with @ is a name, not a file of further arguments.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        bool asksForHelp = parsed.Action is { ClearsParseErrors: true };
        bool isInRoot = parsed.CommandResult.Parent is null;
        if ((!asksForHelp || isInRoot) && Slips.In(parsed, args) is { } slip)
        {
            throw Refusal(parsed, [slip]);
        }

        if (parsed.Errors.Count > 0 && !asksForHelp)
        {
            IEnumerable<string> faults = parsed.Errors.Select(error => error.Message).Distinct();
            throw Refusal(parsed, faults.Select(fault => new Problem(fault, Phrase.None)));
        }

        return parsed;
    }

    private static InputException Refusal(ParseResult parsed, IEnumerable<Problem> problems)
    {
        List<string> words = [];
        for (SymbolResult? part = parsed.CommandResult; part is CommandResult command; part = part.Parent)
        {
            words.Insert(0, command.Command.Name);
        }

        return new InputException([.. problems, new($"See \"{string.Join(' ', words)} --help\".", Phrase.None)]);
    }
}
