using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>A resource and its consumer together, in time and against each other.</summary>
internal static class PairFigure
{
    public static Figure Of(SpeciesFit resource, SpeciesFit consumer)
    {
        string kind = resource.Census.Abundance.Fitted is null ? "observed" : "fitted";
        string caption =
            $"Both species' {kind} abundance, each as a multiple of its own geometric mean, on log scales. A consumer "
            + "that follows its resource peaks after it, and the path of the two then turns anticlockwise, from the "
            + "ring to the dot.";
        double[] times = resource.Census.Abundance.Times;
        double[] eaten = AboutMean(resource.Census);
        double[] eating = AboutMean(consumer.Census);

        Chart InTime() =>
            new Chart("Year", "Times the mean") { LogY = true, WholeX = true }
                .Line(times, eaten, Palette.Blue)
                .Line(consumer.Census.Abundance.Times, eating, Palette.Red, mark: Mark.Dashes);

        Key[] legend =
        [
            new($"{resource.Name}", Palette.Blue, Mark.Line),
            new($"{consumer.Name}", Palette.Red, Mark.Dashes),
        ];
        IEnumerable<Chart> Charts() => [InTime(), Path(resource, eaten, consumer, eating)];
        return new("both-species", caption, Columns: 2, RowHeight: 220, Charts, legend) { ColumnShares = [2, 1] };
    }

    private static double[] AboutMean(CensusSummary census)
    {
        double[] logs = MeanSeries.LogsOf(census);
        double mean = Stats.KnownMean(logs);
        return Array.ConvertAll(logs, log => log - mean);
    }

    private static Chart Path(SpeciesFit resource, double[] eaten, SpeciesFit consumer, double[] eating)
    {
        (double X, double Y)[] steps = [.. eaten.Zip(eating)];
        (double X, double Y)[] known = Array.FindAll(steps, step => double.IsFinite(step.X + step.Y));
        var chart = new Chart($"{resource.Name}", $"{consumer.Name}") { LogX = true, LogY = true };
        chart.Line([.. steps.Select(step => step.X)], [.. steps.Select(step => step.Y)], Palette.Ink, 0.9f);
        if (known is [var first, .., var last])
        {
            chart.Dots([first.X], [first.Y], Palette.Ink, 9, mark: Mark.Ring).Dots([last.X], [last.Y], Palette.Ink, 9);
        }

        return chart;
    }
}
