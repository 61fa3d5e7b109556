using System.Text.RegularExpressions;

namespace VoleFit.Census.Reading;

/// <summary>What a header says of its column: a role, the time that it is for, and a name, as in "Mruf count spring 2001".</summary>
internal sealed partial record ColumnName(int Index, string Text)
{
    public string? Role { get; init; }

    public int Rank { get; init; }

    public int? Year { get; init; }

    public int? Month { get; init; }

    public Season Season { get; init; }

    /// <summary>The header is a date, to be read with the others like it.</summary>
    public bool IsDate { get; init; }

    /// <summary>What is left over: a site's or a species' name, or a word that is not known.</summary>
    public string Name { get; init; } = "";

    /// <summary>A total, a weight, a note: known, and no part of a census.</summary>
    public bool IsOther { get; init; }

    public bool IsTimed => Year is not null || Month is not null || Season != Season.None || IsDate;

    public static ColumnName Of(int index, string text)
    {
        var plain = new ColumnName(index, text);
        if (text.Length is 0 or > 100)
        {
            return plain with { IsOther = true };
        }

        List<string> all = Vocabulary.Tokens(text),
            words = Vocabulary.Tokens(Units().Replace(text, " "));

        // A catch per hectare or per 100 trap nights is an index, whatever it is called.
        int per = all.FindIndex(word => Vocabulary.Is("per", word));
        bool rate =
            Rate().IsMatch(text)
            || (
                per > 0
                && (
                    all.Skip(per).Any(word => word is "100" or "1000" or "ha" or "hectare" or "acre" or "km")
                    || Match(all[(per + 1)..])?.Role is "effort" or "trap"
                )
            );
        words =
            per > 0 && per < words.Count && words[per] == all[per] ? words[..per]
            : rate ? Vocabulary.Tokens(Rate().Split(Units().Replace(text, " "))[0])
            : words;
        ColumnName With((string Role, int Rank) found, ColumnName so) =>
            so with
            {
                Role = rate && found.Role is "count" or "amount" ? "density" : found.Role,
                Rank = found.Rank,
            };
        if (Match(words) is { } whole)
        {
            return With(whole, plain);
        }

        if (
            all.Count(word => char.IsDigit(word[0])) + all.Count(word => Vocabulary.Month(word) > 0) >= 2
            && all.All(word =>
                char.IsDigit(word[0]) || word is "x" or "年" or "月" or "日" || Vocabulary.Month(word) > 0
            )
            && (all.Count > 2 || all.Exists(word => word.Length == 4 && char.IsDigit(word[0])))
            && !text.EndsWith(".0", StringComparison.Ordinal)
        )
        {
            return plain with { IsDate = true };
        }

        words = all.Exists(word => IsYear(word) || Vocabulary.SeasonOf(word) != Season.None) && !rate ? all : words;
        string? year = words.Find(IsYear),
            season = words.Find(word => Vocabulary.SeasonOf(word) != Season.None);
        List<string> rest =
        [
            .. words.Where(word =>
                word != year && word != season && !(year is not null && word is "x" or "y" or "0" or "年" or "year")
            ),
        ];
        string? month = rest.Find(word =>
            Vocabulary.Month(word) > 0
            && (rest.Count == 1 || Match([.. rest.Where(other => other != word)]) is not null)
        );
        rest.Remove(month ?? "");
        plain = plain with
        {
            Year = year is null ? null : int.Parse(year, null),
            Season = Vocabulary.SeasonOf(season ?? ""),
            Month = month is null ? null : Vocabulary.Month(month),
        };
        if (Match(rest) is { } timed)
        {
            return With(timed, plain);
        }

        // "Mruf count" and "effort A": a measure at one end, and a name.
        foreach (int length in (int[])[2, 1])
        {
            foreach (bool first in rest.Count > length ? (bool[])[false, true] : [])
            {
                if (
                    Vocabulary.Role(string.Concat(first ? rest[..length] : rest[^length..]))
                        is { Role: "count" or "density" or "amount" or "effort" } measure
                    && !(measure.Rank > 1 && !first)
                )
                {
                    List<string> name = first ? rest[length..] : rest[..^length];
                    return With(
                        measure,
                        plain with
                        {
                            Name = Original(text, name),
                            IsOther = name.Exists(IsOtherWord),
                        }
                    );
                }
            }
        }

        return plain with
        {
            Name = plain.IsTimed ? Original(text, rest) : text,
            IsOther =
                all.Count == 0
                || IsOtherWord(string.Concat(rest))
                || rest.Exists(word => word.Length > 1 && IsOtherWord(word)),
            Role = rate && rest.Exists(word => Vocabulary.Is("filler", word)) ? "density" : null,
            Rank = 2,
        };
    }

    public bool NamesAnimal() =>
        Vocabulary
            .Tokens(Name)
            .Exists(word => Vocabulary.Is("animal", word) || Vocabulary.Is("animal", word.TrimEnd('s')))
        || Vocabulary.Is("animal", Vocabulary.Fold(Name));

    private static bool IsOtherWord(string word) => Vocabulary.Is("other", word) || Vocabulary.Is("total", word);

    private static bool IsYear(string word) =>
        word.Length == 4 && int.TryParse(word, out int year) && year is >= 1700 and <= 2200;

    /// <summary>As it stands, or without words such as "number of" and "name".</summary>
    private static (string Role, int Rank)? Match(List<string> words) =>
        Vocabulary.Role(string.Concat(words))
        ?? (
            Vocabulary.Role(string.Concat(words.Where(word => !Vocabulary.Is("filler", word)))) is { } found
            && !(found.Role == "trap" && words[0] is "n" or "no")
                ? (found.Role, Math.Max(found.Rank, 1))
            : words.Count > 0
            && words.TrueForAll(word => Vocabulary.Is("filler", word))
            && words.Exists(word => word is "vole" or "voles" or "rodents" or "animals")
                ? ("count", 2)
            : null
        );

    /// <summary>The stretch of the header that holds these words, as it was typed.</summary>
    private static string Original(string text, List<string> words)
    {
        string folded = string.Concat(words);
        for (int length = 1; length <= text.Length && folded.Length > 0; length++)
        {
            for (
                int start = 0;
                start + length <= text.Length
                    && length >= folded.Length / 2
                    && length <= folded.Length + (3 * words.Count);
                start++
            )
            {
                if (
                    (start == 0 || !char.IsLetter(text[start - 1]) || char.IsUpper(text[start]))
                    && Vocabulary.Fold(text.Substring(start, length)) == folded
                )
                {
                    return text.Substring(start, length);
                }
            }
        }

        return string.Join(' ', words);
    }

    [GeneratedRegex(@"[(\[（].*?([)\]）]|$)")]
    private static partial Regex Units();

    [GeneratedRegex(
        @"%|/\s*(?:100|ha\b|acre|km|m2|m²|trap|tn\b|effort)|ha\s*(?:-1|⁻¹)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Rate();
}
