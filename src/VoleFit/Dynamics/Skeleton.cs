using VoleFit.Inference;

namespace VoleFit.Dynamics;

/// <summary>A model without noise, at fixed parameters: a map from one year's state to the next.</summary>
internal abstract class Skeleton
{
    public const string Overflow = "overflow", SolverFailed = "solver-failed";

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

    /// <summary>One step, in place. Returns the name of the outcome if the run ends here.</summary>
    public abstract string? Advance(Span<double> state);

    /// <summary>A part of the state in the units that users see.</summary>
    public virtual double Shown(ReadOnlySpan<double> state, int part) => state[part];

    /// <summary>Abundance at times through the year that follows this state, for drawing.</summary>
    public virtual IEnumerable<(double Time, double Abundance)> Through(double[] state) => [(0, Shown(state, 0))];

    public virtual double[] RandomStart(RandomStream random) => Array.ConvertAll(Start, value => value * random.Uniform(0, 2));

    /// <summary>The outcome's name, and the period if there is one. By default the smallest to 300 that repeats to 1e-9 over the last 50 steps, or a whole period.</summary>
    public virtual (string Outcome, double? Period) Classify(Orbit orbit) => orbit.Period(300, 50, (a, b) => Math.Abs(a - b) <= 1e-9 * Math.Abs(a)) switch
    {
        _ when orbit.Abundance(orbit.Length - 1) < 1e-12 * orbit.Abundance(0) => ("declining", null),
        null => ("chaos", null),
        1 => ("stable", 1),
        { } period => ($"{period}-{Unit}", period),
    };

    /// <summary>The last steps that, repeated, stand for the settled run. A run may reach its cycle late, so that is one turn of it.</summary>
    public virtual int Turn(double? period) => (int)(period ?? Settled);

    public virtual Behaviour Describe(Orbit orbit)
    {
        if (orbit.Ending is { } ending)
        {
            return new(ending);
        }

        (string outcome, double? period) = Classify(orbit);
        int turn = Turn(period);
        double[] settled = [.. Enumerable.Range(1, Settled).Select(i => orbit.Abundance(orbit.Length - 1 - ((Settled - i) % turn)))];
        double amplitude = Stats.Sd(Array.ConvertAll(settled, Math.Log10));
        return outcome is "declining" or "asymptotic" ? new(outcome) : new(outcome, period, period == 1 ? 1 : Rhythm.DominantPeriod(settled), amplitude < 1e-12 ? 0 : amplitude);
    }

    public Orbit Run(double[] start, int? years = null)
    {
        int d = start.Length, steps = years ?? Years;
        var states = new double[(steps + 1) * d];
        start.CopyTo(states, 0);
        for (int year = 1; year <= steps; year++)
        {
            Span<double> state = states.AsSpan(year * d, d);
            states.AsSpan((year - 1) * d, d).CopyTo(state);
            if ((Advance(state) ?? (Math.Abs(Stats.Mean(state)) < 1e300 ? null : Overflow)) is { } ending)
            {
                return new(this, states[..(year * d)], d, ending);
            }
        }

        return new(this, states, d, null);
    }
}

/// <summary>What a run settles into. The amplitude is the standard deviation of log10 abundance from year to year.</summary>
internal sealed record Behaviour(string Outcome, double? Period = null, double? DominantPeriod = null, double? Amplitude = null);

/// <summary>A skeleton whose map is smooth in two variables, so that its cycles can be continued.</summary>
internal interface ISmoothSkeleton
{
    /// <summary>Advances the state, and writes the map's Jacobian by rows. False if the solver fails.</summary>
    bool Linearise(Span<double> state, int years, Span<double> jacobian, double tolerance);
}
