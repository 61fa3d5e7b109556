namespace VoleFit.Models.Mechanistic;

/// <summary>What a process advances through, between two censuses.</summary>
internal enum YearPart
{
    /// <summary>From spring to fall.</summary>
    Summer,

    /// <summary>From fall to the next spring.</summary>
    Winter,
}
