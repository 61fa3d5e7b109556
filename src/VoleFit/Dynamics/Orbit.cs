namespace VoleFit.Dynamics;

/// <summary>A run's state at every step from its start. One that stopped early holds the steps before that.</summary>
internal sealed record Orbit(Skeleton Skeleton, double[] States, int Dimension, Fate Fate = Fate.GoesOn)
{
    /// <summary>A Lyapunov exponent this near zero cannot be told from it.</summary>
    public const double Neutral = 0.01;

    /// <summary>The distance to the neighbouring run, as a share of the state's size.</summary>
    private const double NeighbourGap = 1e-7;

    /// <summary>Keeps the square of that distance from underflowing.</summary>
    private const double LeastSize = 1e-140;

    public int Length => States.Length / Dimension;

    public bool EndedEarly => Fate != Fate.GoesOn;

    public Span<double> this[int year] => States.AsSpan(year * Dimension, Dimension);

    public double Abundance(int year) => Skeleton.Shown(this[year], 0);

    /// <summary>
    /// The smallest period at which every one of the last years, and a whole period of them, repeats.
    /// </summary>
    public int? Period(int longest, int years, Func<double, double, bool> same)
    {
        for (int period = 1; period <= longest; period++)
        {
            int compared = Math.Max(years, period);
            if (period + compared > Length)
            {
                return null;
            }

            if (Repeats(period, compared, same))
            {
                return period;
            }
        }

        return null;
    }

    /// <summary>
    /// The largest Lyapunov exponent, a step, onward from the end of this run: the mean log growth of the distance to a
    /// neighbour that is pulled back after every step (Benettin and colleagues 1980). −∞ if the two merge, and NaN if
    /// either stops.
    /// </summary>
    public double Lyapunov(int years = 4000)
    {
        if (EndedEarly)
        {
            return double.NaN;
        }

        double[] state = [.. this[Length - 1]];
        var neighbour = new double[Dimension];
        double[] direction = [.. Enumerable.Range(1, Dimension).Select(i => 1.0 / i)];
        double logGrowth = 0;

        // The steps before year 0 let the direction turn to that of the fastest growth.
        for (int year = -years / 20; year < years; year++)
        {
            double gap = NeighbourGap * Math.Max(state.Max(Math.Abs), LeastSize);
            double scale = gap / Math.Sqrt(SquaredLength(direction));
            for (int i = 0; i < Dimension; i++)
            {
                neighbour[i] = state[i] + (scale * direction[i]);
            }

            if (Skeleton.Step(state) != Fate.GoesOn || Skeleton.Step(neighbour) != Fate.GoesOn)
            {
                return double.NaN;
            }

            for (int i = 0; i < Dimension; i++)
            {
                direction[i] = (neighbour[i] - state[i]) / gap;
            }

            if (Array.TrueForAll(direction, part => part == 0))
            {
                return double.NegativeInfinity;
            }

            if (year >= 0)
            {
                logGrowth += Math.Log(SquaredLength(direction)) / 2;
            }
        }

        return logGrowth / years;
    }

    private static double SquaredLength(double[] vector) => vector.Sum(part => part * part);

    private bool Repeats(int period, int years, Func<double, double, bool> same)
    {
        int lag = period * Dimension;
        int first = States.Length - (years * Dimension);
        for (int i = States.Length - 1; i >= first; i--)
        {
            if (!same(States[i], States[i - lag]))
            {
                return false;
            }
        }

        return true;
    }
}
