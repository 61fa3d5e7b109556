using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Models against the one that forecasts best.</summary>
internal static class ComparisonFigures
{
    private static string RankingCaption =>
        $"Each model against the best, with {Say.InWords(Thresholds.StandardErrors)} standard errors either side. "
        + "A line that reaches 0 is a tie.";

    public static Figure Ranking(IReadOnlyList<ModelScore> ranking) =>
        new("ranking", RankingCaption, Columns: 1, RowHeight: 60 + (26 * ranking.Count), () => [Intervals(ranking)]);

    public static Figure ByYear(Comparison comparison)
    {
        static Key KeyOf(ModelScore score, int index) => new(score.Model, Palette.Series(index), Marks.Line(index));

        string caption =
            $"How each model fell behind {comparison.Ranking[0].Model}, year by year. "
            + "A sudden drop is one year that it found surprising.";
        Key[] legend = [.. comparison.Ranking.Skip(1).Select(KeyOf)];
        return new("by-year", caption, Columns: 1, RowHeight: 220, () => [RunningGaps(comparison)], legend);
    }

    private static Chart Intervals(IReadOnlyList<ModelScore> ranking)
    {
        var chart = new Chart("Log predictive density, less the best", "");
        chart.Rows([.. ranking.Select(score => score.Model)]).Upright(0, Palette.Grey);
        foreach ((int index, ModelScore score) in ranking.Index())
        {
            double gap = score.Difference;
            double margin = Thresholds.StandardErrors * score.DifferenceSe;
            chart.Interval(-index, gap - margin, gap, gap + margin, score.Naive ? Palette.Grey : Palette.Blue);
        }

        return chart;
    }

    private static Chart RunningGaps(Comparison comparison)
    {
        var chart = new Chart("Year", "Log density, less the best, so far") { WholeX = true };
        chart.Line([comparison.Years[0], comparison.Years[^1]], [0, 0], Palette.Grey, 0.6f);
        foreach ((int index, ModelScore score) in comparison.Ranking.Skip(1).Index())
        {
            chart.Line(
                comparison.Years,
                GapSoFar(score, comparison.Ranking[0]),
                Palette.Series(index),
                1.8f,
                Marks.Line(index)
            );
        }

        return chart;
    }

    private static double[] GapSoFar(ModelScore score, ModelScore best)
    {
        var gaps = new double[score.ByYear.Length];
        double total = 0;
        for (int year = 0; year < gaps.Length; year++)
        {
            total += score.ByYear[year] - best.ByYear[year];
            gaps[year] = total;
        }

        return gaps;
    }
}
