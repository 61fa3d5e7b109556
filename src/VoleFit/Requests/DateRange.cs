using System.Globalization;

namespace VoleFit.Requests;

/// <summary>Days that <c>--exclude</c> names, both ends included. An end may be a whole month.</summary>
internal sealed record DateRange(DateOnly First, DateOnly Last)
{
    public static DateRange Parse(string text)
    {
        string[] ends = text.Split("..", StringSplitOptions.TrimEntries);
        DateRange? from = DayOrMonth(ends[0]);
        DateRange? to = DayOrMonth(ends[^1]);
        if (ends.Length != 2 || from is null || to is null || from.First > to.Last)
        {
            throw new InputException(
                $"{Option.Exclude} {Words.Quote(text)} is not a period.",
                $"Write the earlier day first, as in {Option.Exclude.With("1991-06-01..1991-09-30")}."
            );
        }

        return new(from.First, to.Last);
    }

    public bool Touches(DateOnly from, DateOnly to) => from <= Last && to >= First;

    private static DateRange? DayOrMonth(string text)
    {
        if (TryRead(text, "yyyy-MM-dd", out DateOnly day))
        {
            return new(day, day);
        }

        if (TryRead(text, "yyyy-MM", out DateOnly firstDay))
        {
            int days = DateTime.DaysInMonth(firstDay.Year, firstDay.Month);
            return new(firstDay, firstDay.AddDays(days - 1));
        }

        return null;
    }

    private static bool TryRead(string text, string format, out DateOnly day) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out day);
}
