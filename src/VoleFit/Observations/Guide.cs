using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>A Gaussian in z that is near one cell's likelihood, for importance sampling to draw from.</summary>
/// <param name="Centre">The log abundance that the cell's value points to.</param>
/// <param name="Variance">How loosely it points there.</param>
/// <param name="IsCeiling">A zero only sets a ceiling: it moves a draw that lies above, and narrows none.</param>
internal readonly record struct Guide(double Centre, double Variance, bool IsCeiling)
{
    /// <summary>The guided draw's standard deviation over the prior's.</summary>
    public double Shrink(double priorSd) => IsCeiling ? 1 : 1 / Math.Sqrt(1 + (priorSd * priorSd / Variance));
}

/// <summary>One trapped cell, ready to guide states whose normal prior has a given standard deviation.</summary>
internal readonly struct GuidedCell
{
    private readonly Guide guide;
    private readonly double gain;

    public GuidedCell(Observation observation, Cell cell, double scale, double priorSd)
    {
        Cell = cell;
        Scale = scale;
        PriorSd = priorSd;
        guide = observation.GuideFor(cell, scale);
        gain = priorSd / ((priorSd * priorSd) + guide.Variance);
        Shrink = guide.Shrink(priorSd);
    }

    public Cell Cell { get; }

    public double Scale { get; }

    public double PriorSd { get; }

    /// <summary>The guided draw's standard deviation over the prior's.</summary>
    public double Shrink { get; }

    /// <summary>A draw from the prior times the guide, in the prior's standard deviations from its mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Deviation<T>(T priorMean, T normal)
        where T : unmanaged, ILanes<T>
    {
        T gap = T.Of(guide.Centre) - priorMean;
        T pull = guide.IsCeiling ? Lanes.Min(gap, default) : gap;
        return (gain * pull) + (Shrink * normal);
    }
}
