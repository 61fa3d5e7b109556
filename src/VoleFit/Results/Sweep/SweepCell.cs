using VoleFit.Dynamics;

namespace VoleFit.Results;

/// <summary>One point of a sweep's grid, with a run from each start.</summary>
/// <param name="At">The value of each axis.</param>
/// <param name="Runs">Where its runs are stored in the sweep.</param>
/// <param name="Outcomes">What each of them settles into.</param>
internal sealed record SweepCell(double[] At, int[] Runs, Outcome[] Outcomes)
{
    /// <summary>The number of runs that miss the cell's commonest outcome.</summary>
    public int Dissenters
    {
        get
        {
            var counts = Outcomes.CountBy(outcome => outcome);
            return Outcomes.Length - counts.Max(count => count.Value);
        }
    }

    /// <summary>The start matters here.</summary>
    public bool IsMixed => Dissenters > 0;
}
