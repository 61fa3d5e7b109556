using System.Text.RegularExpressions;

namespace VoleFit.Census.Reading;

/// <summary>As much of a time as one cell gives.</summary>
internal readonly record struct TimeParts(
    int? Year = null,
    int? Month = null,
    int? Day = null,
    Season Season = Season.None,
    string? Fault = null
);

/// <summary>Reads a column of years, seasons, sessions or dates. The order of day and month is decided from the whole column.</summary>
internal sealed partial class TimeColumn
{
    private const string NoYear = "is not a year from 1500 to 2999. Write all four digits.";
    private static readonly string[] Orders = ["dmy", "mdy", "ymd"];

    // One letter means opposite seasons in different languages, so only the pair tells.
    private static readonly string[] Initials = ["sf", "sa", "vh", "ks", "fh", "pa"];
    private readonly Dictionary<string, TimeParts> known = [];
    private readonly string role,
        order;
    private readonly string? initials;
    private readonly Account account;

    public TimeColumn(
        string role,
        string header,
        IEnumerable<(int Line, string Text)> cells,
        ReadingOptions options,
        Account account
    )
    {
        (this.role, this.account) = (role, account);
        (int Line, string Text)[] distinct =
        [
            .. cells.Where(cell => cell.Text.Length > 0).DistinctBy(cell => cell.Text),
        ];
        string[] letters =
        [
            .. distinct
                .Take(role == "season" ? 9 : 0)
                .Select(cell => Vocabulary.Fold(cell.Text))
                .Where(word => word.Length == 1)
                .Distinct(),
        ];
        initials =
            letters.Length == 2
                ? Array.Find(Initials, pair => letters.All(letter => pair.Contains(letter, StringComparison.Ordinal)))
                : null;
        order = options.DateFormat is { } format
            ? Order(format)
            : Decide(
                header,
                [
                    .. distinct
                        .Select(cell => (cell.Line, cell.Text, Split(cell.Text)))
                        .Where(cell => NeedsOrder(cell.Item3)),
                ]
            );
    }

    public TimeParts Read(string text) =>
        known.TryGetValue(text, out TimeParts parts) ? parts : known[text] = Parse(text);

    private static string Order(string format) =>
        string.Concat(format.ToLowerInvariant().Replace('b', 'm').Where("dmy".Contains).Distinct()) is var letters
        && Orders.Contains(letters)
            ? letters
            : letters switch
            {
                "ym" => "ymd",
                "my" or "dm" => "dmy",
                "md" => "mdy",
                _ => throw new InputException(
                    $"--date-format {Words.Quote(format)} is not known. Write dmy, mdy or ymd."
                ),
            };

    private static (List<string> Numbers, int Month, Season Season, bool Odd) Split(string text)
    {
        (List<string> numbers, int month, Season season, bool odd) = ([], 0, Season.None, text.Length > 60);
        foreach (string word in odd ? [] : Vocabulary.Tokens(Clock().Replace(text, "")))
        {
            if (word.All(char.IsAsciiDigit) && word.Length < 9)
            {
                numbers.Add(word);
            }
            else if (Vocabulary.SeasonOf(word) is not Season.None and var named && season == Season.None)
            {
                season = named;
            }
            else if (!Idle().IsMatch(word))
            {
                odd |= month > 0 || (month = Vocabulary.Month(word)) == 0;
            }
        }

        return (numbers, month, season, odd);
    }

    private static bool NeedsOrder((List<string> Numbers, int Month, Season Season, bool Odd) parts) =>
        parts is { Odd: false, Month: 0, Numbers: [{ Length: < 3 }, { Length: < 3 }] or [{ Length: < 3 }, _, _] };

    private static TimeParts InOrder(List<string> numbers, string order)
    {
        order = numbers.Count == 2 ? order.Replace("y", "", StringComparison.Ordinal) : order;
        int? Part(char letter) =>
            order.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int at
                ? letter == 'y'
                    ? FullYear(numbers[at])
                    : int.Parse(numbers[at], null)
                : null;
        return new(Part('y'), Part('m'), Part('d'));
    }

    private static int FullYear(string digits) =>
        int.Parse(digits, null) is var year && digits.Length == 2 ? year + (year < 50 ? 2000 : 1900) : year;

    private static bool Exists(TimeParts t) =>
        t.Year is null or (>= Limits.FirstYear and <= Limits.LastYear)
        && t.Month is null or (>= 1 and <= 12)
        && (t.Day is null || (t.Day >= 1 && t.Day <= DateTime.DaysInMonth(t.Year ?? 2000, t.Month ?? 1)));

