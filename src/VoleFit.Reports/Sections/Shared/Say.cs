using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Numbers as a report prints them: true minus signs, and no more digits than uncertainty bears.</summary>
internal static class Say
{
    public const string CannotTell = "The data cannot tell";

    /// <summary>In place of a number that does not exist.</summary>
    public const string Missing = "–";

    private const int UsualDecimals = 2;
    private const int MostDecimals = 8;

    /// <summary>From this spread up to 1, the usual two decimals are enough.</summary>
    private const double LeastUsualSpread = 0.03;

    /// <summary>From this size, a number is given to two significant digits whatever its spread.</summary>
    private const double Huge = 1e7;

    /// <summary>An estimate with no standard error is printed as if this many of them made it up.</summary>
    private const double AssumedPrecision = 50;

    /// <summary>The share of the year from which an interval's ends are not worth giving.</summary>
    private const double AlmostAllYear = 0.9;

    /// <summary>The least that three decimals can show.</summary>
    private const double LeastPValue = 0.001;

    private static readonly string[] SmallNumbers =
    [
        "zero",
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
        "nine",
        "ten",
    ];

    public static string Number(double value, int digits = 3) =>
        double.IsFinite(value) ? WithMinus(Words.Number(value, digits)) : Missing;

    public static string Fixed(double? value, int decimals = UsualDecimals) =>
        value is { } known && double.IsFinite(known) ? WithMinus(Words.Fixed(known, decimals)) : Missing;

    /// <summary>To the second digit of <paramref name="spread"/>, or to two decimals when that is enough.</summary>
    public static string Beside(double? value, double spread) =>
        value is { } known && Math.Abs(known) >= Huge ? Number(known, 2) : Fixed(value, DecimalsFor(spread));

    public static string Range(Summary draws) =>
        $"{Beside(draws.Q025, draws.Spread)} to {Beside(draws.Q975, draws.Spread)}";

    public static string Middle(Summary draws) => Beside(draws.Median, draws.Spread);

    /// <summary>The median and 95% interval.</summary>
    public static string Estimate(Summary draws) => $"{Middle(draws)} ({Range(draws)})";

    public static string Estimate(LeastSquaresEstimate fit)
    {
        if (fit.Se is not { } error)
        {
            return Beside(fit.Estimate, Math.Abs(fit.Estimate) / AssumedPrecision);
        }

        return $"{Beside(fit.Estimate, error)} ({Beside(fit.Lower, error)} to {Beside(fit.Upper, error)})";
    }

    /// <summary>From the posterior if there is one, and otherwise from least squares.</summary>
    public static string Estimate(Estimation estimation, Parameter parameter) =>
        estimation.Match(
            posterior => Estimate(posterior.Parameters[parameter]),
            leastSquares => Estimate(leastSquares.Estimates[parameter])
        );

    public static string PValue(double value) =>
        value < LeastPValue ? $"p < {Number(LeastPValue)}" : $"p = {Fixed(value, 3)}";

    /// <summary>An interval on the circle of the year.</summary>
    public static string Arc(double low, double high)
    {
        if (high - low >= AlmostAllYear)
        {
            return "almost any";
        }

        string ends = $"{Fixed(Calendar.Wrap(low))} to {Fixed(Calendar.Wrap(high))}";
        bool crossesNewYear = Math.Floor(low) < Math.Floor(high);
        return crossesNewYear ? $"{ends}, through 0" : ends;
    }

    /// <summary>The start of the answer to a yes-or-no question.</summary>
    public static string Verdict(Certainty answer) =>
        answer switch
        {
            Certainty.Yes => "Yes",
            Certainty.Probably => "Probably",
            Certainty.ProbablyNot => "Probably not",
            Certainty.No => "No",
            _ => CannotTell,
        };

    /// <summary>A probability beside its answer. One that rounds across a threshold says on which side it is.</summary>
    public static string Chance(ByProbability odds)
    {
        var rounded = new ByProbability(Math.Round(odds.Probability, 2, MidpointRounding.AwayFromZero));
        if (rounded.Answer == odds.Answer)
        {
            return Words.Chance(odds.Probability);
        }

        string side = odds.Probability < rounded.Probability ? "under" : "over";
        return $"just {side} {Words.Chance(rounded.Probability)}";
    }

    /// <summary>The whole answer to a question that begins "Does it".</summary>
    public static string WhetherItDoes(Judgement judgement) =>
        judgement switch
        {
            ByProbability odds => $"{Verdict(odds.Answer)}: the probability is {Chance(odds)}.",
            ByEstimate { Leaning: Leaning.For } => "The estimates say that it does.",
            ByEstimate { Leaning: Leaning.Against } => "The estimates say that it does not.",
            _ => $"{CannotTell}.",
        };

    public static string Design(DataSummary data) =>
        $"{Words.Count(data.Sites, "site")}, {data.FirstYear}–{data.LastYear}, "
        + Words.Count(data.Censuses, "census", "censuses");

    /// <summary>A small whole number as a word, for a sentence that quotes a constant.</summary>
    public static string InWords(double number)
    {
        bool hasWord = double.IsInteger(number) && number >= 0 && number < SmallNumbers.Length;
        return hasWord ? SmallNumbers[(int)number] : Number(number);
    }

    /// <summary>A simple share as words that can stand before "of", for a sentence that quotes a constant.</summary>
    public static string ShareInWords(double share) =>
        share switch
        {
            0.5 => "half",
            0.25 => "a quarter",
            0.2 => "a fifth",
            0.1 => "a tenth",
            _ => Words.Percent(share),
        };

    /// <summary>Those of the parts that are not empty, with spaces between.</summary>
    public static string Sentences(params IEnumerable<string> parts) =>
        string.Join(' ', parts.Where(part => part.Length > 0));

    public static string WithMinus(string number) => number.Replace('-', '−');

    private static int DecimalsFor(double spread)
    {
        bool isKnown = spread is > 0 and < double.MaxValue;
        if (!isKnown || spread is >= LeastUsualSpread and < 1)
        {
            return UsualDecimals;
        }

        return (int)Math.Clamp(1 - Math.Floor(Math.Log10(spread)), 0, MostDecimals);
    }
}
