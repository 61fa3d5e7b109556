using VoleFit.Census;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Numbers as a report prints them: true minus signs, and no more digits than their uncertainty bears.</summary>
internal static class Say
{
    public const string CannotTell = "The data cannot tell";
    public const double Sure = 0.95, Likely = 0.8;

    public static string Number(double value, int digits = 3) => double.IsFinite(value) ? Minus(Words.Number(value, digits)) : "–";

    public static string Fixed(double? value, int decimals = 2) => value is { } known && double.IsFinite(known) ? Minus(Words.Fixed(known, decimals)) : "–";

    /// <summary>To the second digit of <paramref name="spread"/>, and at most two decimals when that is enough.</summary>
    public static string Beside(double? value, double spread) => Math.Abs(value ?? 0) >= 1e7 ? Number(value!.Value, 2)
        : Fixed(value, spread is > 0 and < double.MaxValue ? spread is >= 0.03 and < 1 ? 2 : (int)Math.Clamp(1 - Math.Floor(Math.Log10(spread)), 0, 8) : 2);

    public static string Range(Summary s) => $"{Beside(s.Q025, Spread(s))} to {Beside(s.Q975, Spread(s))}";

    public static string Middle(Summary s) => Beside(s.Median, Spread(s));

    /// <summary>The median and 95% interval.</summary>
    public static string Estimate(Summary s) => $"{Middle(s)} ({Range(s)})";

    public static string Estimate(LeastSquaresEstimate fit) => fit.Se is { } se
        ? $"{Beside(fit.Estimate, se)} ({Beside(fit.Lower, se)} to {Beside(fit.Upper, se)})" : Beside(fit.Estimate, Math.Abs(fit.Estimate) / 50);

    /// <summary>An interval on the circle of the year.</summary>
    public static string Arc(double low, double high) => high - low >= 0.9 ? "almost any" : $"{Fixed(Calendar.Wrap(low))} to {Fixed(Calendar.Wrap(high))}{(Math.Floor(low) < Math.Floor(high) ? ", through 0" : "")}";

    /// <summary>A verdict on a yes-or-no question.</summary>
    public static string Verdict(double probability) =>
        probability >= Sure ? "Yes" : probability >= Likely ? "Probably" : probability > 1 - Likely ? CannotTell : probability > 1 - Sure ? "Probably not" : "No";

    public static string Design(DataSummary data) =>
        $"{Words.Count(data.Sites, "site")}, {data.FirstYear}–{data.LastYear}, {Words.Count(data.Censuses, "census", "censuses")}";

    public static double Spread(Summary s) => (s.Q975 - s.Q025) / 4;

    private static string Minus(string number) => number.Replace('-', '−');
}
