using VoleFit.Inference;

namespace VoleFit.Models;

/// <summary>Draws with their states, and the model that can run them: all that checks and forecasts need.</summary>
internal sealed record Ensemble(IFittedModel Model, IReadOnlyList<Snapshot> Draws);

/// <summary>A fit of a model that adds coefficients to another, and its probability against that one.</summary>
internal sealed record LargerFit(SampledFit Fit, double Weight)
{
    /// <summary>As many items as the smaller fit has, with each fit's share of them as its weight.</summary>
    public T[] Mix<T>(IReadOnlyList<T> ofSmaller, IReadOnlyList<T> ofLarger)
    {
        int total = Math.Min(ofSmaller.Count, ofLarger.Count);
        int fromLarger = (int)Math.Round(Weight * total);
        return [.. Stats.Thin(ofSmaller, total - fromLarger), .. Stats.Thin(ofLarger, fromLarger)];
    }

    /// <summary>
    /// The smaller model is the larger with its added coefficients at zero, so the larger can run the draws of both.
    /// Each half of the draws is mixed on its own, so that the halves still come from different chains.
    /// </summary>
    public Ensemble MixedWith(SampledFit smaller)
    {
        List<string> smallerNames = [.. smaller.Model.Names];
        int[] sources = [.. Fit.Model.Names.Select(name => smallerNames.IndexOf(name))];

        Snapshot Widened(Snapshot draw)
        {
            double[] parameters = Array.ConvertAll(sources, source => source < 0 ? 0 : draw.Parameters[source]);
            return draw with { Parameters = parameters };
        }

        Snapshot[] widened = [.. smaller.Posterior.Snapshots.Select(Widened)];
        Snapshot[] own = [.. Fit.Posterior.Snapshots];
        Snapshot[] firstHalf = Mix(widened[..(widened.Length / 2)], own[..(own.Length / 2)]);
        Snapshot[] secondHalf = Mix(widened[(widened.Length / 2)..], own[(own.Length / 2)..]);
        return new(Fit.Model, [.. firstHalf, .. secondHalf]);
    }
}
