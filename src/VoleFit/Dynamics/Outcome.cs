using System.Globalization;

namespace VoleFit.Dynamics;

/// <summary>
/// What a run without noise settles into. Outcomes are equal if their names are, so that runs are counted together
/// as their files count them.
/// </summary>
internal sealed record Outcome
{
    private Outcome(OutcomeKind kind, string name, int? period = null)
    {
        Kind = kind;
        Name = name;
        Period = period;
    }

    public static Outcome Stable { get; } = new(OutcomeKind.Stable, "stable", period: 1);

    public static Outcome Annual { get; } = new(OutcomeKind.Annual, "annual", period: 1);

    public static Outcome Chaos { get; } = new(OutcomeKind.Chaos, "chaos");

    public static Outcome QuasiPeriodic { get; } = new(OutcomeKind.QuasiPeriodic, "quasi-periodic");

    public static Outcome DampedCycle { get; } = new(OutcomeKind.DampedCycle, "damped cycle", period: 1);

    public static Outcome DampedTwoYear { get; } = new(OutcomeKind.DampedTwoYear, "damped 2-year", period: 1);

    public static Outcome Unbounded { get; } = new(OutcomeKind.Unbounded, "unbounded");

    public static Outcome Declining { get; } = new(OutcomeKind.Declining, "declining");

    public static Outcome Asymptotic { get; } = new(OutcomeKind.Asymptotic, "asymptotic");

    public static Outcome Crash { get; } = new(OutcomeKind.Crash, "crash");

    public static Outcome Overflow { get; } = new(OutcomeKind.Overflow, "overflow");

    public static Outcome SolverFailed { get; } = new(OutcomeKind.SolverFailed, "solver-failed");

    public static Outcome Invalid { get; } = new(OutcomeKind.Invalid, "invalid");

    public OutcomeKind Kind { get; }

    /// <summary>Its text in files and reports.</summary>
    public string Name { get; }

    /// <summary>The steps after which the settled run repeats, if it does.</summary>
    public int? Period { get; }

    /// <summary>The population fades away, so it has no rhythm or amplitude.</summary>
    public bool Dwindles => Kind is OutcomeKind.Declining or OutcomeKind.Asymptotic;

    private static Outcome[] WithFixedNames =>
        [
            Stable,
            Annual,
            Cyclic(),
            Chaos,
            QuasiPeriodic,
            DampedCycle,
            DampedTwoYear,
            Unbounded,
            Declining,
            Asymptotic,
            Crash,
            Overflow,
            SolverFailed,
            Invalid,
        ];

    /// <summary>A cycle such as "4-year".</summary>
    public static Outcome Periodic(int period, string unit = "year") =>
        new(OutcomeKind.Periodic, $"{period}-{unit}", period);

    /// <summary>Its name does not give the period.</summary>
    public static Outcome Cyclic(int? period = null) => new(OutcomeKind.Cyclic, "cyclic", period);

    /// <summary>The outcome of a run that stopped early.</summary>
    public static Outcome Of(Fate fate) =>
        fate switch
        {
            Fate.Crash => Crash,
            Fate.Overflow => Overflow,
            Fate.SolverFailed => SolverFailed,
            _ => throw new ArgumentOutOfRangeException(nameof(fate), "A run that goes on has no outcome yet."),
        };

    /// <summary>Reads a stored <see cref="Name"/>.</summary>
    public static Outcome Named(string name)
    {
        if (Array.Find(WithFixedNames, outcome => outcome.Name == name) is { } known)
        {
            return known;
        }

        string[] words = name.Split('-');
        if (
            words.Length == 2
            && int.TryParse(words[0], NumberStyles.None, CultureInfo.InvariantCulture, out int period)
        )
        {
            return new(OutcomeKind.Periodic, name, period);
        }

        return new(OutcomeKind.Unknown, name);
    }

    public bool Equals(Outcome? other) => Name == other?.Name;

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Name;
}
