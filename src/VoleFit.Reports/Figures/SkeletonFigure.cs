using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>A run without noise: the end of its course, and its phase plot.</summary>
internal static class SkeletonFigure
{
    private const float Height = 240;

    /// <summary>A run that dies out or overflows is drawn at this power of ten, which an axis can still hold.</summary>
    private const double FarthestLog = 300;

    // A cycle has only a few dots, which must be large to be seen.
    private const float CycleDot = 6;
    private const float CloudDot = 3;

    public static Figure Of(SkeletonSummary skeleton)
    {
        SkeletonRun run = skeleton.Run;
        string caption =
            $"(a) The model without noise, at the end of its run. (b) Its phase plot, one dot a {run.Unit}. "
            + "A few dots are a cycle, a closed curve is quasi-periodic, and a folded cloud is chaos.";
        float dotSize = skeleton.Period is null ? CloudDot : CycleDot;
        return new("skeleton", caption, Columns: 2, Height, () => [Course(run), PhasePlot(run, dotSize)]);
    }

    private static Chart Course(SkeletonRun run)
    {
        var chart = new Chart(Words.Capital(run.Unit), Words.Capital(run.Labels[0])) { LogY = true, WholeX = true };
        IEnumerable<double> whilePresent = run.Abundance.Select(value => value > 0 ? value : double.NaN);
        return chart.Line(run.Times, Logs(whilePresent), Palette.Blue, 1.3f);
    }

    /// <summary>Two states are drawn against each other, and a single one against its own next value.</summary>
    private static Chart PhasePlot(SkeletonRun run, float dotSize)
    {
        Chart Draw(IEnumerable<double> across, IEnumerable<double> up, string upLabel)
        {
            var chart = new Chart(Words.Capital(run.Labels[0]), upLabel) { LogX = true, LogY = true };
            return chart.Dots(Logs(across), Logs(up), Palette.Blue, dotSize);
        }

        double[] first = run.States[0];
        return run.States.Count > 1
            ? Draw(first, run.States[1], Words.Capital(run.Labels[1]))
            : Draw(first.SkipLast(1), first.Skip(1), $"The next {run.Unit}");
    }

    private static double[] Logs(IEnumerable<double> values) =>
        [.. values.Select(value => Math.Clamp(Math.Log10(value), -FarthestLog, FarthestLog))];
}
