using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;

namespace VoleFit.Models;

/// <summary>A fit to the censuses before a year. The two halves of its draws are independent.</summary>
internal sealed record PastFit(IFittedModel Model, IReadOnlyList<Snapshot> Draws)
{
    private const int Chains = 2;
    private const int DrawsOfOneSite = 500;
    private const int DrawsOfSeveralSites = 250;

    /// <summary>A short fit of its own, for a model that cannot carry one year's fit on to the next.</summary>
    public static PastFit Afresh(
        IFittable model,
        IReadOnlyList<Panel> panels,
        Options options,
        int year,
        RandomStream random,
        Work work
    )
    {
        Panel[] before = [.. panels.Select(panel => panel.Between(panel.FirstYear, year))];
        int draws = before[0].Sites.Length > 1 ? DrawsOfSeveralSites : DrawsOfOneSite;
        Ensemble past = model.Sample(before, options, new(Chains, draws, random, work)).Weighed;
        return new(past.Model, past.Draws);
    }
}
