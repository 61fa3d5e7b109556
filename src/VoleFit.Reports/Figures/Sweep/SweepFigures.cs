using ScottPlot;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The figures that suit a sweep: a bifurcation diagram for one axis, and maps for two.</summary>
internal sealed class SweepFigures
{
    private const string DividedCells = "Each cell is divided among the outcomes of its starts.";

    private const string Boundaries = "The lines are the bifurcations that bound stable cycles.";

    private const string TonguesCaption =
        "The Arnold tongues. Cycles exist between the fold curves. A curve is thick where the cycle is stable on one "
        + "side of it, and grey bars are the ranges on which continuation found it stable. Shaded cells are where the "
        + "sweep found it.";

    private const string PeriodSubject = "The dominant period, in years";
    private const string AmplitudeSubject =
        "The amplitude: the standard deviation of log10 abundance from year to year";

    private const float OutcomesHeight = 420;
    private const float HeatHeight = 320;
    private const float TongueHeight = 270;

    /// <summary>In years. Longer periods share its colour.</summary>
    private const double LongestShadedPeriod = 10;

    private static readonly int[] TonguePeriods = [2, 3, 4, 5];

    private readonly SweepMap map;
    private readonly ContinuedPlane? plane;
    private readonly SweepCell[] cells;
    private readonly GridCharts grid;
    private readonly OutcomeColours colours;

    public SweepFigures(SweepMap map, ContinuedPlane? plane)
    {
        this.map = map;
        this.plane = plane;
        cells = map.Cells();
        grid = new GridCharts(map.Runs.Axes, cells);
        colours = new OutcomeColours(map);
    }

    public IEnumerable<Figure> All()
    {
        SweepRuns sweep = map.Runs;

        // Only the linear scenarios have this axis. They settle at their equilibrium, with no amplitude to show.
        bool isOverSummers = SummerSweep.Is(map);
        if (sweep.Axes.Count == 1)
        {
            var diagram = new BifurcationDiagram(sweep, grid, colours);
            yield return isOverSummers ? diagram.PeriodsAlone() : diagram.Figure();
        }

        if (sweep.Axes.Count == 2)
        {
            yield return Outcomes();
            yield return Heat("dominant-period", PeriodSubject, " (years)", sweep.DominantPeriod, LongestShadedPeriod);
        }

        if (sweep.Axes.Count == 2 && !isOverSummers)
        {
            yield return Heat("amplitude", AmplitudeSubject, " (SD of log10)", sweep.Amplitude);
        }

        if (plane is not null)
        {
            yield return Tongues(plane);
        }

        if (map.HasSeveralStarts && cells.MaxBy(cell => cell.Dissenters) is { } mostMixed)
        {
            yield return BasinsFigure.Of(sweep, mostMixed, colours);
        }
    }

    private Figure Outcomes()
    {
        Chart Draw()
        {
            Chart chart = grid.Map(cell => cell.Runs.Select(colours.OfRun));
            plane?.DrawBoundaries(chart);
            return chart;
        }

        string divided = map.HasSeveralStarts ? DividedCells : "";
        string lines = plane is null ? "" : Boundaries;
        Key[] curves = plane is null ? [] : ContinuedPlane.Legend;
        string caption = Say.Sentences("What runs settle into.", divided, lines);
        return new("outcomes", caption, Columns: 1, OutcomesHeight, () => [Draw()], [.. colours.Legend, .. curves]);
    }

    private Figure Heat(string name, string subject, string unit, double[] values, double ceiling = double.MaxValue)
    {
        var scale = new HeatScale(values, ceiling);
        Color[] ShadeOf(SweepCell cell) => [scale.Shade(Stats.KnownMean([.. cell.Runs.Select(run => values[run])]))];

        string averaged = map.HasSeveralStarts ? ", averaged over the starts" : "";
        string caption = $"{subject}{averaged}. A white cell has none.";
        return new(name, caption, Columns: 1, HeatHeight, () => [grid.Map(ShadeOf)], scale.Legend(unit));
    }

    private Figure Tongues(ContinuedPlane continued)
    {
        IEnumerable<Chart> Charts() => TonguePeriods.Select(period => Tongue(continued, period));

        return new("tongues", TonguesCaption, Columns: 2, TongueHeight, Charts, ContinuedPlane.Legend);
    }

    private Chart Tongue(ContinuedPlane continued, int period)
    {
        Outcome cycle = Outcome.Periodic(period);
        Color[] ShadeOf(SweepCell cell) => cell.Outcomes.Contains(cycle) ? [Palette.Sky.WithAlpha(0.35)] : [];

        Chart chart = grid.Map(ShadeOf, $"{period}-year cycles");
        continued.DrawTongue(chart, period);
        return chart;
    }
}
