using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>The steepest rise of log abundance over two or more intervals in a row, all rising, that span four weeks.</summary>
internal static class SteepestRise
{
    /// <summary>A rise from one or two animals is mostly chance.</summary>
    private const double LeastStartingCatch = 5;

    private const double TooFewDays = 27;

    public static FastestIncrease? In(DatedSeries series)
    {
        IEnumerable<int> starts = Enumerable.Range(0, series.Consecutive.Length);
        return starts.SelectMany(first => RisesFrom(series, first)).MaxBy(rise => rise.Rate);
    }

    private static IEnumerable<FastestIncrease> RisesFrom(DatedSeries series, int first)
    {
        Panel panel = series.Panel;
        Interval[] intervals = series.Consecutive;
        int startCell = intervals[first].From;
        double least = panel.Measure == Measure.Count ? LeastStartingCatch : double.Epsilon;
        if (panel.Values[startCell] < least)
        {
            yield break;
        }

        double rise = 0;
        double years = 0;
        for (int i = first; i < intervals.Length; i++)
        {
            Interval interval = intervals[i];
            double step = Math.Log((series.Density(interval.To) + interval.Removed) / series.Density(interval.From));
            bool rises = step > 0 && double.IsFinite(step);
            bool follows = i == first || interval.From == intervals[i - 1].To;
            if (!rises || !follows || interval.Excluded)
            {
                yield break;
            }

            rise += step;
            years += interval.Years;
            double days = years * Calendar.DaysAYear;
            if (i > first && days > TooFewDays)
            {
                yield return new(rise / years, panel.Time(panel.CensusOf(startCell)), days / 7);
            }
        }
    }
}
