using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Figures;

/// <summary>One panel of a figure, in the house style. Points that are NaN are gaps.</summary>
internal sealed class Chart
{
    private readonly string xLabel, yLabel;
    private (double Low, double High) x = (double.MaxValue, double.MinValue), y = (double.MaxValue, double.MinValue);
    private (double Low, double High)? xLimits, yLimits;
    private IReadOnlyList<string>? rows;

    public Chart(string xLabel, string yLabel, string title = "")
    {
        (this.xLabel, this.yLabel, Title, Left) = (xLabel, yLabel, title, yLabel.Length > 0 ? 62 : 46);
        string family = Typefaces.Family;
        Plot = new Plot();
        Plot.Font.Set(family);
        Plot.FigureBackground.Color = Colors.Transparent;
        Plot.RenderManager.ClearCanvasBeforeEachRender = false;
        Plot.HideGrid();
        Plot.Axes.Color(new Color(70, 70, 70));
        Plot.Axes.Top.FrameLineStyle.Width = Plot.Axes.Right.FrameLineStyle.Width = 0;
        Plot.Axes.Left.TickLabelStyle.FontSize = Plot.Axes.Bottom.TickLabelStyle.FontSize = 11;
    }

    public Plot Plot { get; }

    /// <summary>Drawn by the figure, since it may be a user's text.</summary>
    public string Title { get; }

    public float Left { get; set; }

    /// <summary>The values given are log10, and the ticks show the numbers themselves.</summary>
    public bool LogY { get; init; }

    public bool LogX { get; init; }

    public bool WholeX { get; init; }

    public bool HideY { get; init; }

    public IReadOnlyList<(double At, string Label)>? XTicks { get; init; }

    public Chart XRange(double low, double high) => With(() => xLimits = (low, high));

    public Chart YRange(double low, double high) => With(() => yLimits = (low, high));

    /// <summary>Names rows 0, −1, −2 and so on, from the top.</summary>
    public Chart Rows(IReadOnlyList<string> names, float width) => With(() => (rows, Left, yLimits) = (names, width, (0.4 - names.Count, 0.6)));

    public Chart Line(IReadOnlyList<double> xs, IReadOnlyList<double> ys, Color colour, float width = 1.6f, bool dashed = false) => With(() =>
    {
        foreach (int[] run in Runs(xs, ys))
        {
            var line = Plot.Add.Scatter(Points(run, xs, ys), colour);
            (line.LineWidth, line.MarkerSize, line.LinePattern) = (width, run.Length == 1 ? 2 * width : 0, dashed ? LinePattern.DenselyDashed : LinePattern.Solid);
        }
    });

    public Chart Dots(IReadOnlyList<double> xs, IReadOnlyList<double> ys, Color colour, float size = 5, bool open = false) => With(() =>
    {
        if (Points(Runs(xs, ys).SelectMany(run => run), xs, ys) is { Length: > 0 } points)
        {
            var dots = Plot.Add.Markers(points, open ? MarkerShape.OpenCircle : MarkerShape.FilledCircle, size, colour);
            dots.MarkerLineWidth = open ? 1 : 0;
        }
    });

    public Chart Band(IReadOnlyList<double> xs, IReadOnlyList<double> low, IReadOnlyList<double> high, Color colour) => With(() =>
    {
        foreach (int[] run in Runs(xs, [.. low.Zip(high, (a, b) => a + b)]))
        {
            Area([.. Points(run, xs, low), .. Points(Enumerable.Reverse(run), xs, high)], colour);
        }
    });

    public Chart Area(Coordinates[] corners, Color colour) => With(() =>
    {
        var area = Plot.Add.Polygon(corners);
        (area.FillColor, area.LineWidth) = (colour, 0);
    });

    public Chart Box(double left, double right, double bottom, double top, Color colour) => Band([left, right], [bottom, bottom], [top, top], colour);

    public Chart Tiles(IReadOnlyList<(CoordinateRect Place, Color Colour)> tiles) => With(() => Plot.Add.Plottable(new TileLayer(tiles)));

    public Chart Bars(Summaries.Histogram histogram, Color colour)
    {
        (double from, double to, double[] shares) = histogram;
        double[] edges = [.. Enumerable.Range(0, 2 * shares.Length).Select(i => from + ((to - from) * ((i + 1) / 2) / shares.Length))];
        return Band(edges, new double[edges.Length], [.. edges.Select((_, i) => shares[i / 2])], colour);
    }

