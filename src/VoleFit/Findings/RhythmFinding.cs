namespace VoleFit.Findings;

/// <summary>How a run without noise varies from step to step. For a steady state, each part is null.</summary>
internal sealed record RhythmFinding(double? Period, double? DominantPeriod, double? Amplitude)
{
    /// <summary>A standard deviation of log10 abundance up to this is what is left of a transient.</summary>
    private const double NegligibleAmplitude = 1e-6;

    private const double SteadyPeriod = 1;

    public static RhythmFinding Of(double? period, double? dominantPeriod, double? amplitude) =>
        new(Above(SteadyPeriod, period), Above(SteadyPeriod, dominantPeriod), Above(NegligibleAmplitude, amplitude));

    private static double? Above(double limit, double? value) => value > limit ? value : null;
}
