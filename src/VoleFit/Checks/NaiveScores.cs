using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Checks;

/// <summary>A forecast that needs no model, and that any model should beat.</summary>
internal enum NaiveForecast
{
    /// <summary>About the mean of the same season in past years.</summary>
    SeasonalMean,

    /// <summary>About the season's last value, with the spread of past changes.</summary>
    LastYear,
}

/// <summary>
/// Scores a naive forecast as <see cref="FutureScores"/> scores a model. Each census is taken on its own, by a
/// Student's t on past log abundance in the same season. For counts, that less the Poisson's own variance is the law
/// of the Poisson mean.
/// </summary>
internal static class NaiveScores
{
    /// <summary>A season with fewer past censuses than this borrows those of the other seasons.</summary>
    private const int LeastInSeason = 3;

    private const int QuadraturePoints = 4000;

    /// <summary>The log probability of one series' future censuses.</summary>
    public static double Of(NaiveForecast forecast, Panel past, Panel future)
    {
        bool isCount = past.Measure == Measure.Count;
        double[] history = past.BySlot(past.LogAbundance(past.Values, isCount ? 0.5 : past.Offset));
        double countingVariance = isCount ? CountingVariance(past) : 0;
        double score = 0;
        for (int census = 0; census < future.Censuses; census++)
        {
            if (!future.IsTrapped(census))
            {
                continue;
            }

            double[] sameSeason = Regional.SameSeason(history, future, census);
            double[] earlier = sameSeason.Length >= LeastInSeason ? sameSeason : [.. history.Where(double.IsFinite)];
            StudentT law = LawOfLogAbundance(forecast, earlier, countingVariance);
            var cell = new Cell(future.Values[census], future.Efforts[census], past.Limit);
            score += isCount ? LogProbabilityOfCount(law, cell) : LogDensityOfIndex(law, cell);
        }

        return score;
    }

    /// <summary>The mean variance that Poisson counting alone gives a log count.</summary>
    private static double CountingVariance(Panel past)
    {
        IEnumerable<double> counts = past.Values.Where(count => count >= 0);
        return counts.Average(count => 1 / (count + 1));
    }

    private static StudentT LawOfLogAbundance(NaiveForecast forecast, double[] earlier, double countingVariance)
    {
        double centre;
        double variance;
        if (forecast == NaiveForecast.LastYear)
        {
            centre = earlier[^1];
            variance = earlier.Zip(earlier[1..], (before, after) => (after - before) * (after - before)).Average();
        }
        else
        {
            centre = earlier.Average();
            variance = Stats.Variance(earlier) * (1 + (1.0 / earlier.Length));
        }

        // Counting may seem to explain all of the variance, or there may be none.
        double leastVariance = (variance / 10) + 1e-4;
        return new(centre, Math.Sqrt(Math.Max(variance - countingVariance, leastVariance)), earlier.Length - 1);
    }

    private static double LogDensityOfIndex(StudentT law, Cell cell) =>
        cell.Value > 0
            ? law.DensityLn(Math.Log(cell.Value)) - Math.Log(cell.Value)
            : Math.Log(law.CumulativeDistribution(Math.Log(cell.Limit)));

    /// <summary>The midpoint rule, over the range of log abundance in which the count is possible.</summary>
    private static double LogProbabilityOfCount(StudentT law, Cell cell)
    {
        // Eight standard errors each way, but a small count is possible at an abundance that is far lower still.
        double reachUp = 8 / Math.Sqrt(cell.Value + 0.5);
        double reachDown = cell.Value < 3 ? 40 : reachUp;
        double low = cell.LogCatch - reachDown;
        double step = (cell.LogCatch + reachUp - low) / QuadraturePoints;
        var states = new double[QuadraturePoints];
        var logs = new double[QuadraturePoints];
        for (int i = 0; i < QuadraturePoints; i++)
        {
            states[i] = low + ((i + 0.5) * step);
            logs[i] = law.DensityLn(states[i]);
        }

        CellDensity<OneLane> counting = Observation.Poisson.NewCellDensity<OneLane>();
        counting.AddLogDensity(cell, scale: 0, Lanes.Single(states), Lanes.Single(logs));
        return Stats.LogSumExp(logs) + Math.Log(step);
    }
}
