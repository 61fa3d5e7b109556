using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models.Mechanistic;

/// <summary>A process with its noise, and how it is seen.</summary>
/// <param name="Process">The mechanism.</param>
/// <param name="Sigma">The standard deviation of log abundance that a year adds.</param>
/// <param name="LogScale">Added to log abundance in the model's units, it gives that in the census's.</param>
/// <param name="Observation">How a census arises from abundance.</param>
/// <param name="ObservationScale">How far a census scatters.</param>
/// <param name="Cells">One for each step of the <see cref="Timeline"/>.</param>
internal sealed record NoisyProcess(
    Process Process,
    double Sigma,
    double LogScale,
    Observation Observation,
    double ObservationScale,
    Cell[] Cells
)
{
    /// <summary>Keeps the densities finite where there is no noise.</summary>
    private const double LeastNoiseSd = 1e-9;

    /// <summary>
    /// For each step, slopes on the log states that favour particles which suit later censuses. Each favour is taken
    /// back at the next step, so the likelihood stays unbiased (the twisted filter of Guarniero, Johansen and Lee
    /// 2017).
    /// </summary>
    public double[][]? Tilts { get; init; }

    public double NoiseSd(YearPart part) => Math.Max(Process.NoiseSd(Sigma, part), LeastNoiseSd);

    /// <summary>Empty where there is no tilt, as in the steps before the census.</summary>
    public ReadOnlySpan<double> TiltAt(int step) => step >= 0 ? Tilts?[step] : null;

    /// <summary>A filter in the widest lanes that the processor has.</summary>
    public IFilter Filter(int particles, RandomStream random, FilterMemory memory = FilterMemory.LastStep) =>
        EightLanes.IsFast
            ? new ParticleFilter<EightLanes>(this, particles, random, memory)
            : new ParticleFilter<NativeLanes>(this, particles, random, memory);
}
