namespace VoleFit.Inference;

/// <summary>One draw with its latent states. Only some draws keep them.</summary>
internal sealed record Snapshot(double[] Parameters, float[] States);
