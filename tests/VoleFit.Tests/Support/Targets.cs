using System.Text.Json.Nodes;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Tests;

/// <summary>Censuses to build targets from, and checks of the targets and of their posteriors.</summary>
internal static class Targets
{
    public static double[] Start(this ITarget target, long seed)
    {
        var position = new double[target.Dimension];
        target.Start(position, new double[target.DenseDimension], new RandomStream(seed));
        return position;
    }

    public static (double Value, double[] Gradient) At(this ITarget target, double[] position)
    {
        var gradient = new double[position.Length];
        return (target.Evaluate(position, gradient), gradient);
    }

    /// <summary>
    /// Compares every derivative with central differences, before and after the stand-ins are learnt.
    /// </summary>
    public static void AssertGradient(ITarget target, long seed, double step = 1e-5, double tolerance = 1e-5)
    {
        for (int round = 0; round < 2; round++)
        {
            double[] position = target.Start(seed + round);
            double[] gradient = target.At(position).Gradient;
            for (int i = 0; i < position.Length; i++)
            {
                double numeric = CentralDifference(target, position, i, step);
                bool agrees = Math.Abs(numeric - gradient[i]) < tolerance * (1 + Math.Abs(numeric));
                Assert.True(agrees, $"coordinate {i}: {gradient[i]}, by differences {numeric}");
            }

            target.Learn();
            target.Renew();
        }
    }

    /// <summary>Arbitrary catches with zeros, gaps and uneven effort.</summary>
    public static Panel Ragged(int sites, int censuses, int perYear, Observation observation, long seed)
    {
        var random = new RandomStream(seed);
        string[] names = [.. Enumerable.Range(0, sites).Select(site => $"site {site}")];
        var panel = Panel.Empty(names, 2000, perYear, censuses, Measure.Count);
        for (int cell = 0; cell < panel.Values.Length; cell++)
        {
            panel.Efforts[cell] = observation.NeedsCounts ? 1 + random.Next(3) : 1;
            bool isGap = random.NextDouble() < 0.15;
            panel.Values[cell] = isGap ? double.NaN : random.Count(Math.Exp(1 + random.Normal()));
        }

        return panel;
    }

    /// <summary>
    /// A Stan or JAGS answer: the mean within four combined Monte Carlo errors and a quarter of an sd, the sd within
    /// 20%. Returns the three gaps.
    /// </summary>
    public static (double Errors, double Sds, double SdRatio) AssertAgrees(
        string name,
        JsonNode ours,
        double mean,
        double sd,
        double mcse
    )
    {
        double gap = Math.Abs((double)ours["mean"] - mean);
        double errors = gap / double.Hypot(mcse, (double)ours["mcse_mean"]);
        double gapInSd = Math.Abs(((double)ours["sd"] / sd) - 1);
        Assert.True(
            errors < 4 && gap < sd / 4 && gapInSd < 0.2,
            $"{name}: {ours["mean"]} ± {ours["sd"]} against {mean} ± {sd}, {errors:F1} errors apart"
        );
        return (errors, gap / sd, gapInSd);
    }

    /// <summary>Adds snow, which is unknown at every site at one census, and at a sixth of the other cells.</summary>
    public static Panel WithCovariate(Panel panel)
    {
        const int UnmeasuredCensus = 5;

        var random = new RandomStream(2);
        var snow = new double[panel.Values.Length];
        for (int cell = 0; cell < snow.Length; cell++)
        {
            bool isGap = cell % panel.Censuses == UnmeasuredCensus || random.Next(6) == 0;
            snow[cell] = isGap ? double.NaN : random.Normal();
        }

        return panel with
        {
            Covariates = [("snow", snow)],
        };
    }

    private static double CentralDifference(ITarget target, double[] position, int coordinate, double step)
    {
        double[] up = [.. position];
        double[] down = [.. position];
        up[coordinate] += step;
        down[coordinate] -= step;
        return (target.At(up).Value - target.At(down).Value) / (2 * step);
    }
}
