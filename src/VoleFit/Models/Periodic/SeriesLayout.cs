namespace VoleFit.Models.Periodic;

/// <summary>The equations of the region or of the sites, and the places of their parameters in a draw.</summary>
/// <param name="Coefficients">Their slopes.</param>
/// <param name="FirstCoefficient">The place of the first.</param>
/// <param name="FirstNoise">The place of the first phase's noise.</param>
/// <param name="InitialSd">The standard deviation of the first states, which have no past.</param>
internal sealed record SeriesLayout(
    IReadOnlyList<Coefficient> Coefficients,
    int FirstCoefficient,
    int FirstNoise,
    double InitialSd
)
{
    /// <summary>The longest lag, in steps.</summary>
    public int Order { get; } = Coefficients.Max(coefficient => coefficient.Lag);

    public int Coefficient(int index) => FirstCoefficient + index;

    public int Noise(int phase) => FirstNoise + phase;
}
