using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Dynamics;

/// <summary>
/// An autoregression of log abundance about its mean. It always settles or escapes, so its outcome and period are
/// those of its dominant root. Its state is the last few years, the latest first.
/// </summary>
internal sealed class LinearSkeleton(params double[] alphas) : Skeleton
{
    /// <summary>Keeps an escaping run's abundance finite.</summary>
    private const double LargestLog = 300;

    public LinearSkeleton(Royama annual)
        : this(annual.Alpha1, annual.Alpha2) { }

    /// <summary>One unit above the equilibrium, after years at it.</summary>
    public override double[] Start => [1, .. new double[alphas.Length - 1]];

    public override int Years => 60;

    public override IReadOnlyList<string> Labels => ["abundance ÷ its equilibrium"];

    public override double Shown(ReadOnlySpan<double> state, int part) =>
        Math.Exp(Math.Clamp(state[part], -LargestLog, LargestLog));

    public override Fate Step(Span<double> state)
    {
        double next = Stats.Dot(alphas, state);
        state[..^1].CopyTo(state[1..]);
        state[0] = next;
        return Fate.GoesOn;
    }

    public override Behaviour Describe(Orbit orbit) =>
        Royama.Dominant(alphas) switch
        {
            { Stationary: false } => new(Outcome.Unbounded),
            { Cyclic: true } root => new(Outcome.DampedCycle, root.Period, Amplitude: 0),
            { TwoYear: true } => new(Outcome.DampedTwoYear, DominantPeriod: 2, Amplitude: 0),
            _ => new(Outcome.Stable, DominantPeriod: 1, Amplitude: 0),
        };
}
