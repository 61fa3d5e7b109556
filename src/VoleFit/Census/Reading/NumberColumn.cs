using System.Globalization;
using System.Text.RegularExpressions;

namespace VoleFit.Census.Reading;

/// <summary>Reads one column's numbers. Whether 1.234 or 1,234 has a decimal mark is decided from the column and the sheet, never cell by cell.</summary>
internal sealed partial class NumberColumn
{
    private readonly Dictionary<string, (double Value, string? Fault)> known = [];
    private readonly Dictionary<char, char?> decided = [];
    private readonly ColumnName column;
    private readonly string role;
    private readonly ReadingOptions options;
    private readonly Account account;
    private readonly HashSet<string> texts;
    private readonly string? delimiter;

    public NumberColumn(
        ColumnName column,
        string role,
        List<SheetRow> body,
        string? delimiter,
        ReadingOptions options,
        Account account
    )
    {
        (this.column, this.role, this.delimiter, this.options, this.account, texts) = (
            column,
            role,
            delimiter,
            options,
            account,
            [.. body.Select(row => row[column.Index])]
        );
        Marks = [.. texts.Select(Tidy).Where(text => !IsAmbiguous(text)).Select(MarkOf).OfType<char>()];
    }

    /// <summary>The decimal marks that this column shows beyond doubt.</summary>
    public HashSet<char> Marks { get; }

    /// <summary>Those that the sheet's other columns show.</summary>
    public HashSet<char> SheetMarks { get; set; } = [];

    public static bool IsAmbiguous(string text) => Ambiguous().IsMatch(text);

    public static bool IsMissing(string text) =>
        text.Length == 0
        || (
            !text.Any(char.IsDigit)
            && Vocabulary.Fold(text) is var word
            && (word.Length > 0 ? Vocabulary.Is("missing", word) : text.All("-–—−‐ー－.?…".Contains))
        );

    public static bool HasFraction(string text) =>
        text.AsSpan().ContainsAny(',', '.')
        && !IsAmbiguous(text)
        && MarkOf(text) is { } mark
        && text.Contains(mark, StringComparison.Ordinal)
        && text[text.LastIndexOf(mark)..].Any(c => c is >= '1' and <= '9');

    /// <summary>NaN where the cell is missing or at fault.</summary>
    public double Read(SheetRow row)
    {
        string text = row[column.Index];
        if (!known.TryGetValue(text, out (double Value, string? Fault) number))
        {
            known[text] = number = Parse(text);
        }

        if (number.Fault is not null)
        {
            account.Problem(row.Line, column.Index, column.Text, text, number.Fault);
        }

        return number.Value;
    }

    private static string Tidy(string text) =>
        Spacing()
            .Replace(
                string.Concat(
                    text.TrimStart('\'', '=')
                        .Trim('"')
                        .Select(c =>
                            c is >= '０' and <= '９' ? (char)(c - '０' + '0')
                            : c is '−' or '–' ? '-'
                            : c
                        )
                ),
                ""
            );

    /// <summary>The last mark, unless it repeats, which makes it a separator and the other one the decimal mark.</summary>
    private static char? MarkOf(string text) =>
        text.LastIndexOfAny([',', '.']) is >= 0 and int last && Digits().IsMatch(text)
            ? text.IndexOf(text[last], StringComparison.Ordinal) == last
                ? text[last]
                : text[last] == ','
                    ? '.'
                    : ','
            : null;

    private (double Value, string? Fault) Parse(string cell)
    {
        string text = Tidy(cell);
        char? mark = IsAmbiguous(text) ? Decide(text[^4]) : MarkOf(text) ?? '.';
        double value = double.NaN;
        string separator = mark == ',' ? "." : ",";
        bool number =
            mark is not null
            && (!text.Contains(separator, StringComparison.Ordinal) || Grouped().IsMatch(text.Split(mark.Value)[0]))
            && double.TryParse(
                text.Replace(separator, "", StringComparison.Ordinal).Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out value
            )
            && Math.Abs(value) < 1e12;
        if (
            IsMissing(cell)
            || options.Missing.Any(word =>
                word == cell
                || (number && double.TryParse(word, CultureInfo.InvariantCulture, out double code) && code == value)
            )
        )
        {
            if (cell.Length > 0)
            {
                account.Note($"{Words.Quote(cell)} is read as missing, and not as zero.");
            }

            return (double.NaN, null);
        }

        if (
            number
            && text.AsSpan().ContainsAny(',', '.')
            && (mark == ',' || text.Contains(separator, StringComparison.Ordinal))
        )
        {
            account.Note(
                text.Contains(separator, StringComparison.Ordinal)
                    ? $"In {Words.Quote(column.Text)}, \"{separator}\" separates thousands."
                    : "Numbers have decimal commas."
            );
        }

        string? fault =
            mark is null
                ? $"could be {text.Remove(text.Length - 4, 1)} or {text.Replace(',', '.')}. Say which mark is the decimal one: --decimal point or --decimal comma."
            : !number
                ? "is not a number. Correct it, or leave it blank if the site was not trapped. If it means missing, say so with --missing."
            : value is -999 or -9999 or -99999 || (role != "covariate" && value is -99 or -9 or -1)
                ? $"is negative, and probably means missing. Confirm that with --missing {Words.Number(value, 6)}, or correct it."
            : value < 0 && role != "covariate"
                ? "is negative. Correct it, or leave it blank if the site was not trapped."
            : role == "count" && value % 1 > 0
                ? $"is not a whole number, so the column is probably an index. Confirm that with --column {Words.Quote("density=" + column.Text)}, or correct it."
            : value is > 0 and < 1e-12 && role != "covariate"
                ? "is too small to be a measure. Write 0 if that is meant."
            : null;
        return (fault is null ? value + 0.0 : double.NaN, fault);
    }

    /// <summary>The decimal mark, for a number such as 1.234 whose only mark is this one; null if it cannot be told.</summary>
    private char? Decide(char own) => decided.TryGetValue(own, out char? mark) ? mark : decided[own] = Weigh(own);

    private char? Weigh(char own)
    {
        char other = own == ',' ? '.' : ',';
        double[] plain =
        [
            .. texts
                .Where(text => text.Length is > 0 and < 12 && text.All(char.IsAsciiDigit))
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
        ];
        bool whole = role is "count" or "effort" or "traps";

        // Among whole numbers in the hundreds, and none written out past 999, it is the thousands that have a mark.
        return options.Decimal is { } asked
            ? asked == "comma"
                ? ','
                : '.'
            : Marks.Count == 1
                ? Marks.Single()
                : whole && Marks.Count == 0 && plain.Length > 0 && plain.Max() is >= 10 and < 1000
                    ? other
                    : Marks.Count == 0 && SheetMarks.Count == 1
                        ? SheetMarks.Single()
                        : delimiter == "," || (own == '.' && !whole && delimiter != ";")
                            ? '.'
                            : null;
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}([.,][0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[+-]?[0-9.,]*[0-9]([eE][+-]?[0-9]+)?$")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"(?<=^[+-]?[0-9]{1,3}(?:[ \u00A0\u202F\u2009'’][0-9]{3}){0,4})[ \u00A0\u202F\u2009'’](?=[0-9]{3}(?![0-9]))"
    )]
    private static partial Regex Spacing();
}
