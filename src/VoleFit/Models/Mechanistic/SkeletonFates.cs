using VoleFit.Dynamics;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic;

/// <summary>What the skeleton does under a fit's draws, onward from where the population ended.</summary>
internal static class SkeletonFates
{
    /// <summary>A model may run these together, in vector lanes.</summary>
    private const int DrawsPerBatch = 40;

    private const int LyapunovYears = 400;

    public static SkeletonFate[] Of(MechanisticFit fit, IReadOnlyList<Snapshot> draws, Work work)
    {
        Snapshot[][] batches = [.. Stats.Thin(draws, Thresholds.ClassifiedDraws).Chunk(DrawsPerBatch)];
        SkeletonFate[][] fates = work.Map(batches.Length, i => OfBatch(fit, batches[i]), "classifying the skeleton");
        return [.. fates.SelectMany(batch => batch)];
    }

    public static SkeletonFate Of(Orbit orbit)
    {
        Behaviour behaviour = orbit.Skeleton.Describe(orbit);
        if (orbit.EndedEarly || behaviour.Outcome.Dwindles)
        {
            return new(Regime.DiesOut, DominantPeriod: null);
        }

        int? period = behaviour.Outcome.Period;
        if (period == 1)
        {
            return new(Regime.Stable, DominantPeriod: null);
        }

        // A run that never repeats is still cyclic, unless its neighbours draw away from it.
        bool isChaotic = period is null && orbit.Lyapunov(LyapunovYears) > Orbit.Neutral;
        return new(isChaotic ? Regime.Chaotic : Regime.Cyclic, behaviour.DominantPeriod);
    }

    private static SkeletonFate[] OfBatch(MechanisticFit fit, Snapshot[] draws)
    {
        List<(Skeleton Skeleton, double[] Start)> runs = [];
        foreach (Snapshot draw in draws)
        {
            Process process = fit.At(draw.Parameters).Process;
            runs.Add((process, PathLayout.LastState(draw, process)));
        }

        return Array.ConvertAll(fit.Model.Run(runs), Of);
    }
}
