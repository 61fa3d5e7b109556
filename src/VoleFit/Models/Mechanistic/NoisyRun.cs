using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>A mechanism run forward with its process noise, from a start of its own.</summary>
internal static class NoisyRun
{
    /// <summary>Noisy years before the first census, so that a run forgets its start.</summary>
    public const int BurnInYears = 6;

    /// <summary>Log abundance in spring and fall of each year, in the model's units.</summary>
    public static double[] Of(Process process, double sigma, int years, RandomStream random)
    {
        double[] state = process.Start;
        process.Scatter(state, random);
        var logs = new double[Timeline.StepsPerYear * years];
        for (int step = Timeline.FirstBurnInStep; step < logs.Length; step++)
        {
            YearPart part = Timeline.PartEndingAt(step);
            double log = process.Expect(state, part) + (process.NoiseSd(sigma, part) * random.Normal());
            process.Place(state, log);
            if (step >= 0)
            {
                logs[step] = log;
            }
        }

        return logs;
    }
}
