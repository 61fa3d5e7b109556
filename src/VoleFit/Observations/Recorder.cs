using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// Draws values as one census would have recorded them: less its offset, and as zero below its limit.
/// </summary>
internal sealed class Recorder(Observation observation, double limit, double offset)
{
    public double Draw(double z, double effort, double scale, RandomStream random)
    {
        double value = observation.Draw(z, effort, scale, random) - offset;
        return value < limit ? 0 : value;
    }
}
