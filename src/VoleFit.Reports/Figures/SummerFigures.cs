using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The scenarios of an evidence test, at other lengths of summer.</summary>
internal static class SummerFigures
{
    /// <summary>A figure of more scenarios could outgrow its page.</summary>
    private const int MostInFigure = 6;

    private const string SummerAxis = "Summer (% of the year)";
    private const double SummerMargin = 2;

    /// <summary>In years, from the shortest period that a yearly series can have to the longest that is seen.</summary>
    private static readonly double[] PeriodTicks = [2, 3, 5, 10, Wave.LongestVisiblePeriod];

    private const string PathsCaption =
        "Each scenario's path across Royama's triangle as the summer lengthens, from the ring to the arrow, with its "
        + "rates held fixed. Only the dot was fitted to the census. The thick line joins the medians of α₁ and "
        + "α₂, and the thin lines show the uncertainty. A path may turn back, or start outside the chart. Inside "
        + "the triangle the population is regulated, and under the arch it swings, with the periods of the dashed "
        + "lines. The lower it lies, the longer a swing lasts, and below the triangle swings grow.";

    private const string PeriodsCaption =
        "For each scenario, first the period in the draws that cycle, on a log scale, drawn only where most do. Its line is broken where "
        + "most draws are no longer regulated. Then the shares of the draws that cycle and that are regulated. The "
        + "upright line is the assumed summer, and all else is extrapolation.";

    public static IEnumerable<Figure> Paths(IEnumerable<(string Name, SummerFinding Finding)> scenarios)
    {
        foreach ((int index, var some) in scenarios.Chunk(MostInFigure).Index())
        {
            IEnumerable<Chart> Charts() => some.Select(one => SummerTriangle.Of(one.Name, one.Finding));

            Key[] legend = SummerTriangle.Legend(some[0].Finding.Path);
            yield return new(FileName("summer-paths", index), PathsCaption, Columns: 2, RowHeight: 255, Charts, legend);
        }
    }

    public static IEnumerable<Figure> Periods(IEnumerable<(string Name, SummerFinding Finding)> scenarios)
    {
        Key[] legend =
        [
            new("median period", Palette.Blue, Mark.Line),
            new("95% interval", Palette.Band, Mark.Area),
            new("regulated", Palette.Grey, Mark.Line),
            new("cycles", Palette.Ink, Mark.Dot),
        ];
        foreach ((int index, var some) in scenarios.Chunk(MostInFigure).Index())
        {
            IEnumerable<Chart> Charts() => some.SelectMany(one => Row(one.Name, one.Finding));

            string name = FileName("summer-periods", index);
            yield return new(name, PeriodsCaption, Columns: 2, RowHeight: 160, Charts, legend);
        }
    }

    private static string FileName(string stem, int index) => index == 0 ? stem : $"{stem}-{index + 1}";

    private static Chart[] Row(string name, SummerFinding finding) =>
        [PeriodChart(name, finding), SharesChart(name, finding.Path)];

    private static Chart PeriodChart(string name, SummerFinding finding)
    {
        double[] summers = Percents(finding.Path.SummerLengths);
        var chart = new Chart(SummerAxis, "Period (years)", name)
        {
            YTicks = Array.ConvertAll(PeriodTicks, years => (Math.Log10(years), Words.Number(years))),
        };
        double[] ticks = Logs(PeriodTicks);
        AlongSummers(chart, finding.Path).YRange(ticks[0], ticks[^1]);

        Bands period = finding.UsualPeriod;
        double[] median = Logs(period.Median);
        if (!median.Any(double.IsFinite))
        {
            return chart.Note("at no summer do most draws cycle", summers.Average(), ticks.Average());
        }

        double[] low = Logs(period.Q025);
        double[] high = Logs(period.Q975);
        double[] regulated = [.. median.Select((log, step) => finding.MostAreRegulated(step) ? log : double.NaN)];
        chart.Band(summers, low, high, Palette.Band);
        chart.Line(summers, median, Palette.Blue, mark: Mark.Dashes);
        chart.Line(summers, regulated, Palette.Blue, 2);

        // A band has no width at a summer whose neighbours have no period.
        int assumed = finding.AssumedStep;
        return chart.Line([summers[assumed], summers[assumed]], [low[assumed], high[assumed]], Palette.Blue);
    }

    private static Chart SharesChart(string name, SummerPath path)
    {
        double[] summers = Percents(path.SummerLengths);
        Chart chart = AlongSummers(new Chart(SummerAxis, "Draws (%)", name), path);
        chart.Line(summers, Percents(path.Stationary), Palette.Grey, 2);
        chart.Dots(summers, Percents(path.VisibleCycle), Palette.Ink);
        return chart.YRange(-6, 106);
    }

    private static Chart AlongSummers(Chart chart, SummerPath path)
    {
        double[] summers = Percents(path.SummerLengths);
        chart.Upright(100 * path.Assumed, Palette.Grey);
        return chart.XRange(summers[0] - SummerMargin, summers[^1] + SummerMargin);
    }

    private static double[] Logs(double[] years) => Array.ConvertAll(years, Math.Log10);

    private static double[] Percents(double[] shares) => Array.ConvertAll(shares, share => 100 * share);
}
