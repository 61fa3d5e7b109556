using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// Finds <see cref="NoisyProcess.Tilts"/>. A sudden crash needs predators that built up earlier, which a plain filter
/// seldom keeps, so large filters are run to see which particles' lines survive.
/// </summary>
internal static class TiltLearning
{
    private const int ParticleCount = 2048;

    /// <summary>A line survives if it lasts this many more steps.</summary>
    private const int StepsAhead = 8;

    /// <summary>Added to each variance, so that particles that are all alike give no steep slope.</summary>
    private const double Ridge = 1e-3;

    /// <summary>The median of each slope over several draws of the parameters, which is robust to a poor run.</summary>
    public static double[][] From(IReadOnlyList<NoisyProcess> draws, RandomStream random, Work work)
    {
        double[][][] byDraw = work.Map(draws.Count, draw => FromOneRun(draws[draw], random.Branch(draw)));
        var medians = new double[byDraw[0].Length][];
        for (int step = 0; step < medians.Length; step++)
        {
            medians[step] = new double[byDraw[0][step].Length];
            for (int part = 0; part < medians[step].Length; part++)
            {
                medians[step][part] = Stats.Median(byDraw.Select(tilts => ZeroUnlessFinite(tilts[step][part])));
            }
        }

        return medians;
    }

    /// <summary>
    /// The slopes Σ⁻¹ (m − μ), which move a normal cloud with mean μ and covariance Σ to the survivors' mean m. There
    /// is no tilt if Σ cannot be inverted.
    /// </summary>
    /// <param name="logs">For each part of the state, its log in every particle.</param>
    /// <param name="survivors">A particle for each of its descendants.</param>
    public static double[] Slopes(double[][] logs, int[] survivors)
    {
        int parts = logs.Length;
        double[] means = Array.ConvertAll(logs, log => Stats.Mean(log));
        var slopes = new double[parts];
        if (CholeskyFactor.TryOf(Covariance(logs, means), parts) is not { } factor)
        {
            return slopes;
        }

        for (int part = 0; part < parts; part++)
        {
            slopes[part] = survivors.Average(particle => logs[part][particle]) - means[part];
        }

        factor.Solve(slopes);
        return slopes;
    }

    private static double ZeroUnlessFinite(double slope) => double.IsFinite(slope) ? slope : 0;

    private static double[][] FromOneRun(NoisyProcess draw, RandomStream random)
    {
        var filter = new ParticleFilter<NativeLanes>(draw, ParticleCount, random, FilterMemory.WholePaths);
        for (int step = 0; step < draw.Cells.Length; step++)
        {
            filter.Next(random);
        }

        var tilts = new double[draw.Cells.Length][];
        for (int step = 0; step < tilts.Length; step++)
        {
            double[][] logs = TiltedLogs(draw.Process, filter.History[step].Particles);
            tilts[step] = Slopes(logs, Survivors(filter.History, step));
        }

        return tilts;
    }

    /// <summary>The parts that are tilted: all if they are logs, and otherwise abundance alone.</summary>
    private static double[][] TiltedLogs(Process process, Particles<NativeLanes> particles)
    {
        var logs = new double[process.Logged ? particles.Dimension : 1][];
        for (int part = 0; part < logs.Length; part++)
        {
            logs[part] = new double[particles.Count];
            for (int particle = 0; particle < particles.Count; particle++)
            {
                logs[part][particle] = process.LogOf(particles.OfParticle(particle, part));
            }
        }

        return logs;
    }

    /// <summary>The ancestor at this step of each particle some steps later.</summary>
    private static int[] Survivors(IReadOnlyList<Generation<NativeLanes>> history, int step)
    {
        int[] ancestors = [.. Enumerable.Range(0, history[step].Particles.Count)];
        for (int later = Math.Min(step + StepsAhead, history.Count - 1); later > step; later--)
        {
            ancestors = Array.ConvertAll(ancestors, history[later].ParentOf);
        }

        return ancestors;
    }

    private static double[] Covariance(double[][] logs, double[] means)
    {
        int parts = logs.Length;
        var covariance = new double[parts * parts];
        for (int row = 0; row < parts; row++)
        {
            for (int column = 0; column < parts; column++)
            {
                double meanProduct = Stats.Dot(logs[row], logs[column]) / logs[row].Length;
                covariance[(row * parts) + column] = meanProduct - (means[row] * means[column]);
            }

            covariance[(row * parts) + row] += Ridge;
        }

        return covariance;
    }
}
