using System.CommandLine;
using VoleFit.Requests;

namespace VoleFit.Cli.Subcommands;

/// <summary>
/// A command that runs. It takes the options whose declarations name it, and gets them parsed and checked.
/// </summary>
internal abstract class Subcommand(Command command, string description) : ISubcommand
{
    protected virtual string Name => command.Name();

    /// <summary>What the command works on, such as a file.</summary>
    protected virtual Argument? Subject => null;

    /// <summary>Options that this command's help lists first. The rest follow as they are declared.</summary>
    protected virtual IEnumerable<Option> ListedFirst => [];

    /// <summary>What its help lists after the options.</summary>
    protected virtual IEnumerable<HelpSection> MoreHelp => [];

    private IEnumerable<Option> Listed => ListedFirst.Union(Option.Of(command)).Where(Takes);

    public CliCommand Declare(Terminal terminal)
    {
        var declared = new CliCommand(Name, description);
        if (Subject is not null)
        {
            declared.Add(Subject);
        }

        List<Flag> flags = [];
        foreach (Option option in Listed)
        {
            var flag = new Flag(option);
            flags.Add(flag);
            declared.Add(flag.Symbol);
        }

        declared.Add(HelpPage.OptionFor(Help, terminal));
        declared.SetAction(ParseAndRun);
        return declared;

        int ParseAndRun(ParseResult parsed)
        {
            Options options = OptionParser.Parse(flags.SelectMany(flag => flag.UsesIn(parsed)));
            return Run(new Invocation(parsed, options, terminal));
        }
    }

    protected virtual bool Takes(Option option) => true;

    /// <summary>Returns an <see cref="ExitCode"/>.</summary>
    protected abstract int Run(Invocation call);

    private HelpPage Help()
    {
        string words = Name == command.Name() ? Name : $"{command.Name()} {Name}";
        HelpRow[] subject = Subject is null ? [] : [new(Subject.Name, Subject.Description ?? "")];
        string usage = string.Join(' ', ["volefit", words, .. subject.Select(row => row.Term), "[options]"]);
        HelpSection[] sections = [new("What it takes", subject), .. HelpTopics.Options(command, Listed), .. MoreHelp];
        return new(description, usage, sections, HelpTopics.Examples(command));
    }
}
