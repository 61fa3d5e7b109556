using System.Numerics;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Models.AnnualAr;

/// <summary>At which periods a yearly series swings. Power is scaled so that white noise gives its variance.</summary>
internal static class Spectra
{
    private const int FewestFrequencies = 60;
    private const int MostFrequencies = 240;
    private const int Digits = 5;

    /// <summary>The sites' mean periodogram. Gaps add nothing.</summary>
    public static Spectrum Periodogram(Panel panel)
    {
        int count = Math.Clamp(2 * panel.Years, FewestFrequencies, MostFrequencies);
        double[] frequencies = [.. Enumerable.Range(1, count).Select(step => Math.Round(0.5 * step / count, Digits))];
        double[][] sites = [.. panel.LogAbundance().Chunk(panel.Censuses).Select(AboutMean)];
        int trapped = panel.Trapped;

        double MeanPower(double frequency) =>
            Words.Round(sites.Sum(site => SquaredTransform(site, frequency)) / trapped, Digits);

        return new(frequencies, Array.ConvertAll(frequencies, MeanPower), Model: null);
    }

    /// <summary>An autoregression's spectrum: variance / |1 − Σ alpha[j] e^(2πi j frequency)|².</summary>
    public static double Power(double[] alphas, double variance, double frequency)
    {
        Complex sum = 1;
        for (int lag = 1; lag <= alphas.Length; lag++)
        {
            sum -= Complex.FromPolarCoordinates(alphas[lag - 1], Math.Tau * frequency * lag);
        }

        return variance / (sum.Magnitude * sum.Magnitude);
    }

    private static double[] AboutMean(double[] logs)
    {
        double mean = Stats.KnownMean(logs);
        return Array.ConvertAll(logs, log => log - mean);
    }

    private static double SquaredTransform(double[] anomalies, double frequency)
    {
        Complex sum = Complex.Zero;
        for (int year = 0; year < anomalies.Length; year++)
        {
            if (!double.IsNaN(anomalies[year]))
            {
                sum += Complex.FromPolarCoordinates(anomalies[year], Math.Tau * frequency * year);
            }
        }

        return Math.Pow(sum.Magnitude, 2);
    }
}
