using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Figures;

// The limits, ticks and labels. ScottPlot draws the data and the ticks. The pen draws the axes' labels and the rows'
// names, which may be a user's text and need a fallback font.
internal sealed partial class Chart
{
    // The margins around the plotting area.
    private const float LeftMarginWithLabel = 62;
    private const float LeftMarginWithoutLabel = 46;
    private const float BottomMarginWithLabel = 42;
    private const float BottomMarginWithoutLabel = 24;
    private const float RightMargin = 14;
    private const float TopMargin = 7;

    private const float WidthPerTick = 52;
    private const float HeightPerTick = 26;
    private const int LeastRoomForWholeTicks = 4;

    // The labels' baselines, from the chart's bottom and left edges.
    private const float XLabelBaseline = 7;
    private const float YLabelBaseline = 13;

    private const float GapBeforeRowName = 3;
    private const float GapAfterRowName = 7;

    /// <summary>How far the baseline lies under a row, so that the name is centred on it.</summary>
    private const float RowNameDrop = 4;

    private static readonly TextStyle LabelStyle = new(12);
    private static readonly Color AxisColour = new(70, 70, 70);

    private readonly string xLabel;
    private readonly string yLabel;
    private Extent? xLimits;
    private Extent? yLimits;
    private IReadOnlyList<string>? rowNames;

    /// <summary>The margin to the left of the y axis.</summary>
    public float Left { get; set; }

    /// <summary>The values given are log10, and the ticks show the numbers themselves.</summary>
    public bool LogY { get; init; }

    /// <inheritdoc cref="LogY"/>
    public bool LogX { get; init; }

    /// <summary>The x axis has ticks at whole numbers only, as years need.</summary>
    public bool WholeX { get; init; }

    /// <summary>A unit is as long on one axis as on the other, as on a map.</summary>
    public bool IsTrueToScale { get; init; }

    public bool HideY { get; init; }

    /// <summary>Ticks of the caller's own, in place of round numbers.</summary>
    public IReadOnlyList<(double At, string Label)>? XTicks { get; init; }

    public IReadOnlyList<(double At, string Label)>? YTicks { get; init; }

    private float BottomMargin => xLabel.Length > 0 ? BottomMarginWithLabel : BottomMarginWithoutLabel;

    public Chart XRange(double low, double high)
    {
        xLimits = new Extent(low, high);
        return this;
    }

    public Chart YRange(double low, double high)
    {
        yLimits = new Extent(low, high);
        return this;
    }

    /// <summary>Names rows 0, −1, −2 and so on, from the top, in a left margin of this width.</summary>
    public Chart Rows(IReadOnlyList<string> names, float width)
    {
        rowNames = names;
        Left = width;

        // The last row is at 1 − Count, so this leaves 0.6 of a row at each end.
        return YRange(0.4 - names.Count, 0.6);
    }

    /// <summary>Draws the chart, which can be done only once.</summary>
    public void Render(SKCanvas canvas, int width, int height, Pen pen)
    {
        float areaWidth = width - Left - RightMargin;
        float areaHeight = height - TopMargin - BottomMargin;
        Extent x = xLimits ?? xData.WithMargins();
        Extent y = yLimits ?? yData.WithMargins();

        if (IsTrueToScale)
        {
            double unitsPerPixel = Math.Max(x.Length / areaWidth, y.Length / areaHeight);
            x = x.WidenedTo(unitsPerPixel * areaWidth);
            y = y.WidenedTo(unitsPerPixel * areaHeight);
        }

        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Layout.Fixed(new PixelPadding(Left, RightMargin, BottomMargin, TopMargin));
        plot.Axes.Bottom.TickGenerator = FixedTicks(XTicks ?? BottomTicks(x, areaWidth));
        plot.Axes.Left.TickGenerator = FixedTicks(YTicks ?? LeftTicks(y, areaHeight));
        plot.Axes.Left.FrameLineStyle.Width = HideY ? 0 : 1;
        plot.Render(canvas, width, height);
        plot.Dispose();

        DrawNames(canvas, SKRect.Create(Left, TopMargin, areaWidth, areaHeight), x, y, pen);
        DrawRowNames(canvas, y, areaHeight, pen);
        DrawXLabel(canvas, new SKSize(width, height), areaWidth, pen);
        DrawYLabel(canvas, areaHeight, pen);
    }

    private static Plot NewPlot()
    {
        // Read before any plot is made, since that gives ScottPlot the embedded font.
        string family = Typefaces.Family;
        var plot = new Plot();
        plot.Font.Set(family);
        plot.FigureBackground.Color = Colors.Transparent;

        // The charts of a figure share one canvas.
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.HideGrid();
        plot.Axes.Color(AxisColour);
        plot.Axes.Top.FrameLineStyle.Width = 0;
        plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Axes.Left.TickLabelStyle.FontSize = SmallFontSize;
        plot.Axes.Bottom.TickLabelStyle.FontSize = SmallFontSize;
        return plot;
    }

    private static NumericManual FixedTicks(IEnumerable<(double At, string Label)> ticks) =>
        new([.. ticks.Select(tick => Tick.Major(tick.At, tick.Label))]);

    private List<(double At, string Label)> BottomTicks(Extent x, float areaWidth)
    {
        int room = (int)(areaWidth / WidthPerTick);
        if (WholeX)
        {
            room = Math.Max(room, LeastRoomForWholeTicks);
        }

        if (LogX)
        {
            return Ticks.Log(x.Low, x.High, room);
        }

        return WholeX ? Ticks.Whole(x.Low, x.High, room) : Ticks.Linear(x.Low, x.High, room);
    }

    private List<(double At, string Label)> LeftTicks(Extent y, float areaHeight)
    {
        if (HideY || rowNames is not null)
        {
            return [];
        }

        int room = (int)(areaHeight / HeightPerTick);
        return LogY ? Ticks.Log(y.Low, y.High, room) : Ticks.Linear(y.Low, y.High, room);
    }

    private void DrawRowNames(SKCanvas canvas, Extent y, float areaHeight, Pen pen)
    {
        foreach ((int row, string name) in (rowNames ?? []).Index())
        {
            string label = pen.Shorten(name, LabelStyle, Left - (GapBeforeRowName + GapAfterRowName));
            double shareFromTop = (y.High + row) / y.Length;
            float baseline = TopMargin + (float)(shareFromTop * areaHeight) + RowNameDrop;
            pen.DrawEndingAt(canvas, label, Left - GapAfterRowName, baseline, LabelStyle);
        }
    }

    /// <summary>Centred on the axis, but never past the chart's right edge.</summary>
    private void DrawXLabel(SKCanvas canvas, SKSize chart, float areaWidth, Pen pen)
    {
        float length = pen.Width(xLabel, LabelStyle);
        float centredStart = Left + ((areaWidth - length) / 2);
        float start = Math.Min(centredStart, chart.Width - length);
        pen.Draw(canvas, xLabel, start, chart.Height - XLabelBaseline, LabelStyle);
    }

    /// <summary>Reads upwards, centred on the axis, but never past the chart's top.</summary>
    private void DrawYLabel(SKCanvas canvas, float areaHeight, Pen pen)
    {
        float length = pen.Width(yLabel, LabelStyle);
        float centredStart = TopMargin + ((areaHeight + length) / 2);
        float startFromTop = Math.Max(centredStart, length);
        canvas.Save();
        canvas.RotateDegrees(-90);
        pen.Draw(canvas, yLabel, -startFromTop, YLabelBaseline, LabelStyle);
        canvas.Restore();
    }
}
