using VoleFit.Inference;

namespace VoleFit.Models;

/// <summary>How to run the chains of a fit. If <c>Draws</c> is given, each has exactly that many.</summary>
internal sealed record SamplingPlan(int Chains, int? Draws, RandomStream Random, Work Work)
{
    public SampledFit Sample(IFittedModel model) => new(model, model.Sample(Chains, Draws, Random, Work));
}
