using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The model beside the census that it should resemble.</summary>
internal static class CheckFigures
{
    /// <summary>How far beyond the census the axis follows a replicate, in natural logs.</summary>
    private const double MostReach = 5;

    private const double AxisMargin = 0.2;

    private const char NoBreak = '\u00A0';

    private static readonly double LogOfTen = Math.Log(10);

    public static Figure Replicates(Replicates replicates, CensusSummary census)
    {
        const int Columns = 2;
        double[][] series = [replicates.Observed, .. replicates.Examples];
        (double bottom, double top) = CommonAxis(replicates);
        Chart Draw(double[] logs, int place)
        {
            bool isCensus = place == 0;

            string title = isCensus ? "The census" : $"Replicate {place} (simulated)";
            var chart = new Chart("Year", Words.Capital(census.Data.Unit), title) { LogY = true, WholeX = true };
            double[] commonLogs = Array.ConvertAll(logs, log => log / LogOfTen);
            chart.Line(census.Abundance.Times, commonLogs, isCensus ? Palette.Ink : Palette.Blue, 1.3f);
            return chart.YRange(bottom, top);
        }

        string mean = census.Data.Sites > 1 ? ", geometric mean over sites" : "";
        string caption =
            $"The census beside new runs of the model, trapped in the same way ({census.Data.Unit}{mean}). Their peaks "
            + "will fall in other years. If the model is adequate, the size and rhythm of the swings look alike.";
        return new("replicates", caption, Columns, RowHeight: 150, () => series.Select(Draw))
        {
            SharesX = true,
            SharesY = true,
        };
    }

    public static Figure Statistics(PredictiveChecks checks) =>
        new(
            "checks",
            StatisticsCaption(checks),
            Columns: checks.Features.Count > 9 ? 4 : 3,
            RowHeight: 118,
            () => checks.Features.Select(feature => FeatureChart(feature.Key, feature.Value)),
            new("replicates", Palette.Sky, Mark.Area),
            new("the census", Palette.Ink, Mark.Line),
            new("the census, outside the central 95%", Palette.Red, Mark.Dashes)
        )
        {
            SharesY = true,
        };

    public static Figure Residuals(ResidualCheck residuals, CensusSummary census)
    {
        string lagUnit = residuals.LagUnit ?? "year";
        Chart ThroughTime()
        {
            var chart = new Chart("Year", "Residual (natural log)") { WholeX = true };
            return WithWhiskers(chart, census.Abundance.Times, residuals.ByCensus, dotSize: 4);
        }

        Chart ByLag()
        {
            double[] lags = [.. residuals.Autocorrelation.Median.Select((_, index) => index + 1.0)];
            var chart = new Chart($"Lag ({lagUnit}s)", "Autocorrelation") { WholeX = true };
            chart.Box(0.5, lags.Length + 0.5, -residuals.ChanceLimit, residuals.ChanceLimit, Palette.Pale);
            return WithWhiskers(chart, lags, residuals.Autocorrelation, dotSize: 7).YRange(-1, 1);
        }

        string mean = census.Data.Sites > 1 ? ", averaged over the trapped sites" : "";
        string caption =
            $"(a) Growth that the model did not expect{mean}, with 95% intervals. It should scatter about zero with "
            + $"no drift or rhythm. (b) Its correlation with itself some {lagUnit}s later. "
            + "Dots beyond the grey band point to a pattern that the model has missed.";
        return new("residuals", caption, Columns: 2, RowHeight: 200, () => [ThroughTime(), ByLag()]);
    }

    /// <summary>In log10, from series in natural logs.</summary>
    private static (double Bottom, double Top) CommonAxis(Replicates replicates)
    {
        double[] real = [.. replicates.Observed.Where(double.IsFinite).DefaultIfEmpty(0)];
        double[] all = [.. real, .. replicates.Examples.SelectMany(logs => logs).Where(double.IsFinite)];
        double low = Math.Max(all.Min(), real.Min() - MostReach);
        double high = Math.Min(all.Max(), real.Max() + MostReach);
        return ((low - AxisMargin) / LogOfTen, (high + AxisMargin) / LogOfTen);
    }

    private static string StatisticsCaption(PredictiveChecks checks)
    {
        Replicates runs = checks.Replicates;
        string reading =
            $"Features of the census among those of {runs.Count} replicates. p is the share of replicates at or above "
            + $"the census; below {Say.Number(Thresholds.CheckTail)} or above {Say.Number(1 - Thresholds.CheckTail)} "
            + "the model misses that feature.";
        string wildRuns =
            $"Of the replicates, {Words.Percent(runs.Exploded)} exploded (to 1,000 times the highest census) and "
            + $"{Words.Percent(runs.DiedOut)} died out (ending under a thousandth of the lowest); "
            + "they are counted with the rest.";
        return Say.Sentences([reading, wildRuns, .. checks.Features.Values.Select(WhereUndefined)]);
    }

    private static string WhereUndefined(Check check) =>
        check.Undefined > 0 ? $"In {check.Undefined} the {check.Label} does not exist." : "";

    private static Chart FeatureChart(string key, Check check)
    {
        string label = check switch
        {
            { Fails: true } => $"p = {Words.Fixed(check.PValue, 3)}",
            { CanFail: false } => "no test",
            _ => $"p = {Words.Fixed(check.PValue)}",
        };
        var chart = new Chart(UnitOf(key), "Replicates", $"{Words.Capital(check.Label)}, {label.Replace(' ', NoBreak)}")
        {
            HideY = true,
        };
        chart.Bars(check.Histogram, Palette.Sky);
        chart.Upright(
            check.Observed,
            check.Fails ? Palette.Red : Palette.Ink,
            2.5f,
            check.Fails ? Mark.Dashes : Mark.Line
        );
        return chart.YRange(0, Math.Max(0.01, 1.05 * check.Histogram.Shares.Max()));
    }

    /// <summary>A result of a later version may have a feature that this one lacks.</summary>
    private static string UnitOf(string key) =>
        CensusFeature.All.FirstOrDefault(one => one.Key == key)?.Unit ?? "Value";

    private static Chart WithWhiskers(Chart chart, double[] places, Bands bands, float dotSize)
    {
        foreach ((int i, double place) in places.Index())
        {
            chart.Line([place, place], [bands.Q025[i], bands.Q975[i]], Palette.Blue.WithAlpha(0.45), dotSize / 4);
        }

        return chart.Dots(places, bands.Median, Palette.Blue, dotSize).Across(0, Palette.Grey);
    }
}
