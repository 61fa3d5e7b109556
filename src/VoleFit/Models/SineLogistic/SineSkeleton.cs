using VoleFit.Dynamics;

namespace VoleFit.Models.SineLogistic;

/// <summary>The sine-logistic equation without noise, in a whole number of steps a year.</summary>
internal sealed class SineSkeleton(SineGrowth growth, int steps, double start) : Skeleton
{
    public override double[] Start => [start];

    public override string? Advance(Span<double> state)
    {
        for (int i = 0; i < steps; i++)
        {
            state[0] = Step(state[0], i);
        }

        return null;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state) =>
        Enumerable.Range(0, steps).Select(end => (end / (double)steps, Enumerable.Range(0, end).Aggregate(state[0], Step)));

    private double Step(double density, int i) => density * Math.Exp(growth.Rate(i / (double)steps, density) / steps);
}
