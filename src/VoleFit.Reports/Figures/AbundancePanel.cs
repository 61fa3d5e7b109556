using ScottPlot;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Some of a census's sites against time, on a log10 scale that is the same whichever they are.</summary>
internal sealed class AbundancePanel(CensusSummary census, IReadOnlyList<SiteSeries> sites, Bands? fitted)
{
    // The room about the catches, in powers of ten. The rings of the zeros need more below.
    private const double RoomAbove = 0.3;
    private const double RoomBelow = 0.4;
    private const double RoomForZeros = 1.1;
    private const double MostRoomBelow = 3;
    private const double MostRoomAbove = 1.5;

    /// <summary>How far up the axis the rings lie, as a share of it.</summary>
    private const double RingHeight = 0.03;

    /// <summary>Dots that are closer than one of these steps would land on one another.</summary>
    private const double StepsInAPowerOfTen = 60;

    private readonly double[] times = census.Abundance.Times;
    private readonly bool hasZeros = census.Data.Zeros > 0;

    /// <summary>A panel with a title is one of a grid, and has smaller marks.</summary>
    public string Title { get; init; } = "";

    public required string YLabel { get; init; }

    private bool IsSmall => Title.Length > 0;

    private bool IsCrowded => sites.Count > 3;

    public Chart Draw()
    {
        IEnumerable<double> observed = census.Abundance.Sites.SelectMany(site => site.Observed);
        double[] catches = [.. Logs(observed).Where(double.IsFinite).DefaultIfEmpty(0)];
        double bottom = Bottom(catches.Min());
        double top = Top(catches.Max());
        double years = times[^1] - times[0];
        double margin = Math.Min(0.5, years / 30);

        var chart = new Chart("Year", YLabel, Title) { LogY = true, WholeX = years > 2 };
        chart.YRange(bottom, top).XRange(times[0] - margin, times[^1] + margin);
        if (fitted is not null)
        {
            double[] lower = Array.ConvertAll(Logs(fitted.Q025), log => Math.Max(log, bottom));
            double[] upper = Array.ConvertAll(Logs(fitted.Q975), log => Math.Min(log, top));
            chart.Band(times, lower, upper, Palette.Band);
        }

        AddCatches(chart, ringLevel: bottom + (RingHeight * (top - bottom)));
        float lineWidth = IsSmall ? 1.1f : 1.6f;
        double[] line = fitted is null ? MeanSeries.Observed(census, sites) : Logs(fitted.Median);
        if (IsCrowded)
        {
            // In grey, the line would be lost among the catches.
            chart.Line(times, line, Colors.White, lineWidth + 0.8f);
        }

        return chart.Line(times, line, fitted is null ? Palette.Grey : Palette.Blue, lineWidth);
    }

    private static double[] Logs(IEnumerable<double> values) => [.. values.Select(Math.Log10)];

    /// <summary>Low enough for the fit, unless that would squeeze the catches into the top.</summary>
    private double Bottom(double lowestCatch)
    {
        double[] medians = (census.Abundance.Region ?? fitted)?.Median ?? [];
        double lowestFit = Math.Log10(medians.Where(double.IsFinite).DefaultIfEmpty(double.MaxValue).Min());
        double leastRoom = hasZeros ? RoomForZeros : RoomBelow;
        return Math.Clamp(lowestFit - RoomBelow, lowestCatch - MostRoomBelow, lowestCatch - leastRoom);
    }

    /// <summary>Where traps fill, the fit lies above every catch.</summary>
    private double Top(double highestCatch)
    {
        double[] medians = (census.Abundance.Region ?? fitted)?.Median ?? [];
        double highestFit = Math.Log10(medians.Where(double.IsFinite).DefaultIfEmpty(0).Max());
        return Math.Clamp(highestFit + RoomAbove, highestCatch + RoomAbove, highestCatch + MostRoomAbove);
    }

    private void AddCatches(Chart chart, double ringLevel)
    {
        // Dots that would land on one another are drawn once, which keeps a large panel's PDF small.
        IEnumerable<(double Time, double Log)> all = sites.SelectMany(site => times.Zip(Logs(site.Observed)));
        (double Time, double Log)[] dots =
        [
            .. all.DistinctBy(dot => (dot.Time, Math.Round(dot.Log * StepsInAPowerOfTen))),
        ];
        double[] dotTimes = Array.ConvertAll(dots, dot => dot.Time);
        double[] dotLogs = Array.ConvertAll(dots, dot => dot.Log);
        float dotSize = IsSmall || IsCrowded ? 3.4f : 5.5f;
        SeasonMarks.Add(chart, dotTimes, dotLogs, IsCrowded ? 0.45 : 1, dotSize);

        double[] zeroTimes = [.. dotTimes.Where((_, i) => double.IsNegativeInfinity(dotLogs[i]))];
        double[] ringLevels = Array.ConvertAll(zeroTimes, _ => ringLevel);
        chart.Dots(zeroTimes, ringLevels, Palette.Red, IsSmall ? 3.5f : 5, mark: Mark.Ring);
    }
}
