using System.Globalization;
using System.Text;

namespace VoleFit.Census.Reading;

/// <summary>The words of headers and cells in every language of Census/Languages.</summary>
internal static class Vocabulary
{
    private const string Accented = "àáâãäåāçčćèéêëēěìíîïñńòóôõöøōřšśùúûüūůýÿžź",
        Plain = "aaaaaaaccceeeeeeiiiinnooooooorssuuuuuuyyzz";
    private static readonly Dictionary<(string Meaning, string Word), int> Ranks = [];
    private static readonly Dictionary<string, (string Role, int Rank)> RoleWords = [];
    private static readonly List<(string Word, int Month)> Months = [];

    static Vocabulary()
    {
        System.Reflection.Assembly assembly = typeof(Vocabulary).Assembly;
        foreach (
            string name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith("language.", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        )
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            while (reader.ReadLine() is { } line)
            {
                if (!line.StartsWith('#') && line.Split(':') is [var meaning, var lists])
                {
                    Learn(meaning, lists.Split('|'));
                }
            }
        }
    }

    public static IReadOnlyList<string> Roles { get; } =
    [
        "site",
        "group",
        "species",
        "year",
        "season",
        "date",
        "month",
        "day",
        "when",
        "count",
        "density",
        "amount",
        "effort",
        "traps",
        "nights",
        "removed",
        "night",
        "trap",
    ];

    /// <summary>The words and numbers of a text, in lower case and without accents.</summary>
    public static List<string> Tokens(string text)
    {
        List<string> tokens = [];
        var token = new StringBuilder();
        char before = ' ';
        foreach (char given in text + " ")
        {
            char c = given is >= '！' and <= '～' ? (char)(given - '！' + '!') : given;
            if (char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark)
            {
                continue;
            }

            if (
                token.Length > 0
                && (
                    !char.IsLetterOrDigit(c)
                    || char.IsDigit(c) != char.IsDigit(before)
                    || (char.IsUpper(c) && char.IsLower(before))
                    || (before is '年' or '春' or '秋' && c is not ('度' or '月' or '季' or '期'))
                )
            )
            {
                tokens.Add(token.ToString());
                token.Clear();
            }

            (before, c) = (c, char.ToLowerInvariant(c));
            _ =
                !char.IsLetterOrDigit(c) ? token
                : c == 'æ' ? token.Append("ae")
                : c == 'ß' ? token.Append("ss")
                : token.Append(
                    c > 127 && Accented.IndexOf(c, StringComparison.Ordinal) is >= 0 and int at ? Plain[at] : c
                );
        }

        return tokens;
    }

    public static string Fold(string text) => string.Concat(Tokens(text));

    public static bool Is(string meaning, string folded) => Ranks.ContainsKey((meaning, folded));

    /// <summary>A lower rank is the better claim to the role.</summary>
    public static (string Role, int Rank)? Role(string folded) =>
        RoleWords.TryGetValue(folded, out (string, int) found) ? found : null;

    public static Season SeasonOf(string folded) =>
        Is("spring", folded) ? Season.Spring
        : Is("fall", folded) ? Season.Fall
        : Season.None;

    /// <summary>From a name, or three or more of its first letters; 0 if it is no month. English and German abbreviations come before Finnish "marraskuu".</summary>
    public static int Month(string folded) =>
        folded is "mar" or "mrz" ? 3
        : folded.Length < 3 ? 0
        : Months
            .Where(month => month.Word.StartsWith(folded, StringComparison.Ordinal) || folded == month.Word + "ta")
            .Select(month => month.Month)
            .Distinct()
            .ToArray()
            is [int only]
            ? only
        : 0;

    private static void Learn(string meaning, string[] lists)
    {
        foreach ((int rank, string list) in lists.Index())
        {
            foreach ((int i, string word) in list.Split(',').Select(Fold).Index())
            {
                Ranks.TryAdd((meaning, word), rank);
                if (meaning == "months")
                {
                    Months.Add((word, i + 1));
                }
                else if (Roles.Contains(meaning))
                {
                    RoleWords.TryAdd(word, (meaning, word == meaning ? 0 : rank + 1));
                }
            }
        }
    }
}
