using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Do the populations' dynamics differ?</summary>
/// <param name="Clear">The differences that stand out.</param>
/// <param name="Nearest">The one whose direction is the surest.</param>
/// <param name="Comparisons">How many were made.</param>
internal sealed record DifferenceFinding(IReadOnlyList<Difference> Clear, Difference Nearest, int Comparisons)
{
    /// <summary>Null if nothing was compared.</summary>
    public static DifferenceFinding? Of(IReadOnlyList<Difference> differences)
    {
        if (differences.MaxBy(one => Math.Abs(one.ProbabilityHigher - Thresholds.EvenOdds)) is not { } nearest)
        {
            return null;
        }

        return new([.. differences.Where(one => one.Clear)], nearest, differences.Count);
    }

    public static bool SecondIsHigher(Difference difference) => difference.ProbabilityHigher > Thresholds.EvenOdds;
}
