using System.Globalization;

namespace VoleFit.Census;

/// <summary>Time in years of 365.25 days.</summary>
internal static class Calendar
{
    public const double DaysAYear = 365.25;

    /// <summary>(day of year − 1)/days in that year.</summary>
    public static double PlaceInYear(DateOnly date) => (date.DayOfYear - 1.0) / (DateTime.IsLeapYear(date.Year) ? 366 : 365);

    public static double YearsBetween(DateOnly from, DateOnly to) => (to.DayNumber - from.DayNumber) / DaysAYear;

    public static double Wrap(double place) => place - Math.Floor(place);

    /// <summary>A place in the year, as in "3 April".</summary>
    public static string Day(double place) => new DateOnly(2001, 1, 1).AddDays((int)Math.Round(365 * Wrap(place)) % 365).ToString("d MMMM", CultureInfo.InvariantCulture);
}

/// <summary>Days that --exclude names, both ends included.</summary>
internal sealed record DateRange(DateOnly First, DateOnly Last)
{
    public static DateRange Parse(string text)
    {
        static DateOnly? End(string end, bool last) =>
            DateOnly.TryParseExact(end, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) ? day
            : DateOnly.TryParseExact(end, "yyyy-MM", CultureInfo.InvariantCulture, DateTimeStyles.None, out day) ? last ? new(day.Year, day.Month, DateTime.DaysInMonth(day.Year, day.Month)) : day : null;
        return text.Split("..", StringSplitOptions.TrimEntries) is [var from, var to] && End(from, false) is { } first && End(to, true) is { } last && first <= last ? new(first, last)
            : throw new InputException($"--exclude {Words.Quote(text)} is not a period. Write the earlier day first, as in --exclude 1991-06-01..1991-09-30.");
    }

    public bool Touches(DateOnly from, DateOnly to) => from <= Last && to >= First;
}
