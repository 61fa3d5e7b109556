using System.Numerics;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.AnnualAr;

/// <summary>How many years back a yearly series remembers, and at which periods it swings.</summary>
internal static class LagStructure
{
    /// <summary>
    /// Every order on the same years, so that their AICc can be compared. The partial rate correlation (Berryman and
    /// Turchin 2001) at a lag is that of the growth rate with abundance then, given the nearer lags.
    /// </summary>
    public static OrderFit[]? Orders(Panel panel, int chosen, IReadOnlyList<CovariateTerm> covariates)
    {
        for (int most = Math.Max(chosen, Math.Clamp(panel.Years / 5, 2, 6)); most > 0; most--)
        {
            List<Case> cases = LaggedCases.Of(panel, most, _ => true, covariates);
            Regression?[] fits = [.. Enumerable.Range(0, most + 1).Select(order => Regression.Fit(
                [.. cases.Select(c => c with { Response = c.Response - (order > 0 ? c.Predictors[0] : 0), Predictors = [.. c.Predictors[..order], .. c.Predictors[most..]] })]))];
            if (fits.All(fit => fit is { Freedom: > 3, SumOfSquares: > 0 }))
            {
                return [.. fits.Select((fit, order) => new OrderFit(order, fit!.Aicc(), order == 0 ? null
                    : fit.Slopes[order - 1] / double.Hypot(fit.Slopes[order - 1], fit.Se(order - 1) * Math.Sqrt(fit.Freedom))))];
            }
        }

        return null;
    }

    /// <summary>The sites' mean periodogram, scaled so that white noise gives its variance. Gaps add nothing.</summary>
    public static Spectrum Periodogram(Panel panel)
    {
        int points = Math.Clamp(2 * panel.Years, 60, 240);
        double[] frequencies = [.. Enumerable.Range(1, points).Select(j => Math.Round(0.5 * j / points, 5))];
        (int Year, double Anomaly)[][] sites = [.. panel.LogAbundance().Chunk(panel.Censuses).Select(site => (Logs: site, Mean: Stats.KnownMean(site)))
            .Select(site => site.Logs.Select((log, year) => (year, log - site.Mean)).Where(one => !double.IsNaN(one.Item2)).ToArray())];
        return new(frequencies, Array.ConvertAll(frequencies, frequency => Words.Round(sites.Sum(site =>
            Math.Pow(site.Aggregate(Complex.Zero, (sum, one) => sum + Complex.FromPolarCoordinates(one.Anomaly, Math.Tau * frequency * one.Year)).Magnitude, 2)) / panel.Trapped, 5)), null);
    }

    /// <summary>An autoregression's spectrum on the same scale.</summary>
    public static double Power(double[] alphas, double variance, double frequency)
    {
        Complex sum = 1;
        for (int lag = 1; lag <= alphas.Length; lag++)
        {
            sum -= Complex.FromPolarCoordinates(alphas[lag - 1], Math.Tau * frequency * lag);
        }

        return variance / (sum.Magnitude * sum.Magnitude);
    }
}
