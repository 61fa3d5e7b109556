using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The amplitude and the coefficients in a moving window.</summary>
internal static class WindowFigure
{
    /// <summary>Replicates that explode would flatten the census, so the axis stops at this many times its highest.</summary>
    private const double MostHeadroom = 2.5;

    /// <param name="windows">Of the census and its replicates.</param>
    /// <param name="breaks">The years in which it changed, if it did.</param>
    public static Figure Of(MovingWindows windows, int[] breaks)
    {
        string caption =
            $"The yearly catch in a moving window of {windows.Width} years, set at the window's middle. Amplitude is "
            + "the standard deviation of its log10. The coefficients are from least squares; a cycle has a strongly "
            + "negative α₂. The band is what the model, which never changes, gives in its own runs.";
        List<Key> legend =
        [
            new("the census", Palette.Ink, Mark.Line),
            new("95% of the model's runs", Palette.Band, Mark.Area),
        ];
        if (breaks.Length > 0)
        {
            legend.Add(new("the change", Palette.Red, Mark.Dashes));
        }

        Chart Draw(WindowSeries series, string title, string unit)
        {
            var chart = new Chart("Year", unit, title) { WholeX = true };
            chart.Band(windows.Years, series.Replicates.Q025, series.Replicates.Q975, Palette.Band);
            chart.Line(windows.Years, series.Census, Palette.Ink, 2);
            Array.ForEach(breaks, year => chart.Upright(year, Palette.Red));
            return chart;
        }

        IEnumerable<Chart> Charts() =>
            [
                Draw(windows.Amplitude, "Amplitude", "SD of log10").YRange(0, TopOf(windows.Amplitude)),
                Draw(windows.Alpha1, "Effect of last year", "α₁"),
                Draw(windows.Alpha2, "Effect of the year before", "α₂"),
            ];
        return new("moving-window", caption, Columns: 3, RowHeight: 190, Charts, [.. legend]);
    }

    private static double TopOf(WindowSeries amplitude)
    {
        static double Highest(double[] values) => values.Where(value => value > 0).DefaultIfEmpty(1).Max();
        double ofCensus = Highest(amplitude.Census);
        return 1.05 * Math.Clamp(Highest(amplitude.Replicates.Q975), ofCensus, MostHeadroom * ofCensus);
    }
}
