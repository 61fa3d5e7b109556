using ScottPlot;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The figure of a sweep along one axis.</summary>
internal sealed class BifurcationDiagram(SweepRuns sweep, GridCharts grid, OutcomeColours colours)
{
    private const string Caption =
        "The abundances that runs settle into, once a year. One dot at a value is a steady state, a few are a cycle, "
        + "and a smear is quasi-periodic or chaotic. Below are the dominant period, the amplitude and the outcomes.";

    private const string PeriodsCaption =
        "The period of the swings as they fade, on a log scale, and below it the outcomes. A steady return counts as "
        + "one year.";

    private const float Height = 200;
    private const int MostAbundanceDots = 12_000;
    private const int MostOtherDots = 4000;

    /// <summary>Dots that agree to so many decimals are drawn once.</summary>
    private const int Decimals = 2;

    private const int CrowdOfDots = 1000;
    private const float UsualDot = 3.5f;
    private const float DotInCrowd = 1.8f;

    public Figure Figure() =>
        new("bifurcation", Caption, Columns: 1, Height, Charts, colours.Legend) { SharesX = true };

    public Figure PeriodsAlone() =>
        new("bifurcation", PeriodsCaption, Columns: 1, Height, () => [LogPeriods(), Outcomes()], colours.Legend)
        {
            SharesX = true,
        };

    private static Chart Draw(Chart chart, (double X, double Y)[] dots, Color colour, float size)
    {
        double[] across = [.. dots.Select(dot => dot.X)];
        double[] up = [.. dots.Select(dot => dot.Y)];
        return chart.Dots(across, up, colour, size);
    }

    private IEnumerable<Chart> Charts() =>
        [
            Abundances(),
            OneValueEach("Dominant period (years)", sweep.DominantPeriod),
            OneValueEach("Amplitude (SD of log10)", sweep.Amplitude),
            Outcomes(),
        ];

    private Chart Outcomes() =>
        grid.Fill(grid.Along("Share of starts").YRange(0, 1), cell => cell.Runs.Select(colours.OfRun));

    /// <summary>A period grows without limit where a cycle gives way to a steady return.</summary>
    private Chart LogPeriods()
    {
        double[] logs = Array.ConvertAll(sweep.DominantPeriod, Math.Log10);
        (double X, double Y)[] dots = Stats.Thin([.. logs.Select(Dot).Distinct()], MostOtherDots);
        return Draw(grid.Along("Period (years)", logY: true), dots, Palette.Blue, UsualDot);
    }

    private Chart Abundances()
    {
        IEnumerable<(double X, double Y)> DotsOf(double[] settled, int run) =>
            settled.Select(abundance => Dot(Math.Log10(abundance), run));

        IReadOnlyList<double[]> runs = sweep.Settled ?? [];
        (double X, double Y)[] dots = Stats.Thin([.. runs.SelectMany(DotsOf).Distinct()], MostAbundanceDots);
        Chart chart = grid.Along(Words.Capital(sweep.Labels[0]), logY: true);
        return Draw(chart, dots, Palette.Ink.WithAlpha(0.7), dots.Length > CrowdOfDots ? DotInCrowd : UsualDot);
    }

    private Chart OneValueEach(string label, double[] values)
    {
        (double X, double Y)[] dots = Stats.Thin([.. values.Select(Dot).Distinct()], MostOtherDots);
        return Draw(grid.Along(label), dots, Palette.Blue, UsualDot);
    }

    private (double X, double Y) Dot(double value, int run) =>
        (sweep.At(sweep.Cell(run))[0], Math.Round(value, Decimals));
}
