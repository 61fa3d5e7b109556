using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>The growth that a model did not expect, by year. It should have no pattern.</summary>
internal static class Residuals
{
    private const int MostLags = 6;

    /// <summary>With this few residuals, chance already allows almost any correlation.</summary>
    private const int LeastResiduals = 4;

    public static ResidualCheck Check(IFittedModel model, IReadOnlyList<Snapshot> draws, Work work)
    {
        Panel panel = model.Panel;
        Lags lags = LagsFor(panel);
        double[][] series = work.Map(draws.Count, i => CensusStatistics.OverSites(panel, model.Residuals(draws[i])));
        double[][] correlations = work.Map(draws.Count, i => Autocorrelations(panel.BySlot(series[i]), lags));
        int known = panel.BySlot(series[0]).Count(double.IsFinite);
        double chanceLimit = Thresholds.ChanceDeviations / Math.Sqrt(Math.Max(LeastResiduals, known));
        return new(BandsOf(series, panel.Censuses), BandsOf(correlations, lags.Count), chanceLimit, lags.Unit);
    }

    /// <summary>Whole years, up to a third of the census's length. Dated censuses go by months.</summary>
    private static Lags LagsFor(Panel panel) =>
        panel.Schedule == Schedule.Dated
            ? new(MostLags, SlotsEach: 1, Unit: "month")
            : new(Math.Clamp(panel.Years / 3, 1, MostLags), SlotsEach: panel.PerYear, Unit: null);

    private static double[] Autocorrelations(double[] residuals, Lags lags)
    {
        // Each season on its own scale, or the noisier one would set the correlation and chance would allow more.
        double[] scaled = [.. residuals];
        for (int season = 0; season < lags.SlotsEach; season++)
        {
            ScaleToUnitLength(scaled, season, lags.SlotsEach);
        }

        var correlations = new double[lags.Count];
        for (int lag = 1; lag <= lags.Count; lag++)
        {
            correlations[lag - 1] = Stats.Correlation(scaled, scaled.AsSpan(lag * lags.SlotsEach));
        }

        return correlations;
    }

    private static void ScaleToUnitLength(double[] residuals, int season, int seasons)
    {
        double squares = 0;
        for (int slot = season; slot < residuals.Length; slot += seasons)
        {
            squares += double.IsNaN(residuals[slot]) ? 0 : residuals[slot] * residuals[slot];
        }

        for (int slot = season; slot < residuals.Length; slot += seasons)
        {
            residuals[slot] /= Math.Sqrt(squares);
        }
    }

    private static Bands BandsOf(double[][] byDraw, int count)
    {
        double[] DrawsAt(int place) => Array.ConvertAll(byDraw, draw => draw[place]);
        return Bands.Of(count, DrawsAt);
    }

    /// <summary>The unit is named only if it is not the year.</summary>
    private sealed record Lags(int Count, int SlotsEach, string? Unit);
}
