namespace VoleFit.Dynamics;

internal enum OutcomeKind
{
    /// <summary>A steady state.</summary>
    Stable,

    /// <summary>The same course through the seasons in every year.</summary>
    Annual,

    /// <summary>A cycle of a whole number of steps, two or more.</summary>
    Periodic,

    /// <summary>It keeps varying, whether or not it repeats (Stenseth 1985).</summary>
    Cyclic,

    /// <summary>It is not seen to repeat.</summary>
    Chaos,

    /// <summary>The vole-weasel paper's word for all that is no short cycle, chaos and longer cycles too.</summary>
    QuasiPeriodic,

    /// <summary>A linear model that spirals into its equilibrium.</summary>
    DampedCycle,

    /// <summary>A linear model that closes on its equilibrium from above and below in turn.</summary>
    DampedTwoYear,

    /// <summary>A linear model that leaves its equilibrium.</summary>
    Unbounded,

    /// <summary>It is seen to dwindle away.</summary>
    Declining,

    /// <summary>It must dwindle away, since it shrinks even without crowding (Burkey and Stenseth 1994).</summary>
    Asymptotic,

    Crash,
    Overflow,
    SolverFailed,

    /// <summary>The parameters cannot hold together, so there was no run.</summary>
    Invalid,

    /// <summary>A stored name that this version does not know.</summary>
    Unknown,
}
