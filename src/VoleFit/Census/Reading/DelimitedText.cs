using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace VoleFit.Census.Reading;

/// <summary>Splits text into cells at whichever delimiter gives the best header.</summary>
internal static partial class DelimitedText
{
    private const string Spaces = " ",
        WideSpaces = "  ";
    private static readonly (string Delimiter, string Name)[] Known =
    [
        ("\t", "tabs"),
        (";", "semicolons"),
        (",", "commas"),
        ("|", "bars"),
        (Spaces, "spaces"),
        (WideSpaces, "runs of spaces"),
    ];

    public static Sheet Read(string text, Account account, Func<string[], int> score)
    {
        text = text.Contains('\r', StringComparison.Ordinal)
            ? text.Replace("\r\r\n", "\n", StringComparison.Ordinal)
                .Replace("\r\n", "\n", StringComparison.Ordinal)
                .Replace('\r', '\n')
            : text;
        int lines = text.AsSpan().TrimEnd('\n').Count('\n') + 1,
            end = 0;
        Limits.Check(account.File, lines, 1);
        for (int line = 0; line < Sheet.HeaderWithin + 20 && end < Math.Min(text.Length, 100_000); line++)
        {
            end = text.IndexOf('\n', end) is >= 0 and int next ? next + 1 : text.Length;
        }

        string opening = text[..Math.Min(end, 200_000)];
        (string delimiter, string name) = Known
            .Where(known => opening.Contains(known.Delimiter, StringComparison.Ordinal))
            .DefaultIfEmpty(Known[2])
            .MaxBy(known =>
            {
                var trial = new Sheet(Split(opening, known.Delimiter, null), known.Delimiter);
                (int index, int best) = trial.Header(cells => cells.Length > Limits.Columns ? 1000 : score(cells));
                int[] widths = [.. trial.Rows.Skip(index).Select(row => row.Cells.Length).DefaultIfEmpty()];

                // Spaces split a title or a heading into words that may look like a header, so they must also give even rows.
                bool even = 2 * widths.Count(width => width == widths[0] || width == widths[0] + 1) > widths.Length;
                return (
                    widths[0] > 1 && (even || known.Delimiter[0] != ' ') ? best : -1,
                    widths.Count(width => width > 1 && width == widths[0])
                );
            });
        account.Note($"Cells are separated by {name}.");
        if ((delimiter[0] == ' ' ? Gaps(text) : text.AsSpan().Count(delimiter[0])) + lines > Limits.Cells)
        {
            throw Limits.Passed(account.File, Words.Count(Limits.Cells, "cell"));
        }

        return new(Split(text, delimiter, account), delimiter);
    }

    /// <summary>With no account this is a trial, which refuses nothing.</summary>
    private static List<SheetRow> Split(string text, string delimiter, Account? account)
    {
        foreach ((int line, int cells) in account is null ? [] : LongLines(text, delimiter[0]))
        {
            Limits.Check($"{account!.File}, line {line}", 1, cells);
        }

        List<SheetRow> rows = [];
        long total = 0;
        foreach (SheetRow row in delimiter[0] == ' ' ? Spaced(text, delimiter) : Quoted(text, delimiter, account))
        {
            for (int i = 0; i < row.Cells.Length; i++)
            {
                row.Cells[i] =
                    row.Cells[i].Length <= Limits.FieldLength || account is null
                        ? Sheet.Trim(row.Cells[i])
                        : throw TooLong(account, row.Line);
            }

            if (
                account is not null
                && ((total += row.Cells.Length) > Limits.Cells || row.Cells.Length > Limits.Columns)
            )
            {
                Limits.Check($"{account.File}, line {row.Line}", 1 + (total / row.Cells.Length), row.Cells.Length);
            }

            if (Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static int Gaps(ReadOnlySpan<char> text)
    {
        int gaps = 0;
        for (int i = 1; i < text.Length; i++)
        {
            gaps += text[i] is ' ' or '\t' && text[i - 1] > ' ' ? 1 : 0;
        }

        return gaps;
    }

    private static List<(int Line, int Cells)> LongLines(string text, char delimiter)
    {
        List<(int, int)> found = [];
        int line = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            line++;
            if (text.AsSpan(range) is { Length: > Limits.Columns } span)
            {
                found.Add((line, (delimiter == ' ' ? Gaps(span) : span.Count(delimiter)) + 1));
            }
        }

        return found;
    }

    private static InputException TooLong(Account account, int line) =>
        Limits.Passed(
            $"{account.File}, line {line}",
            $"{Words.Count(Limits.FieldLength, "character")} in a cell",
            "Look for a quotation mark that is never closed."
        );

    private static IEnumerable<SheetRow> Spaced(string text, string delimiter) =>
        text.Split('\n')
            .Select(
                (line, i) =>
                    new SheetRow(
                        i + 1,
                        [
                            .. (delimiter == Spaces ? Word() : Phrase())
                                .Matches(line)
                                .Select(cell => cell.Groups[1].Success ? cell.Groups[1].Value : cell.Value),
                        ]
                    )
            );

    private static IEnumerable<SheetRow> Quoted(string text, string delimiter, Account? account)
    {
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter,
                BadDataFound = null,
                IgnoreBlankLines = false,
                CacheFields = text.Length > 100_000,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = [' '],
                MaxFieldSize = account is null ? 0 : 2 * Limits.FieldLength,
            }
        );
        for (int line = 1; Next(parser, account, line); line = parser.RawRow + 1)
        {
            string[] cells = parser.Record!;

            // A quotation mark left open swallows the rows below it into one cell.
            if (
                account is not null
                && parser.RawRow > line
                && Array.Find(cells, cell =>
                    cell.Split('\n')
                        .Skip(1)
                        .Any(rest =>
                            rest.Count(c => c == delimiter[0]) >= Math.Max(cells.Length - 1, 1)
                            && rest.Any(char.IsDigit)
                        )
                )
                    is { } swallowing
            )
            {
                throw account.Refusal(
                    $"a quotation mark before {Words.Quote(swallowing.Split('\n')[0])} is not closed, so the rows below it would be lost. Close it or remove it.",
                    line
                );
            }

            yield return new(line, cells);
        }
    }

    private static bool Next(CsvParser parser, Account? account, int line)
    {
        try
        {
            return parser.Read();
        }
        catch (MaxFieldSizeException) when (account is not null)
        {
            throw TooLong(account, line);
        }
    }

    [GeneratedRegex("\"([^\"]*)\"|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex("\"([^\"]*)\"|\\S+(?: \\S+)*")]
    private static partial Regex Phrase();
}
