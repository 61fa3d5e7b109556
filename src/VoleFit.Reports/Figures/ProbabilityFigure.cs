using ScottPlot;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

internal sealed record ProbabilityBar(string Label, double Probability, Color Colour)
{
    public static ProbabilityBar Of(CriterionResult criterion, Color colour) =>
        new(criterion.Meaning, criterion.Probability ?? double.NaN, colour);
}

/// <summary>Probabilities as bars, one above another, each with its value beside it.</summary>
internal static class ProbabilityFigure
{
    private const double HalfThickness = 0.33;

    // The values are written to the right of 100%.
    private const double ValuesStart = 1.015;
    private const double ValuesEnd = 1.36;

    public static Figure Of(string name, string caption, IReadOnlyList<ProbabilityBar> bars, params Key[] legend) =>
        new(name, caption, Columns: 1, RowHeight: 50 + (19 * bars.Count), () => [Draw(bars)], legend);

    private static Chart Draw(IReadOnlyList<ProbabilityBar> bars)
    {
        var chart = new Chart("Probability", "") { XTicks = [(0, "0%"), (0.5, "50%"), (1, "100%")] };
        chart.Rows([.. bars.Select(bar => bar.Label)]).XRange(0, ValuesEnd);
        foreach ((int index, ProbabilityBar bar) in bars.Index())
        {
            int row = -index;
            chart.Box(0, 1, row - HalfThickness, row + HalfThickness, Palette.Pale);
            chart.Box(0, bar.Probability, row - HalfThickness, row + HalfThickness, bar.Colour);
            chart.Note(InBrief(bar.Probability), ValuesStart, row, Alignment.MiddleLeft);
        }

        return chart;
    }

    /// <summary>A narrow figure has no room for "over" and "under".</summary>
    private static string InBrief(double probability) =>
        Words
            .Chance(probability)
            .Replace("over ", ">", StringComparison.Ordinal)
            .Replace("under ", "<", StringComparison.Ordinal);
}
