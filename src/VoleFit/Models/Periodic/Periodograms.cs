using System.Numerics;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Models.Periodic;

/// <summary>
/// At which periods a census swings. Each season is taken as a yearly series, and gaps add nothing. Power is scaled so
/// that white noise gives its variance.
/// </summary>
internal static class Periodograms
{
    private const int FewestFrequencies = 60;
    private const int MostFrequencies = 240;
    private const int Digits = 5;
    private const int DrawsOfModel = 500;

    /// <summary>The mean of the sites' own periodograms.</summary>
    public static Spectrum OfSites(Panel panel) => Of(panel, Anomalies.Of(panel));

    /// <summary>The periodogram of the sites' mean.</summary>
    public static Spectrum OfRegion(Panel panel) => Of(panel, Anomalies.Regional(Anomalies.Of(panel), panel.Censuses));

    /// <summary>Adds a model's spectrum, which <paramref name="spectrumOf"/> gives for one draw's parameters.</summary>
    public static Spectrum With(
        this Spectrum census,
        IReadOnlyList<Snapshot> draws,
        Func<double[], double[]> spectrumOf
    )
    {
        double[][] spectra = Array.ConvertAll(Stats.Thin(draws, DrawsOfModel), draw => spectrumOf(draw.Parameters));
        double[] PowersAt(int frequency) => Array.ConvertAll(spectra, spectrum => spectrum[frequency]);

        return census with
        {
            Model = Bands.Of(census.Frequencies.Length, PowersAt),
        };
    }

    private static Spectrum Of(Panel panel, double[] anomalies)
    {
        int count = Math.Clamp(2 * panel.Years, FewestFrequencies, MostFrequencies);
        double[] frequencies = [.. Enumerable.Range(1, count).Select(step => Math.Round(0.5 * step / count, Digits))];
        double[][] yearly = [.. anomalies.Chunk(panel.Censuses).SelectMany(series => BySeason(series, panel.PerYear))];
        int known = anomalies.Count(double.IsFinite);

        double MeanPower(double frequency) =>
            Words.Round(yearly.Sum(series => SquaredTransform(series, frequency)) / known, Digits);

        return new(frequencies, Array.ConvertAll(frequencies, MeanPower), Model: null);
    }

    private static IEnumerable<double[]> BySeason(double[] series, int seasons)
    {
        for (int season = 0; season < seasons; season++)
        {
            yield return [.. series.Where((_, census) => census % seasons == season)];
        }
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
