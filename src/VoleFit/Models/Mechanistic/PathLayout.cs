using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// A mechanistic draw's <see cref="Snapshot.States"/>: log abundance at each census, in the census's units, and then
/// the process's own state at each step. A draw of a fit to past years has only the last of those states.
/// </summary>
internal sealed class PathLayout(SteppedCensus series)
{
    private int Censuses => series.Panel.Censuses;

    public static double LogAbundance(Snapshot draw, int census) => draw.States[census];

    /// <summary>The process's state in the last fall.</summary>
    public static double[] LastState(Snapshot draw, Process process) => Widened(draw.States[^process.Dimension..]);

    public double[] StateAt(Snapshot draw, Process process, int step)
    {
        int first = Censuses + (step * process.Dimension);
        return Widened(draw.States[first..(first + process.Dimension)]);
    }

    /// <summary>A draw's states, from a particle's state at every step.</summary>
    public float[] Pack(NoisyProcess noisy, float[] path)
    {
        int dimension = noisy.Process.Dimension;
        var states = new float[Censuses + path.Length];
        for (int census = 0; census < Censuses; census++)
        {
            float abundance = path[(series.StepOf(census) * dimension) + Process.AbundancePart];
            states[census] = (float)(noisy.LogScale + noisy.Process.LogOf(abundance));
        }

        path.CopyTo(states, Censuses);
        return states;
    }

    private static double[] Widened(float[] state) => Array.ConvertAll(state, part => (double)part);
}
