namespace VoleFit.Analyses;

/// <summary>How much computing an evidence test gets, for each scenario.</summary>
/// <param name="Pilot">The particles of the run that plans the tempering.</param>
/// <param name="Runs">The runs of the first round. Each later round doubles them.</param>
/// <param name="Particles">In each run.</param>
/// <param name="Rounds">The most rounds.</param>
/// <param name="WantedError">A larger Monte Carlo error earns more runs, even once the verdict is settled.</param>
internal sealed record ParticleBudget(int Pilot, int Runs, int Particles, int Rounds, double WantedError)
{
    public static ParticleBudget Full { get; } =
        new(Pilot: 2400, Runs: 16, Particles: 640, Rounds: 4, WantedError: 0.2);

    /// <summary>For each of a power analysis's many studies.</summary>
    public static ParticleBudget Light { get; } =
        new(Pilot: 520, Runs: 4, Particles: 160, Rounds: 2, WantedError: double.PositiveInfinity);
}
