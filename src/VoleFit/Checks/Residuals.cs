using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>The growth that a model did not expect, by year. It should have no pattern.</summary>
internal static class Residuals
{
    public static ResidualCheck Check(IFittedModel model, IReadOnlyList<Snapshot> draws, Work work)
    {
        Panel panel = model.Panel;
        (int year, int lags) = panel.Dates is null ? (panel.PerYear, Math.Clamp(panel.Years / 3, 1, 6)) : (1, 6);
        double[][] series = work.Map(draws.Count, i => CensusStatistics.OverSites(panel, model.Residuals(draws[i])));
        double[][] correlations = work.Map(draws.Count, i =>
        {
            // Each season on its own scale, or the noisier one would set the correlation and chance would allow more.
            double[] scaled = [.. panel.BySlot(series[i])];
            for (int season = 0; season < year; season++)
            {
                double squares = 0;
                for (int k = season; k < scaled.Length; k += year)
                {
                    squares += double.IsNaN(scaled[k]) ? 0 : scaled[k] * scaled[k];
                }

                for (int k = season; k < scaled.Length; k += year)
                {
                    scaled[k] /= Math.Sqrt(squares);
                }
            }

            return Enumerable.Range(1, lags).Select(lag => Stats.Correlation(scaled, scaled.AsSpan(lag * year))).ToArray();
        });
        return new(
            Bands.Of(panel.Censuses, k => Array.ConvertAll(series, draw => draw[k])),
            Bands.Of(lags, lag => Array.ConvertAll(correlations, draw => draw[lag])),
            1.96 / Math.Sqrt(Math.Max(4, panel.BySlot(series[0]).Count(double.IsFinite))), panel.Dates is null ? null : "month");
    }
}
