using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Figures;

// The limits and the ticks, which ScottPlot draws with the data.
internal sealed partial class Chart
{
    private const float WidthPerTick = 52;
    private const float HeightPerTick = 26;
    private const int LeastRoomForWholeTicks = 3;

    private static readonly Color AxisColour = new(70, 70, 70);

    private readonly string xLabel;
    private readonly string yLabel;
    private Extent? xLimits;
    private Extent? yLimits;
    private IReadOnlyList<string>? rowNames;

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

    /// <summary>Names rows 0, −1, −2 and so on, from the top.</summary>
    public Chart Rows(IReadOnlyList<string> names)
    {
        rowNames = names;

        // The last row is at 1 − Count, so this leaves 0.6 of a row at each end.
        return YRange(0.4 - names.Count, 0.6);
    }

    /// <summary>Draws the chart, which can be done only once.</summary>
    public void Render(SKCanvas canvas, ChartFrame frame, float left, Pen pen)
    {
        (int width, int height) = ((int)frame.Width, (int)frame.Height);
        float bottom = BottomMargin(frame, pen);
        float areaWidth = width - left - RightMargin;
        float areaHeight = height - TopMargin - bottom;
        Extent x = xLimits ?? xData.WithMargins();
        Extent y = yLimits ?? yData.WithMargins();

        if (IsTrueToScale)
        {
            double unitsPerPixel = Math.Max(x.Length / areaWidth, y.Length / areaHeight);
            x = x.WidenedTo(unitsPerPixel * areaWidth);
            y = y.WidenedTo(unitsPerPixel * areaHeight);
        }

        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Layout.Fixed(new PixelPadding(left, RightMargin, bottom, TopMargin));
        plot.Axes.Bottom.TickGenerator = FixedTicks(XTicks ?? BottomTicks(x, areaWidth));
        plot.Axes.Left.TickGenerator = FixedTicks(YTicks ?? LeftTicks(y, areaHeight));
        plot.Axes.Left.FrameLineStyle.Width = HideY ? 0 : 1;
        plot.Render(canvas, width, height);
        plot.Dispose();

        SKRect area = SKRect.Create(left, TopMargin, areaWidth, areaHeight);
        DrawNames(canvas, area, x, y, pen);
        DrawRowNames(canvas, frame, area, y, pen);
        DrawXLabel(canvas, frame, area, pen);
        DrawYLabel(canvas, YLabelLines(frame, pen), area, pen);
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

        if (!WholeX)
        {
            return Ticks.Linear(x.Low, x.High, room);
        }

        // One tick gives no scale.
        List<(double At, string Label)> ticks = Ticks.Whole(x.Low, x.High, room);
        return ticks.Count > 1 ? ticks : Ticks.Whole(x.Low, x.High, room + 1);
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
}
