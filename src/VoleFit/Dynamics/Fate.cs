namespace VoleFit.Dynamics;

/// <summary>Whether a run without noise can take another step, and why not.</summary>
internal enum Fate
{
    GoesOn,

    /// <summary>Every animal starved.</summary>
    Crash,

    /// <summary>The state grew past what a number can hold.</summary>
    Overflow,

    /// <summary>The differential equations could not be solved to their tolerance.</summary>
    SolverFailed,
}
