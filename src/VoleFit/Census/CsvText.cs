using System.Text;

namespace VoleFit.Census;

/// <summary>Builds a CSV file in which a user's text stays text: a spreadsheet never runs it as a formula.</summary>
internal sealed class CsvText
{
    private readonly StringBuilder text = new();

    public CsvText(params IEnumerable<string> header) => Row([.. header]);

    /// <summary>Takes off the apostrophe that <see cref="Row"/> puts before a name that looks like a formula.</summary>
    public static string Unguard(string name) => name.StartsWith('\'') && LooksLikeFormula(name) ? name[1..] : name;

    /// <summary>Cells are text, numbers or null. NaN and null are left blank.</summary>
    public void Row(params ReadOnlySpan<object?> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            text.Append(i > 0 ? "," : "").Append(cells[i] switch
            {
                string name => Escape(LooksLikeFormula(name) ? "'" + name : name),
                double number => Words.Exact(number),
                var other => FormattableString.Invariant($"{other}"),
            });
        }

        text.Append('\n');
    }

    public override string ToString() => text.ToString();

    private static bool LooksLikeFormula(string name) => name.AsSpan().TrimStart('\'').TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    // Semicolons and tabs are quoted too, since spreadsheets in many locales split on them.
    private static string Escape(string name) =>
        name.AsSpan().ContainsAny(",;\t\"\r\n") || name.StartsWith('#') ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
}
