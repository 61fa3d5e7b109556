using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;

namespace VoleFit.Checks;

/// <summary>The log probability of one year of a series given the years before it. A zero index lies below their smallest positive value.</summary>
internal static class FutureScores
{
    private const int Repeats = 4;

    /// <summary>From each half of the draws. The year's censuses are scored together, by importance sampling that draws each state toward its census.</summary>
    public static double[] Of(PastFit fit, Panel past, Panel future, RandomStream random)
    {
        double limit = past.Limit;
        double[] weights = [.. fit.Draws.SelectMany(draw => Enumerable.Repeat(fit.Model.ObservationScale(draw.Parameters), Repeats).Select(scale =>
        {
            double weight = 0;
            fit.Model.Onward(draw, future, (cell, mean, sd) =>
            {
                double normal = random.Normal(), z = mean + (sd * normal);
                weight += future.Values[cell] >= 0 ? new CellDensity(fit.Model.Observation, new(future.Values[cell], future.Efforts[cell], limit), scale).Guide(mean, sd, normal, out z) : 0;
                return z;
            }, random);
            return double.IsNaN(weight) ? double.NegativeInfinity : weight;
        }))];
        return [.. weights.Chunk((weights.Length + 1) / 2).Select(half => Stats.LogSumExp(half) - Math.Log(half.Length))];
    }

    /// <summary>
    /// Each census on its own, by a Student's t on past log abundance in the same season: about its mean, or about its last
    /// value with the spread of past changes. For counts, that less the Poisson's own variance is the law of the Poisson mean.
    /// </summary>
    public static double Naive(Panel past, Panel future, bool lastYear)
    {
        double[] logs = past.BySlot(past.LogAbundance(past.Values, past.Measure == Measure.Count ? 0.5 : past.Offset));
        double counting = past.Measure == Measure.Count ? past.Values.Where(count => count >= 0).Average(count => 1 / (count + 1)) : 0;
        return Enumerable.Range(0, future.Censuses).Where(k => future.Values[k] >= 0).Sum(k =>
        {
            double[] earlier = [.. logs.Where((log, slot) => slot % past.PerYear == future.Slot(k) % past.PerYear && !double.IsNaN(log))];
            earlier = earlier.Length >= 3 ? earlier : [.. logs.Where(double.IsFinite)];
            double variance = lastYear ? earlier.Zip(earlier[1..], (a, b) => (b - a) * (b - a)).Average() : Stats.Variance(earlier) * (1 + (1.0 / earlier.Length));
            var law = new StudentT(lastYear ? earlier[^1] : earlier.Average(), Math.Sqrt(Math.Max(variance - counting, (variance / 10) + 1e-4)), earlier.Length - 1);
            double value = future.Values[k];
            if (past.Measure == Measure.Density)
            {
                return value > 0 ? law.DensityLn(Math.Log(value)) - Math.Log(value) : Math.Log(law.CumulativeDistribution(Math.Log(past.Limit)));
            }

            // The midpoint rule, over the range in which the count is possible.
            var density = new CellDensity(Observation.Poisson, new(value, future.Efforts[k]), 0);
            double middle = Math.Log((value + 0.5) / future.Efforts[k]), reach = 8 / Math.Sqrt(value + 0.5), low = middle - (value < 3 ? 40 : reach), step = (middle + reach - low) / 4000;
            return Stats.LogSumExp([.. Enumerable.Range(0, 4000).Select(i => low + ((i + 0.5) * step)).Select(z => law.DensityLn(z) + OneLane.Sum(density.At(new OneLane(z))))]) + Math.Log(step);
        });
    }
}
