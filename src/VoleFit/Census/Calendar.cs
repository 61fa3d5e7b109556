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
