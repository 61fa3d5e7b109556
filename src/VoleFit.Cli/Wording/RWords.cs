using System.Text.RegularExpressions;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Cli;

/// <summary>Messages as the R package passes them on: with its arguments and functions, and no flag.</summary>
internal static partial class RWords
{
    /// <summary>The package sets this variable of the environment to R.</summary>
    public const string CallerVariable = "VOLEFIT_CALLER";

    public static string Of(InputException refusal) =>
        string.Join('\n', refusal.Problems.Select(problem => problem.In(Spell)));

    public static string Sentence(string ofTerminal)
    {
        string sentence = HelpCommand().Replace(ofTerminal, "?volefit::${command}");
        sentence = UnknownFlag().Replace(sentence, match => $"`{match.Groups["name"].Value.Replace('-', '_')}`");
        sentence = StoredSentence.Read(sentence).In(Spell);
        return CommandMentions.Respell(sentence, command => $"{command}()");
    }

    private static string Spell(OptionUse use)
    {
        Option option = use.Option;
        if (use.Value?.Trim('"') is not { } value)
        {
            return OptionUse.AsR(use);
        }

        if (option == Option.Years && RangeOfYears().IsMatch(value))
        {
            return $"{option.Key} = {value.Replace('-', ':')}";
        }

        bool takesNamedList = option == Option.Column || option == Option.Prior || option == Option.Set;
        if (takesNamedList && value.Split('=', 2) is [var name, var text])
        {
            return NamedValue(option, name, text);
        }

        // A value that comes in quotation marks is the user's own, at fault, and no suggestion.
        bool isAtFault = use.Value != value;
        return isAtFault ? $"{OptionUse.AsR(new(option))} {use.Value}" : OptionUse.AsR(use);
    }

    /// <summary>A column's role is an argument of its own, unless an option has its name.</summary>
    private static string NamedValue(Option option, string name, string text)
    {
        bool isNumber = option == Option.Set && OptionText.Read(OptionKind.Number, text) is not null;
        string pair = $"{name} = {(isNumber ? text : OptionUse.StringLiteral(text))}";
        bool standsAlone = option == Option.Column && Option.All.All(other => other.Key != name);
        return standsAlone ? pair : $"{option.Key} = list({pair})";
    }

    [GeneratedRegex(@"^\d+-\d+$")]
    private static partial Regex RangeOfYears();

    [GeneratedRegex(
        """
            "volefit (?<command>[a-z]+)[a-z -]* --help"
            """
    )]
    private static partial Regex HelpCommand();

    [GeneratedRegex(
        """
            ^"--(?<name>[^"]*)"(?= is not an option)
            """,
        RegexOptions.Multiline
    )]
    private static partial Regex UnknownFlag();
}
