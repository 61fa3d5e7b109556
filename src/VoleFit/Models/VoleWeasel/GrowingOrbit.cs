using VoleFit.Dynamics;
using static VoleFit.Models.VoleWeasel.StateLayout;

namespace VoleFit.Models.VoleWeasel;

/// <summary>One run's states, as they come in year by year. A run that repeats is not followed further.</summary>
internal sealed class GrowingOrbit
{
    private const int YearsBetweenChecks = 25;
    private const int RepeatingYears = 12;
    private const double RepeatTolerance = 1e-8;

    private readonly double[] states;
    private Fate fate = Fate.GoesOn;

    /// <summary>The latest year that is in. The start is year 0.</summary>
    private int year;

    public GrowingOrbit(VoleWeasel model, double[] start)
    {
        Model = model;
        states = new double[Dimension * (model.Years + 1)];
        start.CopyTo(states, 0);
    }

    public VoleWeasel Model { get; }

    public bool IsDone { get; private set; }

    public Span<double> Latest => states.AsSpan(Dimension * year, Dimension);

    public void Add(double logVoles, double logWeasels)
    {
        year++;
        Latest[LogVoles] = logVoles;
        Latest[LogWeasels] = logWeasels;
        StopIfComplete();
    }

    /// <summary>For a year that equal steps cannot follow.</summary>
    public void AddByAdaptiveSolver()
    {
        ReadOnlySpan<double> before = Latest;
        year++;
        before.CopyTo(Latest);
        fate = Model.Step(Latest);
        StopIfComplete();
    }

    /// <summary>A run that stopped early is cut before the year that failed.</summary>
    public Orbit ToOrbit() => new(Model, fate == Fate.GoesOn ? states : states[..(Dimension * year)], Dimension, fate);

    private void StopIfComplete()
    {
        if (fate != Fate.GoesOn || year == Model.Years)
        {
            IsDone = true;
        }
        else if (year % YearsBetweenChecks == 0 && RecentPeriod() is { } period)
        {
            RepeatToTheEnd(period);
            IsDone = true;
        }
    }

    private int? RecentPeriod()
    {
        int end = Dimension * (year + 1);
        var recent = new Orbit(Model, states[(end - (Dimension * YearsBetweenChecks))..end], Dimension);
        return recent.Period(VoleWeasel.LongestPeriod, RepeatingYears, (a, b) => Math.Abs(a - b) < RepeatTolerance);
    }

    private void RepeatToTheEnd(int period)
    {
        for (int i = Dimension * (year + 1); i < states.Length; i++)
        {
            states[i] = states[i - (Dimension * period)];
        }
    }
}
