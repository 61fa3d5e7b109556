using SkiaSharp;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Figures;

/// <summary>The room that a chart has in its figure, and which of its axes it must explain there.</summary>
internal sealed record ChartFrame(float Width, float Height, bool NamesX, bool NamesY);

// The margins, and the words in them. They may be a user's text and need a fallback font, so the pen draws them.
internal sealed partial class Chart
{
    private const float RightMargin = 16;
    private const float TopMargin = 7;
    private const float TickHeight = 24;
    private const float LeastLeftMargin = 14;
    private const float RoomAboutTicks = 12;
    private const float LabelLeading = 15;
    private const int MostLabelLines = 2;

    private const float GapAfterRowName = 7;
    private const float RowNameLeading = 13;
    private const float GapBetweenRowNames = 4;
    private const int MostRowNameLines = 3;
    private const float MostShareForRowNames = 0.47f;

    /// <summary>How far the baseline lies under a row, so that the name is centred on it.</summary>
    private const float RowNameDrop = 4;

    private static readonly TextStyle LabelStyle = new(12);

    public bool HasRows => rowNames is not null;

    /// <summary>Enough for its ticks, its label and its rows' names.</summary>
    public float NeededLeft(ChartFrame frame, Pen pen)
    {
        float ofLabel = YLabelLines(frame, pen).Length * LabelLeading;
        float ofNames = RowNameLines(frame, pen).SelectMany(lines => lines).Select(Width).DefaultIfEmpty().Max();
        var ticks = YTicks ?? LeftTicks(yLimits ?? yData.WithMargins(), frame.Height);
        float ofTicks = ticks.Select(tick => Width(tick.Label)).DefaultIfEmpty().Max();
        return Math.Max(LeastLeftMargin, ofLabel + Math.Max(ofNames, ofTicks) + RoomAboutTicks);

        float Width(string text) => pen.Width(text, LabelStyle);
    }

    /// <summary>The frame's, or more where words have had to wrap.</summary>
    public float NeededHeight(ChartFrame frame, Pen pen)
    {
        string[][] names = RowNameLines(frame, pen);
        float rowHeight =
            GapBetweenRowNames + (RowNameLeading * names.Select(lines => lines.Length).DefaultIfEmpty().Max());
        float ofRows = TopMargin + (names.Length * rowHeight) + BottomMargin(frame, pen);
        int labelLines = XLabelLines(frame, pen).Length;
        int linesInDesign = xLabel.Length > 0 ? 1 : 0;
        return Math.Max(ofRows, frame.Height + ((labelLines - linesInDesign) * LabelLeading));
    }

    private float BottomMargin(ChartFrame frame, Pen pen) =>
        TickHeight + (XLabelLines(frame, pen).Length * LabelLeading) + (frame.NamesX ? 3 : 0);

    private string[] XLabelLines(ChartFrame frame, Pen pen) =>
        frame.NamesX && xLabel.Length > 0 ? pen.Fit(xLabel, LabelStyle, frame.Width - RightMargin, MostLabelLines) : [];

    private string[] YLabelLines(ChartFrame frame, Pen pen) =>
        frame.NamesY && yLabel.Length > 0 ? pen.Fit(yLabel, LabelStyle, frame.Height - TopMargin, MostLabelLines) : [];

    private string[][] RowNameLines(ChartFrame frame, Pen pen)
    {
        IReadOnlyList<string> shown = frame.NamesY ? rowNames ?? [] : [];
        return
        [
            .. shown.Select(name => pen.Fit(name, LabelStyle, MostShareForRowNames * frame.Width, MostRowNameLines)),
        ];
    }

    private void DrawRowNames(SKCanvas canvas, ChartFrame frame, SKRect area, Extent y, Pen pen)
    {
        foreach ((int row, string[] lines) in RowNameLines(frame, pen).Index())
        {
            float middle = area.Top + (float)((y.High + row) / y.Length * area.Height);
            float firstBaseline = middle + RowNameDrop - ((lines.Length - 1) * RowNameLeading / 2);
            foreach ((int index, string line) in lines.Index())
            {
                float baseline = firstBaseline + (index * RowNameLeading);
                pen.DrawEndingAt(canvas, line, area.Left - GapAfterRowName, baseline, LabelStyle);
            }
        }
    }

    /// <summary>Centred on the axis, but never past the chart's right edge.</summary>
    private void DrawXLabel(SKCanvas canvas, ChartFrame frame, SKRect area, Pen pen)
    {
        foreach ((int index, string line) in XLabelLines(frame, pen).Index())
        {
            float length = pen.Width(line, LabelStyle);
            float start = Math.Min(area.MidX - (length / 2), frame.Width - length - 2);
            float baseline = area.Bottom + TickHeight + ((index + 1) * LabelLeading) - RowNameDrop;
            pen.Draw(canvas, line, start, baseline, LabelStyle);
        }
    }

    /// <summary>Reads upwards, centred on the axis, but never past the chart's top.</summary>
    private static void DrawYLabel(SKCanvas canvas, string[] lines, SKRect area, Pen pen)
    {
        canvas.Save();
        canvas.RotateDegrees(-90);
        foreach ((int index, string line) in lines.Index())
        {
            float length = pen.Width(line, LabelStyle);
            float startFromTop = Math.Max(area.MidY + (length / 2), length);
            pen.Draw(canvas, line, -startFromTop, ((index + 1) * LabelLeading) - 2, LabelStyle);
        }

        canvas.Restore();
    }
}
