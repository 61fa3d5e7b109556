using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The model beside the census that it should resemble.</summary>
internal static class CheckFigures
{
    public static Figure Replicates(ModelResult result)
    {
        double[][] series = [result.Replicates!.Observed, .. result.Replicates.Examples];
        double[] real = [.. series[0].Where(double.IsFinite)], all = [.. series.SelectMany(one => one).Where(double.IsFinite)];
        double low = Math.Max(all.Min(), real.Min() - 5), high = Math.Min(all.Max(), real.Max() + 5), ten = Math.Log(10);
        Chart Draw(double[] logs, int i) => new Chart(i >= series.Length - 2 ? "Year" : "", i % 2 == 0 ? "Abundance" : "", i == 0 ? "The census" : $"Replicate {i} (simulated)")
        { LogY = true, WholeX = true }
            .Line(result.Abundance!.Times, [.. logs.Select(log => log / ten)], i == 0 ? Palette.Ink : Palette.Blue, 1.3f).YRange((low - 0.2) / ten, (high + 0.2) / ten);
        return new("replicates", $"The census beside new runs of the model, trapped in the same way ({result.Data!.Unit}"
            + $"{(result.Data.Sites > 1 ? ", geometric mean over sites" : "")}). Their peaks will fall in other years. If the model is adequate, the size and rhythm of the swings look alike.",
            2, 140, () => series.Select(Draw));
    }

    public static Figure Statistics(ModelResult result)
    {
        static Chart Draw(Check check)
        {
            return new Chart($"p = {Words.Fixed(check.PValue, check.Fails ? 3 : 2)}{(check.Fails ? ", outside" : "")}", "", Words.Capital(check.Label)) { HideY = true, Left = 16 }
                .Bars(check.Histogram, Palette.Sky)
                .Upright(check.Observed, check.Fails ? Palette.Red : Palette.Ink, 2.5f, dashed: false).YRange(0, Math.Max(0.01, 1.05 * check.Histogram.Shares.Max()));
        }

        Replicates runs = result.Replicates!;
        return new("checks", $"Features of the census among those of {runs.Count} replicates. p is the share of replicates at or above the census; below 0.025 or above 0.975 the model "
            + "misses that feature. Periods are in years, growth and the peak in natural logs, and the s-index is the standard deviation of log10 abundance. Of the replicates, "
            + $"{Words.Percent(runs.Exploded)} exploded (to 1,000 times the highest census) and {Words.Percent(runs.DiedOut)} died out (ending under a thousandth of the lowest); they are counted with the rest."
            + string.Concat(result.Checks!.Values.Where(check => check.Undefined > 0).Select(check => $" In {check.Undefined} the {check.Label} does not exist.")),
            result.Checks.Count > 9 ? 4 : 3, 125, () => result.Checks.Values.Select(Draw),
            new("replicates", Palette.Sky, Mark.Area), new("the census", Palette.Ink, Mark.Line), new("the census, outside the central 95%", Palette.Red, Mark.Line));
    }

    public static Figure Residuals(ModelResult result)
    {
        (Bands byCensus, Bands correlation, double limit, string? unit) = result.Residuals!;
        static Chart Whiskers(Chart chart, double[] at, Bands bands, float size)
        {
            foreach ((int i, double x) in at.Index())
            {
                chart.Line([x, x], [bands.Q025[i], bands.Q975[i]], Palette.Blue.WithAlpha(0.45), size / 4);
            }

            return chart.Dots(at, bands.Median, Palette.Blue, size).Across(0, Palette.Grey);
        }

        double[] lags = [.. correlation.Median.Select((_, i) => i + 1.0)];
        return new("residuals", $"Left: growth that the model did not expect{(result.Data!.Sites > 1 ? ", averaged over the trapped sites" : "")}, with 95% intervals. It should scatter "
            + $"about zero with no drift or rhythm. Right: its correlation with itself some {unit ?? "year"}s later. Dots beyond the grey band point to a pattern that the model has missed.", 2, 200, () =>
            [
                Whiskers(new("Year", "Residual (natural log)") { WholeX = true }, result.Abundance!.Times, byCensus, 4),
                Whiskers(new Chart($"Lag ({unit ?? "year"}s)", "Autocorrelation") { WholeX = true }.Box(0.5, lags.Length + 0.5, -limit, limit, Palette.Pale), lags, correlation, 7).YRange(-1, 1),
            ]);
    }
}
