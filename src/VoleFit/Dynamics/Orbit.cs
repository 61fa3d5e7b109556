namespace VoleFit.Dynamics;

/// <summary>A run's state at every step from its start. <c>Ending</c> names the outcome of one that stopped early.</summary>
internal sealed record Orbit(Skeleton Skeleton, double[] States, int Dimension, string? Ending)
{
    /// <summary>A Lyapunov exponent this near zero cannot be told from it.</summary>
    public const double Neutral = 0.01;

    public int Length => States.Length / Dimension;

    public Span<double> this[int year] => States.AsSpan(year * Dimension, Dimension);

    public double Abundance(int year) => Skeleton.Shown(this[year], 0);

    /// <summary>The smallest period at which every one of the last years, and a whole period of them, repeats.</summary>
    public int? Period(int longest, int years, Func<double, double, bool> same)
    {
        for (int period = 1; period <= longest && period + Math.Max(years, period) <= Length; period++)
        {
            int i = States.Length - 1, first = States.Length - (Math.Max(years, period) * Dimension);
            while (i >= first && same(States[i], States[i - (period * Dimension)]))
            {
                i--;
            }

            if (i < first)
            {
                return period;
            }
        }

        return null;
    }

    /// <summary>
    /// The largest Lyapunov exponent, a step, onward from the end of this run: the mean log growth of the distance to a
    /// neighbour that is pulled back after every step (Benettin and colleagues 1980). −∞ if the two merge.
    /// </summary>
    public double Lyapunov(int years = 4000)
    {
        double[] state = [.. this[Length - 1]], neighbour = new double[Dimension], direction = [.. state.Select((_, i) => 1.0 / (i + 1))];
        double sum = 0;
        for (int year = -years / 20; year < years && Ending is null; year++)
        {
            double gap = 1e-7 * Math.Max(state.Max(Math.Abs), 1e-140), scale = gap / Math.Sqrt(direction.Sum(part => part * part));
            for (int i = 0; i < Dimension; i++)
            {
                neighbour[i] = state[i] + (scale * direction[i]);
            }

            if ((Skeleton.Advance(state) ?? Skeleton.Advance(neighbour)) is not null)
            {
                return double.NaN;
            }

            direction = [.. neighbour.Zip(state, (a, b) => (a - b) / gap)];
            if (Array.TrueForAll(direction, part => part == 0))
            {
                return double.NegativeInfinity;
            }

            sum += year < 0 ? 0 : Math.Log(direction.Sum(part => part * part)) / 2;
        }

        return Ending is null ? sum / years : double.NaN;
    }
}
