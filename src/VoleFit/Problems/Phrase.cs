using System.Globalization;
using System.Runtime.CompilerServices;
using VoleFit.Requests;

namespace VoleFit.Problems;

/// <summary>
/// Words that may mention options, written as an interpolated string: <c>$"Leave out {Option.Method}."</c>.
/// The options stay values until a front end spells them in its own way. To run over several lines, start every
/// piece with $.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase
{
    private readonly List<Part> parts;

    // The compiler calls this constructor, and then the Append methods, for an interpolated string.
    public Phrase(int literalLength, int formattedCount) => parts = new(formattedCount + Math.Min(literalLength, 1));

    public static Phrase None { get; } = new(0, 0);

    public bool IsEmpty => parts.Count == 0;

    /// <summary>The options that the phrase mentions, each with the value that it suggests.</summary>
    public IEnumerable<OptionUse> Mentions => parts.OfType<Mention>().Select(mention => mention.Use);

    public static implicit operator Phrase(string text)
    {
        var phrase = new Phrase(text.Length, 0);
        phrase.AppendLiteral(text);
        return phrase;
    }

    /// <summary>As in "a, b or c".</summary>
    public static Phrase Either(IEnumerable<Phrase> choices)
    {
        Phrase[] all = [.. choices];
        return all.Length > 1 ? $"{Joined(all[..^1], ", ")} or {all[^1]}" : Joined(all, "");
    }

    public static Phrase Joined(IEnumerable<Phrase> pieces, string between)
    {
        var whole = new Phrase(0, 0);
        foreach (Phrase piece in pieces)
        {
            whole.AppendLiteral(whole.IsEmpty ? "" : between);
            whole.AppendFormatted(piece);
        }

        return whole;
    }

    public void AppendLiteral(string text)
    {
        if (text.Length > 0)
        {
            parts.Add(new Text(text));
        }
    }

    public void AppendFormatted<T>(T value)
    {
        switch (value)
        {
            case Phrase phrase:
                parts.AddRange(phrase.parts);
                break;
            case OptionUse use:
                parts.Add(new Mention(use));
                break;
            case Option option:
                parts.Add(new Mention(new OptionUse(option)));
                break;
            default:
                AppendLiteral(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
                break;
        }
    }

    /// <summary>For a front end that shows an option as more than words.</summary>
    public IEnumerable<T> Pieces<T>(Func<string, T> ofWords, Func<OptionUse, T> ofMention) =>
        parts.Select(part => part is Mention mention ? ofMention(mention.Use) : ofWords(part.In(OptionUse.AsFlag)));

    public string In(OptionSpelling spelling) => string.Concat(parts.Select(part => part.In(spelling)));

    /// <summary>As the terminal has it.</summary>
    public override string ToString() => In(OptionUse.AsFlag);

    private abstract record Part
    {
        public abstract string In(OptionSpelling spelling);
    }

    private sealed record Text(string Words) : Part
    {
        public override string In(OptionSpelling spelling) => Words;
    }

    private sealed record Mention(OptionUse Use) : Part
    {
        public override string In(OptionSpelling spelling) => spelling(Use);
    }
}
