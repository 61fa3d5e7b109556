using ScottPlot;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Charts whose axes are a sweep's, and the tiles that colour its cells.</summary>
internal sealed class GridCharts(IReadOnlyList<Axis> axes, IReadOnlyList<SweepCell> cells)
{
    /// <summary>Of the only cell, on an axis that has one value.</summary>
    private const double LoneHalfWidth = 0.5;

    /// <summary>An empty chart, with the sweep's first axis across.</summary>
    public Chart Along(string upLabel, bool logY = false, string title = "")
    {
        Extent across = Whole(axes[0]);
        return new Chart(Label(axes[0]), upLabel, title) { LogY = logY }.XRange(across.Low, across.High);
    }

    /// <summary>A chart of two axes, with each cell divided among its colours.</summary>
    public Chart Map(Func<SweepCell, IEnumerable<Color>> coloursOf, string title = "")
    {
        Extent up = Whole(axes[1]);
        return Fill(Along(Label(axes[1]), title: title).YRange(up.Low, up.High), coloursOf);
    }

    /// <summary>With only one axis, each cell is a column that reaches from 0 to 1.</summary>
    public Chart Fill(Chart chart, Func<SweepCell, IEnumerable<Color>> coloursOf) =>
        chart.Tiles([.. cells.SelectMany(cell => Tiles(cell, coloursOf(cell)))]);

    private static string Label(Axis axis) => $"{axis.Name}: {axis.Meaning.Split(';')[0]}";

    private static Extent Whole(Axis axis) => new(Edges(axis, axis.Values[0]).Low, Edges(axis, axis.Values[^1]).High);

    /// <summary>A cell reaches halfway to each neighbour, and at an end as far outward as inward.</summary>
    private static Extent Edges(Axis axis, double value)
    {
        int place = Array.BinarySearch(axis.Values, value);
        return new(value - HalfGapBefore(axis.Values, place), value + HalfGapBefore(axis.Values, place + 1));
    }

    private static double HalfGapBefore(double[] values, int place)
    {
        if (values.Length == 1)
        {
            return LoneHalfWidth;
        }

        int upper = Math.Clamp(place, 1, values.Length - 1);
        return (values[upper] - values[upper - 1]) / 2;
    }

    /// <summary>From bottom to top, each colour has its share of the cell's height.</summary>
    private IEnumerable<(CoordinateRect Place, Color Colour)> Tiles(SweepCell cell, IEnumerable<Color> colours)
    {
        Extent across = Edges(axes[0], cell.At[0]);
        Extent up = axes.Count > 1 ? Edges(axes[1], cell.At[1]) : new(0, 1);
        Dictionary<Color, int> counts = colours.CountBy(colour => colour).ToDictionary();
        double heightOfOne = up.Length / counts.Values.Sum();
        double bottom = up.Low;
        foreach (Color colour in counts.Keys.OrderBy(colour => colour.ARGB))
        {
            double top = bottom + (heightOfOne * counts[colour]);
            yield return (new CoordinateRect(across.Low, across.High, bottom, top), colour);
            bottom = top;
        }
    }
}
