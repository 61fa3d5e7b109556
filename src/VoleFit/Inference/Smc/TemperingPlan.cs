namespace VoleFit.Inference;

/// <summary>The way from the prior to the posterior, as a pilot run found it.</summary>
internal sealed record TemperingPlan(IReadOnlyList<TemperingStage> Stages);

/// <summary>A power of the likelihood, with the proposal and the number of moves that suit it.</summary>
internal sealed record TemperingStage(double Power, GaussianMixture Proposal, int Moves);
