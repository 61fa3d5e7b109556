using VoleFit.Census;
using VoleFit.Requests;

namespace VoleFit.Results;

/// <summary>The command that reproduces a result.</summary>
internal static class CommandLine
{
    private const string SafeInAnyShell = "-_.,=:/+";
    private const string ExpandedInDoubleQuotes = "\"$`!";

    /// <summary>For a POSIX shell. It serves cmd.exe too, unless <see cref="ForCmd"/> gives another.</summary>
    public static string Of(Command command, RunRecord run) => Joined(WordsOf(command, run), Quote);

    public static string Of(Command command, Options options, string? file) =>
        Joined(WordsOf(command, options, file), Quote);

    /// <summary>Null if it is the same as for any other shell.</summary>
    public static string? ForCmd(Command command, RunRecord run)
    {
        string line = Joined(WordsOf(command, run), QuoteForCmd);
        return line == Of(command, run) ? null : line;
    }

    private static string Joined(IEnumerable<string> words, Func<string, string> quote) =>
        string.Join(' ', words.Select(word => word.Length > 0 && word.All(IsSafe) ? word : quote(word)));

    private static IEnumerable<string> WordsOf(Command command, RunRecord run)
    {
        Options options = run.Options with { Seed = run.Seed };
        return run.Input?.Example is { } example
            ? WordsOf(Command.Example, options, example)
            : WordsOf(command, options, run.Input?.Path ?? run.Input?.File);
    }

    /// <summary>The seed is written out wherever there is one, so that the line does not depend on a default.</summary>
    private static IEnumerable<string> WordsOf(Command command, Options options, string? file)
    {
        List<string?> words = ["volefit", command.Name()];
        options = options with { Seed = options.SeedOrDefault };
        if (command is Command.Simulate or Command.Sweep or Command.Replicate)
        {
            words.Add(options.Model);
        }

        if (file is not null && Option.Like.IsTakenBy(command))
        {
            words.Add($"{Option.Like}");
        }

        bool looksLikeOption = file is ['-', ..] and not InputFile.StandardInput;
        words.Add(looksLikeOption ? $"./{file}" : file);
        foreach (Option option in StoredOptions.All.Where(option => option.IsTakenBy(command)))
        {
            foreach (string text in options.TextsOf(option))
            {
                words.Add($"{option}");
                words.Add(text);
            }
        }

        return words.OfType<string>();
    }

    /// <summary>Double quotes work in every shell, but a word that one would expand in them needs single ones.</summary>
    private static string Quote(string word)
    {
        // A backslash stands for itself there, unless another or the closing mark follows it.
        bool escapes = word.EndsWith('\\') || word.Contains(@"\\", StringComparison.Ordinal);
        if (escapes || word.AsSpan().ContainsAny(ExpandedInDoubleQuotes))
        {
            string escaped = word.Replace("'", "'\\''", StringComparison.Ordinal);
            return $"'{escaped}'";
        }

        return $"\"{word}\"";
    }

    /// <summary>A Windows program reads "" as one mark, and halves the backslashes before any mark.</summary>
    private static string QuoteForCmd(string word)
    {
        static string Doubled(string piece) => piece + piece[piece.TrimEnd('\\').Length..];
        string quoted = $"\"{string.Join("\"\"", word.Split('"').Select(Doubled))}\"";

        // cmd.exe expands %NAME% even in quotes, but not if a mark that ends them is part of the name.
        return word.Count(character => character == '%') > 1
            ? quoted.Replace("%", "\"%\"", StringComparison.Ordinal)
            : quoted;
    }

    private static bool IsSafe(char character) =>
        char.IsLetterOrDigit(character) || SafeInAnyShell.Contains(character, StringComparison.Ordinal);
}
