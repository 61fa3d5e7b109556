using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>Several <see cref="VoleSystem"/>s, one a lane.</summary>
internal sealed unsafe class SystemLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Arena arena = new();
    private readonly T* values;

    public SystemLanes() => values = arena.Take<T>(17);

    /// <summary>The stationary spring covariance: 11, 12 and 22.</summary>
    public T* Start => values + 12;

    public T ErrorVariance => values[15];

    public T Shared => values[16];

    /// <summary>The step into a census, by rows, and then its two noise variances.</summary>
    public T* Into(int census) => values + (6 * (census & 1));

    public void Set(int lane, in VoleSystem system)
    {
        (Matrix2 w, Matrix2 s, Matrix2 start) = (system.W, system.S, system.SpringCovariance);
        ReadOnlySpan<double> all =
        [
            w.M11, w.M12, w.M21, w.M22, system.WinterNoise.M11, system.WinterNoise.M22, s.M11, s.M12, s.M21, s.M22, system.SummerNoise.M11, system.SummerNoise.M22,
            start.M11, start.M12, start.M22, system.ErrorSd * system.ErrorSd, system.Shared,
        ];
        for (int i = 0; i < all.Length; i++)
        {
            ((double*)(values + i))[lane] = all[i];
        }
    }
}
