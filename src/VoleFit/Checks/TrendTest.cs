using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>Looks for a long rise or fall in abundance, which a model with a constant mean mistakes for weak regulation.</summary>
internal static class TrendTest
{
    /// <summary>Regresses the year effects on time. A trend is flagged if p is under 0.05 and it amounts to twofold or more.</summary>
    public static Trend? Run(Panel panel)
    {
        double[] effects = YearEffects(panel);
        int[] years = [.. Enumerable.Range(0, effects.Length).Where(year => !double.IsNaN(effects[year]))];
        if (years.Length < 5 || Regression.Fit([.. years.Select(year => new Case(effects[year], [year], 0))]) is not { } line)
        {
            return null;
        }

        // Autocorrelation leaves n (1 − r)/(1 + r) independent years. It is capped, since a drift is worth a warning too.
        double r = Stats.Correlation(line.Residuals, line.Residuals.AsSpan(1));
        r = double.IsNaN(r) ? 0 : Math.Clamp(r, 0, 0.6);
        double freedom = Math.Max(1, (years.Length * (1 - r) / (1 + r)) - 2), slope = line.Slopes[0], se = line.Se(0) * Math.Sqrt(line.Freedom / freedom);
        double pValue = se > 0 ? 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(slope / se)) : slope == 0 ? 1 : 0;
        return new(slope, se, pValue, pValue < 0.05 && Math.Abs(slope) * (years[^1] - years[0]) > Math.Log(2));
    }

    /// <summary>Year effects beside site-and-season effects, by backfitting, so that a rich site that starts late is no trend.</summary>
    private static double[] YearEffects(Panel panel)
    {
        int n = panel.Censuses, year = panel.PerYear;
        return Stats.Backfit([.. panel.LogAbundance().Index().Where(cell => !double.IsNaN(cell.Item))
            .Select(cell => (panel.Slot(cell.Index % n) / year, (cell.Index / n * year) + (panel.Slot(cell.Index % n) % year), cell.Item))], panel.Years, panel.Sites.Length * year).Rows;
    }
}
