namespace VoleFit.Dynamics;

internal abstract partial class Skeleton
{
    public const string Overflow = "overflow";
    public const string SolverFailed = "solver-failed";

    /// <summary>Override and call Step instead.</summary>
    public virtual string? Advance(Span<double> state) => NameOf(Step(state));

    /// <summary>Override OutcomeOf instead.</summary>
    public virtual (string Outcome, double? Period) Classify(Orbit orbit)
    {
        Outcome outcome = OutcomeOf(orbit);
        return (outcome.Name, outcome.Period);
    }

    internal static string? NameOf(Fate fate) => fate == Fate.GoesOn ? null : Outcome.Of(fate).Name;

    internal static Fate FateNamed(string? name) =>
        name switch
        {
            null => Fate.GoesOn,
            Overflow => Fate.Overflow,
            SolverFailed => Fate.SolverFailed,
            _ => Fate.Crash,
        };

    private Outcome OutcomeByName(Orbit orbit)
    {
        (string name, double? period) = Classify(orbit);
        return name == "cyclic" ? Outcome.Cyclic((int?)period) : Outcome.Named(name);
    }
}

internal sealed partial record Outcome
{
    /// <summary>Use Name instead.</summary>
    public static implicit operator string(Outcome outcome) => outcome.Name;
}

internal sealed partial record Behaviour
{
    public Behaviour(string name, double? period = null, double? dominantPeriod = null, double? amplitude = null)
        : this(Outcome.Named(name), dominantPeriod, amplitude) { }
}

internal sealed partial record Orbit
{
    public Orbit(Skeleton skeleton, double[] states, int dimension, string? ending)
        : this(skeleton, states, dimension, Skeleton.FateNamed(ending)) { }

    /// <summary>Use Fate or EndedEarly instead.</summary>
    public string? Ending => Skeleton.NameOf(Fate);
}

internal sealed partial record Cycle
{
    /// <summary>Use BifurcationKinds.All instead.</summary>
    public static IReadOnlyList<string> Kinds { get; } = ["fold", "period-doubling", "Neimark-Sacker"];
}
