using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>A forecast, and forecasts of the census's own past. Both are on log10 scales.</summary>
internal static class ForecastFigures
{
    private const int LeastPastYearsShown = 12;

    // In powers of ten: how far beyond the past the axis follows the forecast, and the room about what it shows.
    private const double MostReach = 2;
    private const double AxisMargin = 0.1;
    private const double RoomForZeros = 0.5;

    public static Figure Ahead(Forecast forecast, CensusSummary census)
    {
        string mean = census.Data.Sites > 1 ? ", as a geometric mean over sites," : "";
        string caption =
            $"True abundance{mean} with its central 50% and 90%. A peak is a year whose highest abundance passes "
            + $"{Say.Number(forecast.PeakLevel)}, the upper quartile of past years' highest. A crash is a year whose "
            + $"highest is under {Say.ShareInWords(Thresholds.CrashShare)} of the year before's. "
            + "The forecast assumes that the dynamics stay as they were.";
        return new(
            "forecast",
            caption,
            Columns: 1,
            RowHeight: 240,
            () => [FanChart(forecast, census)],
            new("fitted", Palette.Ink, Mark.Line),
            new("median forecast", Palette.Blue, Mark.Line),
            new("90% interval", Palette.Band, Mark.Area),
            new("peak level", Palette.Red, Mark.Dashes)
        );
    }

    public static Figure Back(Hindcast hindcast, string unit)
    {
        string caption =
            "Forecasts of the census's own past, each from a fit to earlier years alone. Their 90% intervals held "
            + $"{Words.Percent(hindcast.Coverage.Value)} of the catches. The mean error in natural logs was "
            + $"{Say.Fixed(hindcast.Error)}, against {Say.Fixed(hindcast.SeasonalMeanError)} for the seasonal mean and "
            + $"{Say.Fixed(hindcast.LastYearError)} for last year's value. Zeros lie along the bottom.";
        return new(
            "hindcast",
            caption,
            Columns: 1,
            RowHeight: 210,
            () => [HindcastChart(hindcast, unit)],
            [
                .. SeasonMarks.Legend(hindcast.Times),
                new("forecast a year ahead", Palette.Blue, Mark.Line),
                new("90% interval", Palette.Band, Mark.Area),
            ]
        );
    }

    private static Chart FanChart(Forecast forecast, CensusSummary census)
    {
        (double[] times, double[] past) = RecentPast(forecast, census.Abundance);

        // The fan opens from the last fitted point.
        double[] ahead = [times[^1], .. forecast.Times];
        double[] FromLastFit(double[] values) => [past[^1], .. Logs(values)];

        Fan fan = forecast.Abundance;
        Chart chart = Empty(census.Data.Unit);
        chart.Band(ahead, FromLastFit(fan.Q05), FromLastFit(fan.Q95), Palette.Band);
        chart.Band(ahead, FromLastFit(fan.Q25), FromLastFit(fan.Q75), Palette.Blue.WithAlpha(0.3));
        chart.Line(ahead, FromLastFit(fan.Median), Palette.Blue, 2);
        chart.Line(times, past, Palette.Ink);
        chart.Across(Math.Log10(forecast.PeakLevel), Palette.Red);

        double[] known = [.. past.Where(double.IsFinite).DefaultIfEmpty(0)];
        double lowest = Math.Min(known.Min(), Logs(fan.Q05).Min()) - AxisMargin;
        double highest = Math.Max(known.Max(), Logs(fan.Q95).Max()) + AxisMargin;
        return chart.YRange(Math.Max(known.Min() - MostReach, lowest), Math.Min(known.Max() + MostReach, highest));
    }

    private static (double[] Times, double[] Logs) RecentPast(Forecast forecast, Abundance abundance)
    {
        double start = forecast.Times[0] - Math.Max(LeastPastYearsShown, 2 * forecast.Years.Length);
        int shown = Math.Max(1, abundance.Times.Count(time => time > start));
        double[] level = abundance.Fitted?.Median ?? abundance.Sites[0].Observed;
        return (abundance.Times[^shown..], Logs(level[^shown..]));
    }

    private static Chart HindcastChart(Hindcast hindcast, string unit)
    {
        IEnumerable<double> positive = hindcast.Observed.Concat(hindcast.Median).Where(value => value > 0);
        double floor = Math.Log10(positive.DefaultIfEmpty(1).Min()) - RoomForZeros;
        double[] Floored(double[] values) => Array.ConvertAll(Logs(values), log => Math.Max(log, floor));

        Chart chart = Empty(unit);
        chart.Band(hindcast.Times, Floored(hindcast.Q05), Floored(hindcast.Q95), Palette.Band);
        chart.Line(hindcast.Times, Floored(hindcast.Median), Palette.Blue);
        return SeasonMarks.Add(chart, hindcast.Times, Floored(hindcast.Observed), opacity: 1, size: 5.5f);
    }

    private static Chart Empty(string unit) => new("Year", Words.Capital(unit)) { LogY = true, WholeX = true };

    private static double[] Logs(double[] values) => Array.ConvertAll(values, Math.Log10);
}
