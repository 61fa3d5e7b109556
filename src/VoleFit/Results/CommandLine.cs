using VoleFit.Requests;

namespace VoleFit.Results;

/// <summary>The command that reproduces a result.</summary>
internal static class CommandLine
{
    private const string SafeInAnyShell = "-_.,=:/+";
    private const string ExpandedInDoubleQuotes = "\"$`\\!";

    public static string Of(Command command, RunRecord run) =>
        Of(command, run.Options with { Seed = run.Seed }, run.Input?.File);

    /// <summary>The seed is always written out, so that the line does not depend on a default.</summary>
    public static string Of(Command command, Options options, string? file)
    {
        List<string?> words = ["volefit", command.Name()];
        options = options with { Seed = options.SeedOrDefault };
        if (command is Command.Simulate or Command.Sweep or Command.Replicate)
        {
            words.Add(options.Model);
            options = options with { Model = null };
        }

        if (file is not null && Option.Like.IsTakenBy(command))
        {
            words.Add($"{Option.Like}");
        }

        words.Add(file);
        foreach (Option option in StoredOptions.All)
        {
            foreach (string text in options.TextsOf(option))
            {
                words.Add($"{option}");
                words.Add(text);
            }
        }

        return string.Join(' ', words.OfType<string>().Select(Quote));
    }

    /// <summary>
    /// Double quotes work in every shell, but a word that a shell would expand in them needs single ones.
    /// </summary>
    private static string Quote(string word)
    {
        if (word.Length > 0 && word.All(IsSafe))
        {
            return word;
        }

        if (word.AsSpan().ContainsAny(ExpandedInDoubleQuotes))
        {
            string escaped = word.Replace("'", "'\\''", StringComparison.Ordinal);
            return $"'{escaped}'";
        }

        return $"\"{word}\"";
    }

    private static bool IsSafe(char character) =>
        char.IsLetterOrDigit(character) || SafeInAnyShell.Contains(character, StringComparison.Ordinal);
}
