using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The "cases" of a dated fit, in which a count of none is left out.</summary>
internal static class CountsMapping
{
    private const string WithZero = "left_out_zero";
    private const string TooLong = "left_out_long";
    private const string Excluded = "left_out_excluded";
    private const string MissingCovariate = "left_out_covariate";

    public static Dictionary<string, int> ToStored(IntervalCounts counts)
    {
        (string Key, int Count)[] all =
        [
            (LeastSquaresFit.OneRegression, counts.Used),
            (WithZero, counts.WithZero),
            (TooLong, counts.TooLong),
            (Excluded, counts.Excluded),
            (MissingCovariate, counts.MissingCovariate),
        ];
        return all.Where(one => one.Count > 0).ToDictionary();
    }

    /// <summary>Only the cases that regressions used, of any model.</summary>
    public static Dictionary<string, int> WithoutLeftOut(Dictionary<string, int> cases) =>
        cases.Where(count => count.Key is not (WithZero or TooLong or Excluded or MissingCovariate)).ToDictionary();

    public static IntervalCounts From(Dictionary<string, int> cases) =>
        new(
            cases.GetValueOrDefault(LeastSquaresFit.OneRegression),
            cases.GetValueOrDefault(WithZero),
            cases.GetValueOrDefault(TooLong),
            cases.GetValueOrDefault(Excluded),
            cases.GetValueOrDefault(MissingCovariate)
        );
}

/// <summary>The fastest increase, among the "values" of an entry.</summary>
internal static class FastestMapping
{
    private const string Rate = "fastest_rate";
    private const string Start = "fastest_start";
    private const string Weeks = "fastest_weeks";

    public static Dictionary<string, double> ToStored(FastestIncrease? fastest)
    {
        if (fastest is null)
        {
            return [];
        }

        return new()
        {
            [Rate] = fastest.Rate,
            [Start] = fastest.Start,
            [Weeks] = fastest.Weeks,
        };
    }

    public static FastestIncrease? From(Dictionary<string, double> values)
    {
        if (!values.TryGetValue(Rate, out double rate))
        {
            return null;
        }

        Stored.Require(values.ContainsKey(Start) && values.ContainsKey(Weeks), "values");
        return new(rate, values[Start], values[Weeks]);
    }
}
