using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

/// <summary>From one census of a site to a later one. <c>Removed</c> is per unit of effort.</summary>
internal readonly record struct Interval(int From, int To, double Years, double Place, double Removed, bool Excluded);

/// <summary>A dated panel as each site's run of censuses.</summary>
internal sealed class DatedSeries
{
    private readonly DateRange[] excluded;

    public DatedSeries(Panel panel, Options options)
    {
        (Panel, excluded) = (panel, [.. (options.Exclude ?? []).Select(DateRange.Parse)]);
        Sites = [.. panel.Sites.Select((_, site) => Enumerable.Range(site * panel.Censuses, panel.Censuses).Where(cell => panel.Values[cell] >= 0).ToArray())];
        Consecutive = [.. Sites.SelectMany(cells => cells.Zip(cells.Skip(1), Between))];
        Usual = Consecutive.Length > 0 ? Stats.Median(Consecutive.Select(interval => interval.Years)) : double.NaN;
    }

    public Panel Panel { get; }

    /// <summary>Each site's trapped cells.</summary>
    public int[][] Sites { get; }

    public Interval[] Consecutive { get; }

    /// <summary>The median interval, in years.</summary>
    public double Usual { get; }

    public DateOnly Date(int cell) => Panel.Dates![cell % Panel.Censuses];

    public double Density(int cell) => Panel.Values[cell] / Panel.Efforts[cell];

    public bool IsExcluded(int cell) => excluded.Any(period => period.Touches(Date(cell), Date(cell)));

    /// <summary>Intervals of about this length, end to end. A census with no partner within a quarter of it is passed over.</summary>
    public IEnumerable<Interval> Every(double years)
    {
        foreach (int[] cells in Sites)
        {
            for (int i = 0; i < cells.Length - 1;)
            {
                int from = cells[i];
                double Miss(int j) => Math.Abs(Calendar.YearsBetween(Date(from), Date(cells[j])) - years);
                int next = Enumerable.Range(i + 1, cells.Length - i - 1).MinBy(Miss);
                if (Miss(next) <= years / 4)
                {
                    yield return Between(from, cells[next]);
                }

                i = Miss(next) <= years / 4 ? next : i + 1;
            }
        }
    }

    /// <summary>The share of the year from the first to the last of these places, going round the shorter way.</summary>
    public static double Coverage(IEnumerable<double> places)
    {
        double[] sorted = Stats.Sorted(places);
        return sorted.Length == 0 ? 0 : 1 - sorted.Zip([.. sorted[1..], sorted[0] + 1], (a, b) => b - a).Max();
    }

    private Interval Between(int from, int to)
    {
        double removed = 0;
        for (int cell = to - 1, next = to; Panel.Removed is not null && cell >= from; next = Panel.Values[cell] >= 0 ? cell : next, cell--)
        {
            removed += Panel.Removed[cell] / Panel.Efforts[next];
        }

        return new(from, to, Calendar.YearsBetween(Date(from), Date(to)), Calendar.PlaceInYear(Date(from)), removed, excluded.Any(period => period.Touches(Date(from), Date(to))));
    }
}
