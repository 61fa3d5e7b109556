using ScottPlot;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The starts of one cell of a sweep, each coloured by what it settles into.</summary>
internal static class BasinsFigure
{
    private const float PlaneHeight = 360;
    private const float LineHeight = 130;
    private const int MostDots = 10_000;

    // The more starts there are, the smaller their dots, so that together they cover about a square of this side.
    private const double CoveredSide = 400;
    private const double SmallestDot = 4;
    private const double LargestDot = 14;

    /// <summary>Stands in for the palest colour, which would not show as a dot.</summary>
    private static readonly Color LightGrey = new(200, 200, 200);

    public static Figure Of(SweepRuns sweep, SweepCell cell, OutcomeColours colours)
    {
        string caption =
            $"The basins of attraction: each start, coloured by its outcome{Where(sweep, cell)}. "
            + $"More {Option.Starts} draw them more finely.";
        float height = HasTwoStates(sweep) ? PlaneHeight : LineHeight;
        return new(
            "basins",
            caption,
            Columns: 1,
            height,
            () => [Draw(sweep, cell, colours)],
            [.. colours.Legend.Select(AsPoint)]
        );
    }

    private static Key AsPoint(Key tile) =>
        tile with
        {
            Colour = tile.Colour == Palette.Pale ? LightGrey : tile.Colour,
            Mark = Marks.Point(1 + Array.IndexOf(Palette.Outcomes, tile.Colour)),
        };

    private static bool HasTwoStates(SweepRuns sweep) => sweep.Labels.Count > 1;

    private static string Where(SweepRuns sweep, SweepCell cell)
    {
        string[] values = [.. sweep.Axes.Zip(cell.At, (axis, value) => $"{axis.Name} = {Words.Number(value)}")];
        return values.Length == 0 ? "" : $" where they differ most, at {Words.List(values)}";
    }

    private static Chart Draw(SweepRuns sweep, SweepCell cell, OutcomeColours colours)
    {
        double[] StartOf(int run) => sweep.Starts[(int)sweep.Runs[run] % sweep.Starts.Count];

        bool isPlane = HasTwoStates(sweep);
        string upLabel = isPlane ? $"At the start: {sweep.Labels[1]}" : "";
        var chart = new Chart($"At the start: {sweep.Labels[0]}", upLabel) { HideY = !isPlane };
        float size = (float)Math.Clamp(CoveredSide / Math.Sqrt(cell.Runs.Length), SmallestDot, LargestDot);
        foreach (IGrouping<Color, double[]> basin in Stats.Thin(cell.Runs, MostDots).GroupBy(colours.OfRun, StartOf))
        {
            double[] across = [.. basin.Select(start => start[0])];
            double[] up = [.. basin.Select(start => isPlane ? start[1] : 0)];
            Key key = AsPoint(new("", basin.Key, Mark.Tile));
            chart.Dots(across, up, key.Colour, size, key.Mark);
        }

        return chart;
    }
}
