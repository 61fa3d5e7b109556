using VoleFit.Dynamics;

namespace VoleFit.Models.SineLogistic;

/// <summary>The sine-logistic equation without noise, in a whole number of steps a year.</summary>
internal sealed class SineSkeleton(SineGrowth growth, int steps, double start) : Skeleton
{
    public override double[] Start => [start];

    public override Fate Step(Span<double> state)
    {
        for (int step = 0; step < steps; step++)
        {
            state[0] = Grow(state[0], step);
        }

        return Fate.GoesOn;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state)
    {
        double density = state[0];
        for (int step = 0; step < steps; step++)
        {
            yield return (PlaceOf(step), density);
            density = Grow(density, step);
        }
    }

    private double PlaceOf(int step) => step / (double)steps;

    private double Grow(double density, int step) => density * Math.Exp(growth.Rate(PlaceOf(step), density) / steps);
}
