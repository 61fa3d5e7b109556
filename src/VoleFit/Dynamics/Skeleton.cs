using VoleFit.Inference;

namespace VoleFit.Dynamics;

/// <summary>A model without noise, at fixed parameters: a map from one year's state to the next.</summary>
internal abstract class Skeleton
{
    private const double LargestState = 1e300;

    /// <summary>A share of its start, below which a population has dwindled away.</summary>
    private const double Vanished = 1e-12;

    /// <summary>An amplitude below this is rounding error.</summary>
    private const double LeastAmplitude = 1e-12;

    private const int LongestPeriod = 300;
    private const int RepeatedSteps = 50;
    private const double RepeatTolerance = 1e-9;

    public abstract double[] Start { get; }

    /// <summary>The steps of a run.</summary>
    public virtual int Years => 1200;

    /// <summary>The last steps of a run, from which its amplitude and dominant period are taken.</summary>
    public virtual int Settled => Years / 2;

    /// <summary>What one step is, if it is not a year.</summary>
    public virtual string Unit => "year";

    /// <summary>The names of what <see cref="Shown"/> gives. The first is the population's abundance.</summary>
    public virtual IReadOnlyList<string> Labels => ["abundance"];

    /// <summary>What users should know of these parameters.</summary>
    public virtual IReadOnlyList<string> Remarks => [];

    /// <summary>Takes one step, in place.</summary>
    public abstract Fate Step(Span<double> state);

    /// <summary>A part of the state in the units that users see.</summary>
    public virtual double Shown(ReadOnlySpan<double> state, int part) => state[part];

    /// <summary>Abundance at times through the year that follows this state, for drawing.</summary>
    public virtual IEnumerable<(double Time, double Abundance)> Through(double[] state) => [(0, Shown(state, 0))];

    public virtual double[] RandomStart(RandomStream random) =>
        Array.ConvertAll(Start, value => value * random.Uniform(0, 2));

    /// <summary>Classifies a run that went its full length. By default this goes by its smallest period.</summary>
    public virtual Outcome OutcomeOf(Orbit orbit)
    {
        if (orbit.Abundance(orbit.Length - 1) < Vanished * orbit.Abundance(0))
        {
            return Outcome.Declining;
        }

        return orbit.Period(LongestPeriod, RepeatedSteps, NearlyEqual) switch
        {
            null => Outcome.Chaos,
            1 => Outcome.Stable,
            int period => Outcome.Periodic(period, Unit),
        };
    }

    /// <summary>
    /// The last steps that, repeated, stand for the settled run. A run may reach its cycle late, so that is one turn
    /// of it.
    /// </summary>
    public virtual int Turn(double? period) => (int)(period ?? Settled);

    public virtual Behaviour Describe(Orbit orbit)
    {
        if (orbit.EndedEarly)
        {
            return new(Outcome.Of(orbit.Fate));
        }

        Outcome outcome = OutcomeOf(orbit);
        if (outcome.Dwindles)
        {
            return new(outcome);
        }

        double[] settled = SettledAbundance(orbit, Turn(outcome.Period));
        double dominantPeriod = outcome.Period == 1 ? 1 : Rhythm.DominantPeriod(settled);
        double amplitude = Stats.Sd(Array.ConvertAll(settled, Math.Log10));
        return new(outcome, dominantPeriod, amplitude < LeastAmplitude ? 0 : amplitude);
    }

    public Orbit Run(double[] start, int? years = null)
    {
        int dimension = start.Length;
        int steps = years ?? Years;
        var states = new double[(steps + 1) * dimension];
        start.CopyTo(states, 0);
        for (int year = 1; year <= steps; year++)
        {
            Span<double> state = states.AsSpan(year * dimension, dimension);
            states.AsSpan((year - 1) * dimension, dimension).CopyTo(state);
            Fate fate = StepWithinRange(state);
            if (fate != Fate.GoesOn)
            {
                return new(this, states[..(year * dimension)], dimension, fate);
            }
        }

        return new(this, states, dimension);
    }

    private static bool NearlyEqual(double a, double b) => Math.Abs(a - b) <= RepeatTolerance * Math.Abs(a);

    private Fate StepWithinRange(Span<double> state)
    {
        Fate fate = Step(state);
        if (fate != Fate.GoesOn)
        {
            return fate;
        }

        return Math.Abs(Stats.Mean(state)) < LargestState ? Fate.GoesOn : Fate.Overflow;
    }

    /// <summary>The run's last turn, repeated to fill the settled steps.</summary>
    private double[] SettledAbundance(Orbit orbit, int turn)
    {
        var abundance = new double[Settled];
        for (int i = 0; i < abundance.Length; i++)
        {
            int stepsBack = (abundance.Length - 1 - i) % turn;
            abundance[i] = orbit.Abundance(orbit.Length - 1 - stepsBack);
        }

        return abundance;
    }
}
