namespace VoleFit.Benchmarks;

/// <summary>The bulk effective draws of a fit's worst parameter, and the processor time that they took.</summary>
internal sealed record DrawRate(double EffectiveDraws, double CpuSeconds)
{
    public double PerSecond => EffectiveDraws / CpuSeconds;

    public override string ToString() => $"{EffectiveDraws:F0} effective draws in {CpuSeconds:F2} s";
}
