using System.Globalization;
using System.Text.RegularExpressions;
using VoleFit.Inference;

namespace VoleFit.Parameters;

/// <summary>A prior as users write it and reports show it, such as normal(-0.5, 0.5).</summary>
internal static partial class PriorText
{
    // Beyond these limits, a density or its gradient overflows.
    private const double Smallest = 1e-9;
    private const double Largest = 1e9;
    private const double LargestMeanOfLog = 30;
    private const double LargestSdOfLog = 10;

    /// <summary>
    /// A normal whose mean is more standard deviations than this below zero has almost nothing above it.
    /// </summary>
    private const double MostSdsBelowZero = 3;

    /// <summary>The prior that a user wrote, or null if it is no distribution for a parameter of this sign.</summary>
    public static Prior? Parse(string text, bool positive)
    {
        Match call = Call().Match(text.Replace('−', '-'));
        string family = call.Groups["family"].Value.ToUpperInvariant();
        family = family.Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        double[] numbers = Array.ConvertAll(call.Groups["numbers"].Value.Split(','), NumberOrNaN);
        Prior? prior = (family, numbers) switch
        {
            ("NORMAL", [double mean, double sd]) => Normal(mean, sd, positive),
            ("HALFNORMAL", [_] or [0, _]) => Prior.HalfNormal(numbers[^1]),
            ("LOGNORMAL", [double mean, double sd]) => LogNormal(mean, sd),
            ("UNIFORM", [double low, double high]) when !positive || low >= 0 => Prior.Uniform(low, high),
            _ => null,
        };
        return prior is { Sd: > Smallest and < Largest, Mean: > -Largest and < Largest } ? prior : null;
    }

    public static string Text(this Prior prior)
    {
        string mean = Words.Number(prior.Mean);
        string sd = Words.Number(prior.Sd);
        return prior.Family switch
        {
            Family.Normal when prior.Positive && prior.Mean == 0 => $"half-normal({sd})",
            Family.Normal when prior.Positive => $"normal({mean}, {sd}) above 0",
            Family.Normal => $"normal({mean}, {sd})",
            Family.LogNormal => $"lognormal({mean}, {sd})",
            _ => $"uniform({Words.Number(prior.Mean - prior.Sd)}, {Words.Number(prior.Mean + prior.Sd)})",
        };
    }

    private static Prior? Normal(double mean, double sd, bool positive)
    {
        bool reachesAboveZero = mean > -MostSdsBelowZero * sd;
        return !positive || reachesAboveZero ? new Prior(mean, sd, positive) : null;
    }

    private static Prior? LogNormal(double meanOfLog, double sdOfLog)
    {
        bool isInRange = Math.Abs(meanOfLog) < LargestMeanOfLog && sdOfLog < LargestSdOfLog;
        return isInRange ? new Prior(meanOfLog, sdOfLog, Positive: true, Family.LogNormal) : null;
    }

    private static double NumberOrNaN(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    [GeneratedRegex(@"^\s*(?<family>[A-Za-z_-]+)\s*\((?<numbers>[^()]*)\)\s*$")]
    private static partial Regex Call();
}
