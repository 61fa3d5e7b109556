using ScottPlot;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Figures;

/// <summary>
/// One panel of a figure, in the house style. Points that are NaN are gaps. This file has what can be put on a chart,
/// Chart.Axes.cs has the axes, and Chart.Frame.cs the words around them.
/// </summary>
internal sealed partial class Chart
{
    private const float SmallFontSize = 11;
    private const float IntervalLineWidth = 2;
    private const float IntervalDotSize = 8;

    private readonly Plot plot = NewPlot();

    // How far the data reach, which sets the limits of an axis that is given none.
    private Extent xData = Extent.Empty;
    private Extent yData = Extent.Empty;

    public Chart(string xLabel, string yLabel, string title = "")
    {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        Title = title;
    }

    /// <summary>Drawn by the figure, since it may be a user's text.</summary>
    public string Title { get; }

    public Chart Line(
        IReadOnlyList<double> xs,
        IReadOnlyList<double> ys,
        Color colour,
        float width = 1.6f,
        Mark mark = Mark.Line
    )
    {
        foreach (int[] stretch in UnbrokenStretches(xs, ys))
        {
            var line = plot.Add.Scatter(TakePoints(stretch, xs, ys), colour);
            line.LineWidth = width;

            // A point between two gaps would not show as a line.
            line.MarkerSize = stretch.Length == 1 ? 2 * width : 0;
            line.LinePattern = Pattern(mark);
        }

        return this;
    }

    public Chart Dots(
        IReadOnlyList<double> xs,
        IReadOnlyList<double> ys,
        Color colour,
        float size = 5,
        Mark mark = Mark.Dot
    )
    {
        IEnumerable<int> known = UnbrokenStretches(xs, ys).SelectMany(stretch => stretch);
        Coordinates[] points = TakePoints(known, xs, ys);
        plot.Add.Plottable(new PointLayer(points, mark, size, colour));
        return this;
    }

    public Chart Band(IReadOnlyList<double> xs, IReadOnlyList<double> low, IReadOnlyList<double> high, Color colour)
    {
        // The sum has a gap wherever either edge has one.
        double[] bothEdges = [.. low.Zip(high, (lower, upper) => lower + upper)];
        foreach (int[] stretch in UnbrokenStretches(xs, bothEdges))
        {
            Coordinates[] outAlongBottom = TakePoints(stretch, xs, low);
            Coordinates[] backAlongTop = TakePoints(Enumerable.Reverse(stretch), xs, high);
            Area([.. outAlongBottom, .. backAlongTop], colour);
        }

        return this;
    }

    /// <summary>A filled shape, which does not stretch the axes.</summary>
    public Chart Area(Coordinates[] corners, Color colour)
    {
        var area = plot.Add.Polygon(corners);
        area.FillColor = colour;
        area.LineWidth = 0;
        return this;
    }

    public Chart Box(double left, double right, double bottom, double top, Color colour) =>
        Band([left, right], [bottom, bottom], [top, top], colour);

    /// <summary>The cells of a map, which do not stretch the axes.</summary>
    public Chart Tiles(IReadOnlyList<(CoordinateRect Place, Color Colour)> tiles)
    {
        plot.Add.Plottable(new TileLayer(tiles));
        return this;
    }

    /// <summary>A histogram, as one band whose upper edge runs along the tops of the bars.</summary>
    public Chart Bars(Summaries.Histogram histogram, Color colour)
    {
        int bins = histogram.Shares.Length;
        List<double> edges = [];
        List<double> heights = [];
        foreach ((int bin, double share) in histogram.Shares.Index())
        {
            edges.AddRange(LeftEdge(bin), LeftEdge(bin + 1));
            heights.AddRange(share, share);
        }

        return Band(edges, new double[edges.Count], heights, colour);

        double LeftEdge(int bin) => histogram.From + ((histogram.To - histogram.From) * bin / bins);
    }

    /// <summary>An estimate and its interval, lying along a row.</summary>
    public Chart Interval(double row, double low, double middle, double high, Color colour, Mark mark = Mark.Dot)
    {
        Line([low, high], [row, row], colour, IntervalLineWidth);
        return Dots([middle], [row], colour, IntervalDotSize, mark);
    }

    /// <summary>A level line across the whole chart.</summary>
    public Chart Across(double level, Color colour)
    {
        yData = yData.Including(level);
        plot.Add.HorizontalLine(level, width: 1, colour, Pattern(Mark.Dashes));
        return this;
    }

    /// <summary>A line from the bottom of the chart to its top.</summary>
    public Chart Upright(double at, Color colour, float width = 1, Mark mark = Mark.Dashes)
    {
        xData = xData.Including(at);
        plot.Add.VerticalLine(at, width, colour, Pattern(mark));
        return this;
    }

    /// <summary>The report's own words only: ScottPlot has no fallback font.</summary>
    public Chart Note(
        string text,
        double atX,
        double atY,
        Alignment anchor = Alignment.MiddleCenter,
        Color? colour = null
    )
    {
        var note = plot.Add.Text(text, atX, atY);
        note.LabelFontName = Typefaces.Family;
        note.LabelFontSize = SmallFontSize;
        note.LabelAlignment = anchor;
        note.LabelFontColor = colour ?? Palette.Ink;
        return this;
    }

    private static LinePattern Pattern(Mark mark) =>
        mark.Dashes() is { } dashes ? new(dashes, phase: 0, $"{mark}") : LinePattern.Solid;

    /// <summary>The indices of the points, split at the gaps.</summary>
    private static List<int[]> UnbrokenStretches(IReadOnlyList<double> xs, IReadOnlyList<double> ys)
    {
        List<int[]> stretches = [];
        int first = 0;
        for (int end = 0; end <= xs.Count; end++)
        {
            if (end < xs.Count && double.IsFinite(xs[end] + ys[end]))
            {
                continue;
            }

            if (end > first)
            {
                stretches.Add([.. Enumerable.Range(first, end - first)]);
            }

            first = end + 1;
        }

        return stretches;
    }

    /// <summary>Picks out some points, and stretches the axes to hold them.</summary>
    private Coordinates[] TakePoints(IEnumerable<int> indices, IReadOnlyList<double> xs, IReadOnlyList<double> ys)
    {
        Coordinates[] points = [.. indices.Select(index => new Coordinates(xs[index], ys[index]))];
        foreach (Coordinates point in points)
        {
            xData = xData.Including(point.X);
            yData = yData.Including(point.Y);
        }

        return points;
    }
}
