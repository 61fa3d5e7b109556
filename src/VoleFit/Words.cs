using System.Globalization;
using System.Text;

namespace VoleFit;

/// <summary>Numbers and lists as they stand in messages and reports, the same in every locale.</summary>
internal static class Words
{
    public static string Number(double value, int digits = 4) =>
        (Round(value, digits) + 0.0).ToString(Math.Abs(value) is (> 1e-6 and < 1e12) or 0 ? "0.###############" : "0.###e0", CultureInfo.InvariantCulture);

    public static string Fixed(double value, int decimals = 2) => (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>Every digit that is needed to read the same number back.</summary>
    public static string Exact(double value) => double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "";

    public static string Date(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Percent(double share) => share is > 0 and < 0.005 ? "under 1%" : share is > 0.995 and < 1 ? "over 99%" : $"{Fixed(100 * share, 0)}%";

    /// <summary>A probability from draws, which can never show 0 or 1.</summary>
    public static string Chance(double probability) => Percent(Math.Clamp(probability, 0.001, 0.999));

    /// <summary>To significant digits.</summary>
    public static double Round(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value;
        }

        int decimals = digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        double unit = Math.Pow(10, Math.Min(Math.Abs(decimals), 300));
        return decimals >= 0 ? Math.Round(value * unit) / unit : Math.Round(value / unit) * unit;
    }

    public static string Count(long count, string one, string? many = null) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {(count == 1 ? one : many ?? one + "s")}";

    public static string List(IEnumerable<string> items, int most = 12, string last = "and")
    {
        string[] all = [.. items];
        return all.Length > most ? $"{string.Join(", ", all.Take(most))} and {all.Length - most} more"
            : all.Length > 1 ? $"{string.Join(", ", all[..^1])} {last} {all[^1]}" : string.Concat(all);
    }

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A user's text inside a message.</summary>
    public static string Quote(string text) => $"\"{Printable(text.Length > 60 ? text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)] + "..." : text)}\"";

    /// <summary>Spells out control codes and direction overrides, so that a name cannot drive a terminal.</summary>
    public static string Printable(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            _ = char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                ? safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}") : safe.Append(c);
        }

        return safe.ToString();
    }

    /// <summary>For a name that is not among the choices: the nearest, and the choices.</summary>
    public static string Suggest(string name, IEnumerable<string> choices)
    {
        string[] all = [.. choices];
        return all.Length == 0 ? "There are none to choose from."
            : $"The nearest is {Quote(all.MinBy(choice => Distance(name.ToUpperInvariant(), choice.ToUpperInvariant()))!)}. Choose from {List(all.Select(Quote), 24, "or")}.";
    }

    /// <summary>Levenshtein's edit distance.</summary>
    public static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char c in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (c == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
