using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>A filter's particles after one step, with their parents if that step resampled them.</summary>
internal sealed record Generation<T>(Particles<T> Particles, int[]? Parents)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The particle of the step before from which this one came.</summary>
    public int ParentOf(int particle) => Parents?[particle] ?? particle;
}
