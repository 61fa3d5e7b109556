namespace VoleFit.Models.Mechanistic;

/// <summary>How much of its particles' past a filter keeps.</summary>
internal enum FilterMemory
{
    /// <summary>Enough for the likelihood, and for running on.</summary>
    LastStep,

    /// <summary>Every step, with each particle's parent.</summary>
    WholePaths,
}
