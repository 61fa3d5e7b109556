using VoleFit.Dynamics;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One run of a sweep. <c>Settled</c> has its last abundances, and a number that it lacks is NaN.</summary>
internal sealed record SweepRun(int Number, string Outcome, double DominantPeriod, double Amplitude, double[] Settled)
{
    public static SweepRun Of(int number, Orbit orbit, int mostSettled)
    {
        Behaviour behaviour = orbit.Skeleton.Describe(orbit);
        int oneTurn = Math.Min(orbit.Skeleton.Settled, behaviour.Period ?? mostSettled);
        int kept = behaviour.Amplitude is null ? 0 : Math.Min(mostSettled, oneTurn);
        return new(
            number,
            behaviour.Outcome.Name,
            Words.Round(behaviour.DominantPeriod ?? double.NaN, 5),
            Math.Round(behaviour.Amplitude ?? double.NaN, 5),
            [.. Enumerable.Range(orbit.Length - kept, kept).Select(year => Words.Round(orbit.Abundance(year), 4))]
        );
    }

    /// <summary>Outcomes are numbered in order of first appearance, so that merged shards match a single run.</summary>
    public static SweepRuns Gather(
        IReadOnlyList<Axis> axes,
        IReadOnlyList<string> labels,
        IReadOnlyList<double[]> starts,
        SweepRun[] runs
    )
    {
        List<string> names = [.. runs.Select(run => run.Outcome).Distinct()];
        return new(
            axes,
            labels,
            starts,
            names,
            Runs: Array.ConvertAll(runs, run => (double)run.Number),
            Outcome: Array.ConvertAll(runs, run => (double)names.IndexOf(run.Outcome)),
            DominantPeriod: Array.ConvertAll(runs, run => run.DominantPeriod),
            Amplitude: Array.ConvertAll(runs, run => run.Amplitude),
            Settled: axes.Count > 1 ? null : Array.ConvertAll(runs, run => run.Settled)
        );
    }

    /// <summary>The reverse of <see cref="Gather"/>.</summary>
    public static IEnumerable<SweepRun> EachOf(SweepRuns sweep)
    {
        foreach ((int index, double number) in sweep.Runs.Index())
        {
            string outcome = sweep.Names[(int)sweep.Outcome[index]];
            yield return new(
                (int)number,
                outcome,
                sweep.DominantPeriod[index],
                sweep.Amplitude[index],
                sweep.Settled?[index] ?? []
            );
        }
    }
}