    /// <summary>An estimate and its interval, lying along a row.</summary>
    public Chart Interval(double row, double low, double middle, double high, Color colour) => Line([low, high], [row, row], colour, 2).Dots([middle], [row], colour, 8);

    public Chart Across(double level, Color colour, bool dashed = true) => With(() =>
    {
        y = (Math.Min(y.Low, level), Math.Max(y.High, level));
        Plot.Add.HorizontalLine(level, 1, colour, dashed ? LinePattern.DenselyDashed : LinePattern.Solid);
    });

    public Chart Upright(double at, Color colour, float width = 1, bool dashed = true) => With(() =>
    {
        x = (Math.Min(x.Low, at), Math.Max(x.High, at));
        Plot.Add.VerticalLine(at, width, colour, dashed ? LinePattern.DenselyDashed : LinePattern.Solid);
    });

    /// <summary>The report's own words only: ScottPlot has no fallback font.</summary>
    public Chart Note(string text, double atX, double atY, Alignment anchor = Alignment.MiddleCenter, Color? colour = null) => With(() =>
    {
        var note = Plot.Add.Text(text, atX, atY);
        (note.LabelFontName, note.LabelFontSize, note.LabelAlignment, note.LabelFontColor) = (Typefaces.Family, 11, anchor, colour ?? Palette.Ink);
    });

    public void Render(SKCanvas canvas, int width, int height, Pen pen)
    {
        const float right = 14, top = 7;
        float bottom = xLabel.Length > 0 ? 42 : 24, across = width - Left - right, up = height - top - bottom;
        (double left, double end) = xLimits ?? Padded(x);
        (double low, double high) = yLimits ?? Padded(y);
        Plot.Axes.SetLimits(left, end, low, high);
        Plot.Layout.Fixed(new PixelPadding(Left, right, bottom, top));
        Plot.Axes.Bottom.TickGenerator = Manual(XTicks ?? Ticks.Of(left, end, Math.Max(WholeX ? 4 : 3, (int)(across / 52)), LogX, WholeX));
        Plot.Axes.Left.TickGenerator = Manual(HideY || rows is not null ? [] : Ticks.Of(low, high, (int)(up / 26), LogY, false));
        Plot.Axes.Left.FrameLineStyle.Width = HideY ? 0 : 1;
        Plot.Render(canvas, width, height);
        Plot.Dispose();
        var style = new TextStyle(12);
        foreach ((int i, string name) in (rows ?? []).Index())
        {
            string label = pen.Shorten(name, style, Left - 10);
            pen.Draw(canvas, label, Left - 7 - pen.Width(label, style), top + (float)((high + i) / (high - low) * up) + 4, style);
        }

        pen.Draw(canvas, xLabel, Math.Min(Left + ((across - pen.Width(xLabel, style)) / 2), width - pen.Width(xLabel, style)), height - 7, style);
        canvas.Save();
        canvas.RotateDegrees(-90);
        pen.Draw(canvas, yLabel, -Math.Max(top + ((up + pen.Width(yLabel, style)) / 2), pen.Width(yLabel, style)), 13, style);
        canvas.Restore();
    }

    private static NumericManual Manual(IEnumerable<(double At, string Label)> ticks) => new([.. ticks.Select(tick => Tick.Major(tick.At, tick.Label))]);

    private static (double, double) Padded((double Low, double High) range)
    {
        double margin = range.High - range.Low > 1e-6 * Math.Abs(range.High) ? 0.04 * (range.High - range.Low) : 0.5;
        return range.High < range.Low ? (0, 1) : (range.Low - margin, range.High + margin);
    }

    private static IEnumerable<int[]> Runs(IReadOnlyList<double> xs, IReadOnlyList<double> ys)
    {
        for (int first = 0, end = 0; first < xs.Count; first = ++end)
        {
            while (end < xs.Count && double.IsFinite(xs[end] + ys[end]))
            {
                end++;
            }

            if (end > first)
            {
                yield return [.. Enumerable.Range(first, end - first)];
            }
        }
    }

    private Coordinates[] Points(IEnumerable<int> which, IReadOnlyList<double> xs, IReadOnlyList<double> ys)
    {
        Coordinates[] points = [.. which.Select(i => new Coordinates(xs[i], ys[i]))];
        foreach (Coordinates point in points)
        {
            (x, y) = ((Math.Min(x.Low, point.X), Math.Max(x.High, point.X)), (Math.Min(y.Low, point.Y), Math.Max(y.High, point.Y)));
        }

        return points;
    }

    private Chart With(Action change)
    {
        change();
        return this;
    }
}
