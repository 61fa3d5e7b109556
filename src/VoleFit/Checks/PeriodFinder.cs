using System.Runtime.CompilerServices;
using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Checks;

/// <summary>Finds the highest peak of a site's periodogram, among periods from 2 to 30 years.</summary>
internal sealed class PeriodFinder
{
    private const int LongestPeriod = 30;

    /// <summary>A series with less power than this at every period is flat.</summary>
    private const double LeastPower = 1e-12;

    private readonly Wave[] waves;

    public PeriodFinder(Panel panel)
    {
        // The frequencies are half a turn apart over the longest period.
        int longest = Math.Min(panel.Years, LongestPeriod);
        IEnumerable<int> halfTurns = Enumerable.Range(2, Math.Max(0, longest - 1));
        waves = [.. halfTurns.Select(count => WaveOf(panel, 2.0 * longest / count))];
    }

    /// <summary>In years, or NaN for a flat series. Gaps add nothing.</summary>
    /// <param name="anomalies">One site's log abundance in each slot, less its seasonal means.</param>
    /// <param name="scratch">As long as the series.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double DominantPeriod(ReadOnlySpan<double> anomalies, Span<double> scratch)
    {
        for (int slot = 0; slot < scratch.Length; slot++)
        {
            scratch[slot] = double.IsNaN(anomalies[slot]) ? 0 : anomalies[slot];
        }

        double highest = LeastPower;
        double dominant = double.NaN;
        foreach (Wave wave in waves)
        {
            double cosine = Stats.Dot(scratch, wave.Cosines);
            double sine = Stats.Dot(scratch, wave.Sines);
            double power = (cosine * cosine) + (sine * sine);
            if (power > highest)
            {
                highest = power;
                dominant = wave.Period;
            }
        }

        return dominant;
    }

    private static Wave WaveOf(Panel panel, double period)
    {
        int slots = panel.Years * panel.PerYear;
        var wave = new Wave(period, new double[slots], new double[slots]);
        for (int slot = 0; slot < slots; slot++)
        {
            double angle = Math.Tau * slot / panel.PerYear / period;
            wave.Cosines[slot] = Math.Cos(angle);
            wave.Sines[slot] = Math.Sin(angle);
        }

        return wave;
    }

    private sealed record Wave(double Period, double[] Cosines, double[] Sines);
}
