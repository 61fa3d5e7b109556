using System.Text.RegularExpressions;

namespace VoleFit.Cli;

/// <summary>Finds "volefit test" and the like in a sentence, for the commands that the page and R have too.</summary>
internal static partial class CommandMentions
{
    public static string Respell(string sentence, Func<string, string> spellCommand) =>
        QuotationOrCommand().Replace(sentence, match => Respelt(match, spellCommand));

    private static string Respelt(Match match, Func<string, string> spellCommand) =>
        match.Groups["command"] is { Success: true } command ? spellCommand(command.Value) : match.Value;

    /// <summary>A quotation is a user's own text, and is matched only to pass over it.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|\bvolefit (?<command>fit|test|compare|power|simulate|criteria)\b
            """
    )]
    private static partial Regex QuotationOrCommand();
}
