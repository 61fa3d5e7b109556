using System.CommandLine;
using System.CommandLine.Parsing;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Cli;

/// <summary>
/// Finds a mistyped command or option. System.CommandLine would take an unknown option for the file, and blame what
/// follows it.
/// </summary>
internal static class Slips
{
    /// <summary>A name is offered if no more than this share of its letters differ.</summary>
    private const double MostDifferent = 0.4;

    public static Problem? In(ParseResult parsed, string[] args)
    {
        CliCommand command = parsed.CommandResult.Command;
        if (parsed.CommandResult.Parent is null && args is [[not '-', ..] word, ..])
        {
            return OfCommand(word, [.. command.Subcommands.Select(one => one.Name)]);
        }

        string[] known = [.. command.Options.SelectMany(option => option.Aliases.Prepend(option.Name))];
        HashSet<string> values = [.. parsed.CommandResult.Children.OfType<OptionResult>().SelectMany(Values)];
        bool IsUnknown(string arg) => LooksLikeOption(arg) && !values.Contains(arg) && !known.Contains(NameIn(arg));
        string? unknown = args.TakeWhile(arg => arg != "--").FirstOrDefault(IsUnknown);
        return unknown is null ? null : OfOption(NameIn(unknown), command.Name, known);
    }

    private static IEnumerable<string> Values(OptionResult option) => option.Tokens.Select(token => token.Value);

    private static string NameIn(string arg) => arg.Split('=', ':')[0];

    /// <summary>A word processor turns two hyphens into a dash. A file's name may start with either.</summary>
    private static bool LooksLikeOption(string arg) =>
        arg is ['-' or '–' or '—', var second, ..] && (second == '-' || char.IsLetter(second)) && !File.Exists(arg);

    private static Problem OfCommand(string word, string[] commands)
    {
        string cure = File.Exists(word)
            ? "It is a file, so put a command before it, as in \"volefit fit FILE\"."
            : Words.Suggest(word, commands);
        return new($"{Words.Quote(word)} is not a command.", cure);
    }

    private static Problem OfOption(string typed, string command, string[] known)
    {
        string bare = typed.TrimStart('-', '–', '—').ToLowerInvariant();
        string fault = $"{Words.Quote(typed)} is not an option of {command}.";
        if (Option.All.FirstOrDefault(option => option.Name == bare) is { } other && !known.Contains($"{other}"))
        {
            return new(fault, $"It goes with {Words.List(other.Commands.Select(one => one.Name()))}.");
        }

        int Distance(string name) =>
            name.StartsWith($"--{bare}", StringComparison.Ordinal) ? 1 : Words.Distance(bare, name.TrimStart('-'));
        string? nearest = known.Contains($"--{bare}") ? $"--{bare}" : known.MinBy(Distance);
        bool isNear = nearest is not null && Distance(nearest) <= Math.Max(1, MostDifferent * bare.Length);
        return new(fault, isNear ? $"The nearest is {nearest}." : Phrase.None);
    }
}