    private string Decide(
        string header,
        (int Line, string Text, (List<string> Numbers, int, Season, bool) Parts)[] dates
    )
    {
        // A two-digit year comes first only with hyphens, as in Sweden.
        (string Order, int Fits)[] tries =
        [
            .. Orders
                .Where(one =>
                    one != "ymd"
                    || dates.Any(date =>
                        date.Parts.Numbers is [_, _, { Length: 2 }] && date.Text.Contains('-', StringComparison.Ordinal)
                    )
                )
                .Select(one => (one, dates.Count(date => Exists(InOrder(date.Parts.Numbers, one))))),
        ];
        string[] best = [.. tries.Where(one => one.Fits == tries.Max(other => other.Fits)).Select(one => one.Order)];
        foreach (
            (int line, string text, (List<string> numbers, _, _, _)) in best.Length > 1 && role is "date" or "when"
                ? dates
                : []
        )
        {
            if (
                best.Select(one => (Order: one, Time: InOrder(numbers, one)))
                    .Where(one => Exists(one.Time))
                    .DistinctBy(one => one.Time)
                    .ToArray() is
                { Length: > 1 } readings
            )
            {
                throw account.Refusal(
                    $"in the column {Words.Quote(header)}, {Words.Quote(text)} could be "
                        + Words.List(
                            readings.Select(one =>
                                $"{one.Time.Day} {System.Globalization.CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(one.Time.Month!.Value)} {one.Time.Year}".TrimEnd()
                                + $" (--date-format {one.Order})"
                            ),
                            last: "or"
                        )
                        + ", and no other date settles it. Choose one.",
                    line
                );
            }
        }

        return best[0];
    }

    private TimeParts Parse(string text)
    {
        (List<string> numbers, int month, Season season, bool odd) = Split(text);
        int Number(int i) => int.Parse(numbers[i], null);
        bool dated = role is "date" or "when";
        TimeParts? parts = (numbers, month) switch
        {
            _ when initials?.IndexOf(Vocabulary.Fold(text), StringComparison.Ordinal) is >= 0 and int at
                    && Vocabulary.Fold(text).Length == 1 => new(Season: at == 0 ? Season.Spring : Season.Fall),
            _ when odd || text.StartsWith('-') => null,
            ([], 0) => season == Season.None ? null : new TimeParts(),
            ([], _) => new(Month: month),
            ([{ Length: < 3 }], 0) when role is "month" or "day" => role == "day"
                ? new(Day: Number(0))
                : new(Month: Number(0)),
            ([{ Length: 4 }], _) => new(Number(0), month > 0 ? month : null),
            ([{ Length: 5 }], 0)
                when role == "date"
                    && Number(0) is > 9000 and < 80000
                    && new DateOnly(1899, 12, 30).AddDays(Number(0)) is var day => new(day.Year, day.Month, day.Day),
            ([{ Length: 8 }], 0) when dated => new(Number(0) / 10000, Number(0) / 100 % 100, Number(0) % 100),
            ([{ Length: 6 }], 0) when dated && Number(0) / 100 is > 1900 and < 2100 => new(
                Number(0) / 100,
                Number(0) % 100
            ),
            ([{ Length: 4 }, { Length: < 3 }], 0)
                when role == "month"
                    || (
                        dated
                        && !(text.Contains('.', StringComparison.Ordinal) && numbers[1].Length == 1)
                        && (role == "date" || numbers[1].Length == 2)
                    ) => new(Number(0), Number(1)),
            ([{ Length: < 3 }, { Length: 4 }], 0) when dated || role == "month" => new(Number(1), Number(0)),
            ([{ Length: 4 }, { Length: < 3 }], > 0) => new(Number(0), month, Number(1)),
            ([{ Length: < 3 }, { Length: 2 or 4 }], > 0) => new(FullYear(numbers[1]), month, Number(0)),
            ([{ Length: < 3 }], > 0) => Number(0) > 31 ? new(FullYear(numbers[0]), month) : new(null, month, Number(0)),
            ([{ Length: 4 }, _, _], 0) => new(Number(0), Number(1), Number(2)),
            _ when dated && NeedsOrder((numbers, month, season, odd)) => InOrder(numbers, order),
            _ => null,
        };
        if (parts is not { } time || !Exists(time) || (role == "year" && time.Year is null))
        {
            return new(
                Fault: role switch
                {
                    "year" => NoYear,
                    "season" => "is not a season. Write spring or fall, or give dates.",
                    "month" or "day" => $"is not a {role}. Write its number.",
                    _ => "is not a date"
                        + (role == "when" ? ", or a year with a season" : "")
                        + ". Write it as 2001-05-17"
                        + (role == "when" ? " or 2001 spring." : ", or give the order with --date-format."),
                }
            );
        }

        string? assumed =
            numbers is [{ Length: 5 }] ? "Dates are Excel's day numbers, counted from 1900."
            : time.Year is not null && numbers.TrueForAll(number => number.Length < 3)
                ? "Two-digit years are read as 1950 to 2049."
            : null;
        foreach (
            string note in new[]
            {
                assumed,
                NeedsOrder((numbers, month, season, odd)) ? $"Dates are in the order {order}." : null,
            }.OfType<string>()
        )
        {
            account.Note(note);
        }

        return season == Season.None ? time : time with { Season = season };
    }

    /// <summary>A time of day, the end of a Darwin Core range, or the decimals of a year or a day number.</summary>
    [GeneratedRegex(
        @"(?:(?<=[0-9])T|\s)[0-9]{1,2}:[0-9]{2}.*$|(?<=^[0-9]{4}-[0-9]{2}-[0-9]{2})/.*$|(?<=^[0-9]{4}|^[0-9]{1,2})[.,]0+$|(?<=^[0-9]{5})[.,][0-9]+$"
    )]
    private static partial Regex Clock();

    [GeneratedRegex("^(?:x|年|年度|月|日|st|nd|rd|th|er|of|mon|tue|wed|thu|fri|sat|sun|[a-z]+day)$")]
    private static partial Regex Idle();
}
