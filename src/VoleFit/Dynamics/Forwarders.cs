namespace VoleFit.Dynamics;

internal abstract partial class Skeleton
{
    public const string Overflow = "overflow";
    public const string SolverFailed = "solver-failed";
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
    /// <summary>Use Fate or EndedEarly instead.</summary>
    public string? Ending => EndedEarly ? Outcome.Of(Fate).Name : null;
}

internal sealed partial record Cycle
{
    /// <summary>Use BifurcationKinds.All instead.</summary>
    public static IReadOnlyList<string> Kinds { get; } = ["fold", "period-doubling", "Neimark-Sacker"];
}
