using VoleFit.Census;
using VoleFit.Models.Covariates;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>One interval's observed growth a year, with the density and the covariates at its start.</summary>
internal sealed record GrowthRate(Interval Interval, double Density, double Rate, double[] Covariates)
{
    public double Sin { get; } = Math.Sin(Math.Tau * Interval.Place);

    public double Cos { get; } = Math.Cos(Math.Tau * Interval.Place);
}

/// <summary>The intervals that least squares can use, and how many were left out for each reason.</summary>
internal sealed record GrowthRates(GrowthRate[] Usable, IntervalCounts Counts)
{
    /// <summary>An interval is too long past this many times the median.</summary>
    private const double MostMedians = 3;

    private const double Rounding = 1e-9;
    private const int Digits = 5;

    private enum Use
    {
        Used,
        Excluded,
        TooLong,
        WithZero,
        MissingCovariate,
    }

    /// <summary>Between consecutive censuses, unless <paramref name="weeksApart"/> is given.</summary>
    public static GrowthRates Of(DatedSeries series, CovariateTerm[] covariates, double? weeksApart)
    {
        Interval[] intervals = weeksApart is { } weeks
            ? [.. series.Every(7 * weeks / Calendar.DaysAYear)]
            : series.Consecutive;
        double median = intervals.Length > 0 ? Inference.Stats.Median(intervals.Select(one => one.Years)) : 0;
        double longest = MostMedians * median * (1 + Rounding);

        double Before(Interval interval) => series.Density(interval.From);

        double After(Interval interval) => series.Density(interval.To) + interval.Removed;

        Use UseOf(Interval interval) =>
            interval switch
            {
                { Excluded: true } => Use.Excluded,
                _ when interval.Years > longest => Use.TooLong,
                _ when Before(interval) == 0 || After(interval) == 0 => Use.WithZero,
                _ when covariates.Any(term => term.IsMissing(interval.From)) => Use.MissingCovariate,
                _ => Use.Used,
            };

        GrowthRate RateOver(Interval interval)
        {
            double rate = Math.Log(After(interval) / Before(interval)) / interval.Years;
            return new(
                interval,
                Before(interval),
                rate,
                Array.ConvertAll(covariates, term => term.Given(interval.From))
            );
        }

        ILookup<Use, Interval> byUse = intervals.ToLookup(UseOf);
        var counts = new IntervalCounts(
            byUse[Use.Used].Count(),
            byUse[Use.WithZero].Count(),
            byUse[Use.TooLong].Count(),
            byUse[Use.Excluded].Count(),
            byUse[Use.MissingCovariate].Count()
        );
        return new([.. byUse[Use.Used].Select(RateOver)], counts);
    }

    public GrowthIntervals ForDrawing() =>
        new(
            TimeOfYear: Column(one => one.Interval.Place),
            Density: Column(one => one.Density),
            Rate: Column(one => one.Rate)
        );

    private double[] Column(Func<GrowthRate, double> value) =>
        Array.ConvertAll(Usable, one => Words.Round(value(one), Digits));
}
