using VoleFit.Dynamics;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>A sweep's figures and what continuation found in it, for its own report or for a replication's.</summary>
internal static class MapSection
{
    private const int RangeDecimals = 4;

    private static IEnumerable<int> Periods => Enumerable.Range(1, Continuation.LongestCycle);

    public static IEnumerable<Block> Blocks(string model, SweepMap map)
    {
        ContinuedPlane? plane = ContinuedPlane.Of(model, map);
        List<Block> blocks = [.. new SweepFigures(map, plane).All()];
        if (plane is not null)
        {
            blocks.Add(StableRanges(plane));
        }

        return blocks;
    }

    /// <summary>Empty if no cycles were continued.</summary>
    public static string Methods(string model, SweepMap map)
    {
        if (ContinuedPlane.Of(model, map) is not { } plane)
        {
            return "";
        }

        return $"Cycles of one to five years were found by Newton's method on seven slices of {plane.First}, and their "
            + "bifurcations followed through the plane by pseudo-arclength continuation. "
            + "A region that meets no slice is not drawn.";
    }

    private static Table StableRanges(ContinuedPlane plane)
    {
        static string[] Row(IGrouping<double, Tongue> slice) =>
            [Say.Number(slice.Key), .. Periods.Select(period => RangesOf(period, slice))];

        string caption =
            $"The ranges of {plane.Second} on which continuation finds each cycle stable. "
            + "bifurcations.csv has the curves.";
        string[] header = [plane.First, .. Periods.Select(period => period == 1 ? "Annual" : $"{period}-year")];
        IEnumerable<IGrouping<double, Tongue>> slices = plane.Found.Tongues.GroupBy(tongue => tongue.First);
        return new(caption, header, [.. slices.Select(Row)], TextColumns: header.Length);
    }

    private static string RangesOf(int period, IEnumerable<Tongue> slice)
    {
        static string Range(Tongue tongue) =>
            $"{Say.Fixed(tongue.From, RangeDecimals)}–{Say.Fixed(tongue.To, RangeDecimals)}";

        IEnumerable<Tongue> ofPeriod = slice.Where(tongue => tongue.Period == period);
        IEnumerable<string> ranges = ofPeriod.OrderBy(tongue => tongue.From).Select(Range);
        return string.Join(", ", ranges.DefaultIfEmpty(Say.Missing));
    }
}
