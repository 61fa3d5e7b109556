using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace VoleFit.Cli;

/// <summary>Something that can be typed, and what it means.</summary>
internal sealed record HelpRow(string Term, string Meaning);

internal sealed record HelpSection(string Heading, IReadOnlyList<HelpRow> Rows);

/// <summary>The help of one command.</summary>
/// <param name="Description">What it does.</param>
/// <param name="Usage">Its words, with capitals for the user's own.</param>
/// <param name="Sections">Its arguments, options and models, in groups.</param>
/// <param name="Examples">Whole command lines.</param>
internal sealed record HelpPage(
    string Description,
    string Usage,
    IReadOnlyList<HelpSection> Sections,
    IReadOnlyList<string> Examples
)
{
    private const string Indent = "  ";
    private const int WidestPage = 110;
    private const int WidestTerm = 26;

    /// <summary>The page is made only if it is asked for.</summary>
    public static HelpOption OptionFor(Func<HelpPage> page, Terminal terminal) =>
        new() { Action = new Printing(page, terminal) };

    public int Print(Terminal terminal)
    {
        int width = Math.Min(WidestPage, terminal.Width ?? WidestPage);
        IEnumerable<int> terms = Sections.SelectMany(section => section.Rows).Select(row => row.Term.Length);
        int column = Math.Min(WidestTerm, terms.DefaultIfEmpty().Max()) + (2 * Indent.Length);
        List<string> lines = [.. Lines.Wrap(Description, width, indent: 0), "", "Usage:", Indent + Usage];
        foreach (HelpSection section in Sections.Where(section => section.Rows.Count > 0))
        {
            lines.AddRange(["", $"{section.Heading}:", .. section.Rows.SelectMany(row => LinesOf(row, column, width))]);
        }

        lines.AddRange(["", "Examples:", .. Examples.Select(example => Indent + example)]);
        lines.ForEach(terminal.Out.WriteLine);
        return ExitCode.Done;
    }

    private static List<string> LinesOf(HelpRow row, int column, int width)
    {
        string term = Indent + row.Term;
        List<string> meaning = Lines.Wrap(new string(' ', column) + row.Meaning, width, column);
        bool sharesLine = term.Length + Indent.Length <= column;
        return sharesLine ? [term + meaning[0][term.Length..], .. meaning[1..]] : [term, .. meaning];
    }

    private sealed class Printing(Func<HelpPage> page, Terminal terminal) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult) => page().Print(terminal);
    }
}
