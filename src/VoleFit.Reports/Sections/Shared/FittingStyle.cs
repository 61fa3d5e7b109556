namespace VoleFit.Reports.Sections;

/// <summary>What a report says of the way in which one kind of model is fitted.</summary>
internal sealed record FittingStyle
{
    public static FittingStyle Hamiltonian { get; } =
        new()
        {
            Sampler = "Hamiltonian Monte Carlo",
            CanDiverge = true,
            TriesLeastSquares = true,
        };

    public static FittingStyle Particles { get; } =
        new()
        {
            Sampler = "particle-marginal Metropolis–Hastings",
            Preparation =
                "Each run found the posterior independently by SMC² (Chopin et al. 2013), with a guided particle "
                + "filter for the likelihood.",
        };

    public required string Sampler { get; init; }

    /// <summary>A sentence on what came before the chains, if anything did.</summary>
    public string Preparation { get; init; } = "";

    public bool CanDiverge { get; init; }

    public bool TriesLeastSquares { get; init; }
}
