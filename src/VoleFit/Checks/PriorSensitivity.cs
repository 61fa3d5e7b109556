using VoleFit.Inference;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>How much of each estimate is its prior's.</summary>
internal static class PriorSensitivity
{
    private const double Threshold = 0.05;
    private const int Bins = 48;

    public static Dictionary<string, PriorCheck> Check(IReadOnlyList<Prior> priors, Posterior posterior, Work work)
    {
        double[] logPriors = [.. posterior.Rows.Select(row => priors.Select((prior, j) => prior.LogDensity(row[j])).Sum())];
        return work.Map(priors.Count, j => (posterior.Names[j], One(priors[j], posterior[posterior.Names[j]], logPriors))).ToDictionary();
    }

    /// <summary>
    /// Power-scaling (Kallioinen, Paananen, Bürkner and Vehtari 2024): the cumulative Jensen-Shannon distance that the
    /// posterior moves, per doubling of the power of all the priors. This is its exact limit for a small change, in
    /// which the distribution function P moves by G, the running mean of the centred log prior.
    /// </summary>
    public static double PowerScaling(double[] sorted, double[] logPriors)
    {
        double mean = Stats.Mean(logPriors), g = 0, upward = 0, downward = 0, below = 0, above = 0;
        for (int i = 0, n = sorted.Length; i < n - 1; i++)
        {
            double width = sorted[i + 1] - sorted[i], p = (i + 1.0) / n;
            g += (logPriors[i] - mean) / n;
            (upward, below) = (upward + (width * g * g / p), below + (width * p));
            (downward, above) = (downward + (width * g * g / (1 - p)), above + (width * (1 - p)));
        }

        return Math.Sqrt(Math.Log(2) / 8 * Math.Max(upward / below, downward / above));
    }

    private static PriorCheck One(Prior prior, double[] draws, double[] logPriors)
    {
        double[] sorted = [.. draws], logs = [.. logPriors], grid = [.. Enumerable.Range(0, 200).Select(i => prior.Quantile((i + 0.5) / 200))];
        Array.Sort(sorted, logs);
        double sd = Stats.Sd(sorted), spread = Stats.Sd(grid), middle = Stats.Quantile(sorted, 0.5), sensitivity = PowerScaling(sorted, logs);
        double from = Math.Min(Stats.Quantile(sorted, 0.002), Math.Max(grid[1], middle - (12 * sd))), to = Math.Max(Stats.Quantile(sorted, 0.998), Math.Min(grid[^2], middle + (12 * sd)));
        double width = (to - from) / Bins, peak = grid.Select(prior.LogDensity).Max();
        var counts = new double[Bins];
        foreach (double value in sorted.Where(value => value >= from && value < to))
        {
            counts[Math.Min(Bins - 1, (int)((value - from) / width))]++;
        }

        // The density at the median, from two close quantiles, gives the prior its constant.
        double unit = 0.005 / (grid[100] - grid[99]) / Math.Exp(prior.LogDensity((grid[100] + grid[99]) / 2) - peak);
        return new(sensitivity, sensitivity > Threshold, sd / spread, sd > 0.8 * spread && Math.Abs(Stats.Mean(sorted) - Stats.Mean(grid)) < spread / 2,
            new(from, to, Array.ConvertAll(counts, count => Words.Round(count / sorted.Length, 3))),
            [.. counts.Select((_, bin) => Words.Round(width * unit * Math.Exp(prior.LogDensity(from + ((bin + 0.5) * width)) - peak), 3)).Select((share, bin) => prior.Allows(from + ((bin + 0.5) * width)) ? share : 0)]);
    }
}
