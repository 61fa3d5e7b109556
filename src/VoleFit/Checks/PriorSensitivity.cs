using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>How much of each estimate is its prior's.</summary>
internal static class PriorSensitivity
{
    private const int Bins = 48;
    private const int ShareDigits = 3;

    /// <summary>A prior is summarised by this many evenly spaced quantiles.</summary>
    private const int PriorQuantiles = 200;

    /// <summary>A histogram shows the prior only this many of the posterior's standard deviations away.</summary>
    private const double FarthestShown = 12;

    /// <summary>By parameter name. The priors are those of the posterior's first parameters, in order.</summary>
    public static Dictionary<string, PriorCheck> Check(IReadOnlyList<Prior> priors, Posterior posterior, Work work)
    {
        IReadOnlyList<string> names = posterior.Names;
        double[] logPriors = [.. posterior.Rows.Select(draw => LogPrior(priors, draw))];
        PriorCheck[] checks = work.Map(priors.Count, j => CheckOne(priors[j], posterior[names[j]], logPriors));
        return names.Zip(checks).ToDictionary();
    }

    /// <summary>
    /// Power-scaling (Kallioinen, Paananen, Bürkner and Vehtari 2024): the cumulative Jensen-Shannon distance that the
    /// posterior moves, per doubling of the power of all the priors. This is its exact limit for a small change, in
    /// which the distribution function P moves by G, the running mean of the centred log prior.
    /// </summary>
    public static double PowerScaling(double[] sorted, double[] logPriors)
    {
        // The distance is taken for P and for 1 − P: ∫ G²/P over ∫ P, and likewise from above. The larger counts.
        int draws = sorted.Length;
        double meanLogPrior = Stats.Mean(logPriors);
        double g = 0;
        double movedBelow = 0;
        double movedAbove = 0;
        double areaBelow = 0;
        double areaAbove = 0;
        for (int i = 0; i < draws - 1; i++)
        {
            double width = sorted[i + 1] - sorted[i];
            double p = (i + 1.0) / draws;
            g += (logPriors[i] - meanLogPrior) / draws;
            movedBelow += width * g * g / p;
            movedAbove += width * g * g / (1 - p);
            areaBelow += width * p;
            areaAbove += width * (1 - p);
        }

        return Math.Sqrt(Math.Log(2) / 8 * Math.Max(movedBelow / areaBelow, movedAbove / areaAbove));
    }

    private static double LogPrior(IReadOnlyList<Prior> priors, double[] draw)
    {
        double sum = 0;
        for (int j = 0; j < priors.Count; j++)
        {
            sum += priors[j].LogDensity(draw[j]);
        }

        return sum;
    }

    private static PriorCheck CheckOne(Prior prior, double[] draws, double[] logPriors)
    {
        double[] sorted = [.. draws];
        double[] logPriorsInOrder = [.. logPriors];
        Array.Sort(sorted, logPriorsInOrder);
        double sensitivity = PowerScaling(sorted, logPriorsInOrder);

        double[] quantiles = QuantilesOf(prior);
        double posteriorSd = Stats.Sd(sorted);
        double priorSd = Stats.Sd(quantiles);
        bool barelyNarrowed = posteriorSd > Thresholds.BarelyNarrowed * priorSd;
        bool barelyShifted = Math.Abs(Stats.Mean(sorted) - Stats.Mean(quantiles)) < Thresholds.BarelyShifted * priorSd;

        Histogram histogram = HistogramOf(sorted, posteriorSd, quantiles);
        return new(
            sensitivity,
            Sensitive: sensitivity > Thresholds.PriorSensitivity,
            SdRatio: posteriorSd / priorSd,
            BarelyMoved: barelyNarrowed && barelyShifted,
            histogram,
            PriorShares(prior, quantiles, histogram)
        );
    }

    private static double[] QuantilesOf(Prior prior) =>
        [.. Enumerable.Range(0, PriorQuantiles).Select(i => prior.Quantile((i + 0.5) / PriorQuantiles))];

    /// <summary>Over nearly all of the posterior, and as much of the prior as leaves the posterior visible.</summary>
    private static Histogram HistogramOf(double[] sorted, double sd, double[] priorQuantiles)
    {
        double median = Stats.Quantile(sorted, 0.5);
        double priorFrom = Math.Max(priorQuantiles[1], median - (FarthestShown * sd));
        double priorTo = Math.Min(priorQuantiles[^2], median + (FarthestShown * sd));
        double from = Math.Min(Stats.Quantile(sorted, 0.002), priorFrom);
        double to = Math.Max(Stats.Quantile(sorted, 0.998), priorTo);
        double width = (to - from) / Bins;
        var counts = new double[Bins];
        foreach (double value in sorted)
        {
            if (value >= from && value < to)
            {
                counts[Math.Min(Bins - 1, (int)((value - from) / width))]++;
            }
        }

        return new(from, to, Array.ConvertAll(counts, count => Words.Round(count / sorted.Length, ShareDigits)));
    }

    /// <summary>The prior's probability in each bin of the histogram.</summary>
    private static double[] PriorShares(Prior prior, double[] quantiles, Histogram histogram)
    {
        double peak = quantiles.Max(prior.LogDensity);
        double HeightAt(double value) => Math.Exp(prior.LogDensity(value) - peak);

        // The density at the median, from two close quantiles, gives the prior its constant.
        double justBelow = quantiles[(PriorQuantiles / 2) - 1];
        double justAbove = quantiles[PriorQuantiles / 2];
        double densityAtMedian = 1.0 / PriorQuantiles / (justAbove - justBelow);
        double constant = densityAtMedian / HeightAt((justAbove + justBelow) / 2);

        double width = (histogram.To - histogram.From) / Bins;
        var shares = new double[Bins];
        for (int bin = 0; bin < Bins; bin++)
        {
            double middle = histogram.From + ((bin + 0.5) * width);
            shares[bin] = prior.Allows(middle) ? Words.Round(width * constant * HeightAt(middle), ShareDigits) : 0;
        }

        return shares;
    }
}
