namespace VoleFit.Inference;

/// <summary>A reason why a posterior's draws cannot be trusted yet. <see cref="Convergence"/> has the limits.</summary>
internal abstract record ConvergenceFault;

/// <summary>Too few chains ran to judge whether they agree.</summary>
internal sealed record TooFewChains(int Chains) : ConvergenceFault;

/// <summary>These parameters' R-hat is not under its limit.</summary>
internal sealed record ChainsDisagree(IReadOnlyList<string> Parameters) : ConvergenceFault;

/// <summary>These parameters have too few effective draws, in the bulk or in the tails.</summary>
internal sealed record TooFewEffectiveDraws(IReadOnlyList<string> Parameters) : ConvergenceFault;

internal sealed record TooManyDivergences(int Divergences, int Draws) : ConvergenceFault;
