using VoleFit.Mechanism;

namespace VoleFit.Dynamics;

/// <summary>An autoregression of log abundance about its mean. It always settles or escapes, so its outcome and period are those of its dominant root.</summary>
internal sealed class LinearSkeleton(params double[] alphas) : Skeleton
{
    public LinearSkeleton(Royama annual)
        : this(annual.Alpha1, annual.Alpha2)
    {
    }

    public override double[] Start => [.. alphas.Select((_, lag) => lag == 0 ? 1.0 : 0)];

    public override int Years => 60;

    public override IReadOnlyList<string> Labels => ["abundance ÷ its equilibrium"];

    public override double Shown(ReadOnlySpan<double> state, int part) => Math.Exp(Math.Clamp(state[part], -300, 300));

    public override string? Advance(Span<double> state)
    {
        double next = Inference.Stats.Dot(alphas, state);
        state[..^1].CopyTo(state[1..]);
        state[0] = next;
        return null;
    }

    public override Behaviour Describe(Orbit orbit) => Royama.Dominant(alphas) switch
    {
        { Stationary: false } => new("unbounded"),
        { Cyclic: true } root => new("damped cycle", 1, root.Period, 0),
        { TwoYear: true } => new("damped 2-year", 1, 2, 0),
        _ => new("stable", 1, 1, 0),
    };
}
