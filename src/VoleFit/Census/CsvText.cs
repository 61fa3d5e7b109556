using System.Text;

namespace VoleFit.Census;

/// <summary>Builds a CSV file in which a user's text stays text: a spreadsheet never runs it as a formula.</summary>
internal sealed class CsvText
{
    // Semicolons and tabs are quoted too, since spreadsheets in many locales split on them.
    private const string NeedQuotes = ",;\t\"\r\n";

    private readonly StringBuilder text = new();

    public CsvText(params IEnumerable<string> header) => Row([.. header]);

    /// <summary>Takes off the apostrophe that <see cref="Row"/> puts before a name that looks like a formula.</summary>
    public static string Unguard(string name) => name.StartsWith('\'') && LooksLikeFormula(name) ? name[1..] : name;

    /// <summary>Cells are text, numbers or null. NaN and null are left blank.</summary>
    public void Row(params ReadOnlySpan<object?> cells)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            if (column > 0)
            {
                text.Append(',');
            }

            text.Append(Written(cells[column]));
        }

        text.Append('\n');
    }

    public override string ToString() => text.ToString();

    private static string Written(object? cell) =>
        cell switch
        {
            string name => Escape(Guard(name)),
            double number => Words.Exact(number),
            _ => FormattableString.Invariant($"{cell}"),
        };

    private static string Guard(string name) => LooksLikeFormula(name) ? "'" + name : name;

    private static bool LooksLikeFormula(string name) =>
        name.AsSpan().TrimStart('\'').TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    private static string Escape(string name)
    {
        bool looksLikeComment = name.StartsWith('#');
        if (!looksLikeComment && !name.AsSpan().ContainsAny(NeedQuotes))
        {
            return name;
        }

        string doubledQuotes = name.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{doubledQuotes}\"";
    }
}
