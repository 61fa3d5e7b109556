using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>One row of the figure that compares populations. One that was not fitted has only its census.</summary>
internal sealed record PopulationRow(PopulationName Name, CensusSummary Census, Fit? Fit = null);

/// <summary>Several species or groups side by side: their ups and downs, and the estimates that describe them.</summary>
internal static class PopulationsFigure
{
    private const int MostRows = 16;

    /// <summary>The widest swing of any population fills this share of its row.</summary>
    private const double RowFill = 0.95;

    public static Figure Of(IReadOnlyList<PopulationRow> populations)
    {
        PopulationRow[] rows = Stats.Thin(populations, MostRows);
        Measure[] measures = [.. Measures().Where(measure => rows.Any(row => measure.Of(row) is not null))];
        double[][] logs = Array.ConvertAll(rows, row => MeanSeries.LogsOf(row.Census));
        double widest = logs.Max(series => Extent.Of(series).Length);
        string caption = Say.Sentences(
            "The populations side by side. Each line is a population's mean abundance, on a log scale that all share:",
            $"a row is a {Say.Number(Math.Pow(10, widest / RowFill), 2)}-fold change high.",
            measures.Length > 0
                ? "Estimates have 95% intervals. A period is drawn only where a cycle is probable."
                : "",
            rows.Length < populations.Count ? $"These are {rows.Length} of the {populations.Count}, evenly spaced." : ""
        );

        IEnumerable<Chart> Charts() => [Series(rows, logs, widest), .. measures.Select(one => Estimates(rows, one))];
        float height = 70 + (rows.Length * Math.Clamp(250f / rows.Length, 24, 60));
        return new("populations", caption, 1 + measures.Length, height, Charts)
        {
            SharesY = true,
            ColumnShares = [3, .. measures.Select(_ => 1f)],
        };
    }

    private static Measure[] Measures()
    {
        Summary? AlphaOf(PopulationRow row, int lag) =>
            row.Fit?.Estimation.Posterior?.Parameters.Find(CommonParameters.Alpha(lag));
        return
        [
            new("Last year", "α₁", row => AlphaOf(row, 1)),
            new("Year before", "α₂", row => AlphaOf(row, 2)),
            new("Period", "Years", PeriodOf) { IsAboutZero = false },
        ];
    }

    private static Summary? PeriodOf(PopulationRow row) =>
        row.Fit is { } fit && ModelFindings.Of(fit) is TriangleFindings findings
            ? findings.Cycle switch
            {
                ProbableCycle { Answer: >= Certainty.Probably } cycle => cycle.Period,
                ChangingCycle { Answer: >= Certainty.Probably } cycle => cycle.Period,
                _ => null,
            }
            : null;

    private static Chart Series(PopulationRow[] rows, double[][] logs, double widest)
    {
        var chart = new Chart("Year", "", "Abundance") { WholeX = true };
        chart.Rows([.. rows.Select(row => row.Name.Label)]);
        double scale = widest > 0 ? RowFill / widest : 0;
        foreach ((int index, double[] series) in logs.Index())
        {
            Extent swing = Extent.Of(series);
            double middle = (swing.Low + swing.High) / 2;
            double[] heights = Array.ConvertAll(series, log => ((log - middle) * scale) - index);
            chart.Line(rows[index].Census.Abundance.Times, heights, index % 2 == 0 ? Palette.Blue : Palette.Ink, 1.2f);
        }

        return chart;
    }

    private static Chart Estimates(PopulationRow[] rows, Measure measure)
    {
        var chart = new Chart(measure.Axis, "", measure.Title) { HideY = true };
        chart.Rows([.. rows.Select(row => row.Name.Label)]);
        if (measure.IsAboutZero)
        {
            chart.Upright(0, Palette.Grey);
        }

        foreach ((int index, PopulationRow row) in rows.Index())
        {
            if (measure.Of(row) is { } draws)
            {
                chart.Interval(
                    -index,
                    draws.Q025,
                    draws.Median,
                    draws.Q975,
                    index % 2 == 0 ? Palette.Blue : Palette.Ink
                );
            }
        }

        return chart;
    }

    private sealed record Measure(string Title, string Axis, Func<PopulationRow, Summary?> Of)
    {
        public bool IsAboutZero { get; init; } = true;
    }
}
