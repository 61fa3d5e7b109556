using VoleFit.Dynamics;
using VoleFit.Inference;

namespace VoleFit.Models.VoleWeasel;

/// <summary>
/// Many vole-weasel runs without noise, one a lane. Several blocks of lanes go through each stage together, so that the
/// processor always has independent work.
/// </summary>
internal static class LaneRuns<T>
    where T : unmanaged, ILanes<T>
{
    public static Orbit[] Of(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs)
    {
        GrowingOrbit[] orbits = [.. runs.Select(run => new GrowingOrbit((VoleWeasel)run.Skeleton, run.Start))];
        List<LaneBlock<T>> running = [.. orbits.Chunk(T.Count).Select(some => new LaneBlock<T>(some))];
        var years = new LaneYear<T>[running.Count];
        while (running.Count > 0)
        {
            for (int i = 0; i < running.Count; i++)
            {
                years[i] = running[i].YearUnderWay();
            }

            LaneYear<T>.Advance(years.AsSpan(0, running.Count));
            foreach (LaneBlock<T> block in running)
            {
                block.CloseYearIfOver();
            }

            running.RemoveAll(block => block.IsDone);
        }

        return Array.ConvertAll(orbits, orbit => orbit.ToOrbit());
    }
}
