using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;

namespace VoleFit.Models.SineLogistic;

/// <summary>A dated panel as each site's run of censuses, and the intervals between them.</summary>
internal sealed class DatedSeries
{
    private readonly DateOnly[] dates;
    private readonly IReadOnlyList<DateRange> excluded;

    public DatedSeries(Panel panel, Options options)
    {
        Panel = panel;
        dates = DatesOf(panel);
        excluded = options.ExcludedPeriods;
        Sites = [.. Enumerable.Range(0, panel.Sites.Length).Select(TrappedCells)];
        Consecutive = [.. Sites.SelectMany(cells => cells.Zip(cells.Skip(1), Between))];
        Usual = Consecutive.Length > 0 ? Stats.Median(Consecutive.Select(interval => interval.Years)) : double.NaN;
    }

    public Panel Panel { get; }

    /// <summary>Each site's trapped cells.</summary>
    public int[][] Sites { get; }

    /// <summary>From each trapped census to its site's next, site after site.</summary>
    public Interval[] Consecutive { get; }

    /// <summary>The median interval, in years.</summary>
    public double Usual { get; }

    public static DateOnly[] DatesOf(Panel panel)
    {
        if (panel.Dates is null)
        {
            throw new ArgumentException("The censuses are not dated.", nameof(panel));
        }

        return panel.Dates;
    }

    public DateOnly Date(int cell) => dates[cell % Panel.Censuses];

    public double YearsBetween(int fromCell, int toCell) => Calendar.YearsBetween(Date(fromCell), Date(toCell));

    public double Density(int cell) => Panel.Values[cell] / Panel.Efforts[cell];

    public bool IsExcluded(int cell) => TouchesExcluded(cell, cell);

    /// <summary>
    /// Intervals of about this length, end to end. A census with no partner within a quarter of it is passed over.
    /// </summary>
    public IEnumerable<Interval> Every(double years) => Sites.SelectMany(cells => Every(years, cells));

    private IEnumerable<Interval> Every(double years, int[] cells)
    {
        int start = 0;
        while (start < cells.Length - 1)
        {
            int from = cells[start];
            double Miss(int end) => Math.Abs(YearsBetween(from, cells[end]) - years);

            int nearest = Enumerable.Range(start + 1, cells.Length - start - 1).MinBy(Miss);
            if (Miss(nearest) <= years / 4)
            {
                yield return Between(from, cells[nearest]);
                start = nearest;
            }
            else
            {
                start++;
            }
        }
    }

    private int[] TrappedCells(int site) =>
        [.. Enumerable.Range(site * Panel.Censuses, Panel.Censuses).Where(IsTrapped)];

    private bool IsTrapped(int cell) => Panel.Values[cell] >= 0;

    private Interval Between(int from, int to)
    {
        double place = Calendar.PlaceInYear(Date(from));
        return new(from, to, YearsBetween(from, to), place, RemovedBetween(from, to), TouchesExcluded(from, to));
    }

    private bool TouchesExcluded(int from, int to) => excluded.Any(period => period.Touches(Date(from), Date(to)));

    /// <summary>
    /// Each removal is put in the units of the next trapped census, which would have counted those animals.
    /// </summary>
    private double RemovedBetween(int from, int to)
    {
        if (Panel.Removed is null)
        {
            return 0;
        }

        double removed = 0;
        int nextTrapped = to;
        for (int cell = to - 1; cell >= from; cell--)
        {
            removed += Panel.Removed[cell] / Panel.Efforts[nextTrapped];
            if (IsTrapped(cell))
            {
                nextTrapped = cell;
            }
        }

        return removed;
    }
}
