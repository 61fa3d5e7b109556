using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Observations;

namespace VoleFit.Tests;

internal static unsafe class Targets
{
    public static double[] Start(this ITarget target, long seed)
    {
        var position = new double[target.Dimension];
        target.Start(position, new double[target.DenseDimension], new(seed));
        return position;
    }

    public static (double Value, double[] Gradient) At(this ITarget target, double[] position)
    {
        var gradient = new double[position.Length];
        return (target.Evaluate(position, gradient), gradient);
    }

    /// <summary>Compares every derivative with central differences, before and after the stand-ins are learnt.</summary>
    public static void AssertGradient(ITarget target, long seed, double step = 1e-5, double tolerance = 1e-5)
    {
        for (var round = 0; round < 2; round++)
        {
            var x = target.Start(seed + round);
            var gradient = target.At(x).Gradient;
            for (var i = 0; i < x.Length; i++)
            {
                double[] up = [.. x], down = [.. x];
                (up[i], down[i]) = (x[i] + step, x[i] - step);
                var numeric = (target.At(up).Value - target.At(down).Value) / (2 * step);
                Assert.True(Math.Abs(numeric - gradient[i]) < tolerance * (1 + Math.Abs(numeric)), $"coordinate {i}: {gradient[i]}, by differences {numeric}");
            }

            target.Learn();
            target.Renew();
        }
    }

    /// <summary>Arbitrary catches with zeros, gaps and uneven effort.</summary>
    public static Panel Ragged(int sites, int censuses, int perYear, Observation observation, long seed)
    {
        var random = new RandomStream(seed);
        var panel = Panel.Empty([.. Enumerable.Range(0, sites).Select(i => $"site {i}")], 2000, perYear, censuses, Measure.Count);
        for (var cell = 0; cell < panel.Values.Length; cell++)
        {
            panel.Efforts[cell] = observation.Counts ? 1 + random.Next(3) : 1;
            panel.Values[cell] = random.NextDouble() < 0.15 ? double.NaN : random.Count(Math.Exp(1 + random.Normal()));
        }

        return panel;
    }

    /// <summary>A Stan or JAGS answer: the mean within four combined Monte Carlo errors and a quarter of an sd, the sd within 20%.</summary>
    public static (double Errors, double Sds, double SdRatio) AssertAgrees(string name, System.Text.Json.Nodes.JsonNode ours, double mean, double sd, double mcse)
    {
        double gap = Math.Abs((double)ours["mean"] - mean), errors = gap / double.Hypot(mcse, (double)ours["mcse_mean"]), ratio = (double)ours["sd"] / sd;
        Assert.True(errors < 4 && gap < sd / 4 && Math.Abs(ratio - 1) < 0.2, $"{name}: {ours["mean"]} ± {ours["sd"]} against {mean} ± {sd}, {errors:F1} errors apart");
        return (errors, gap / sd, Math.Abs(ratio - 1));
    }

    public static Panel WithCovariate(Panel panel)
    {
        var random = new RandomStream(2);
        return panel with { Covariates = [("snow", [.. panel.Values.Select((_, cell) => cell % panel.Censuses == 5 || random.Next(6) == 0 ? double.NaN : random.Normal())])] };
    }
}
