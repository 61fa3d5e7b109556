using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Which model forecasts best, and does it beat a naive forecast?</summary>
/// <param name="Best">The first in the ranking.</param>
/// <param name="Tied">Those that cannot be told from it, itself among them.</param>
internal sealed record ComparisonFindings(ModelScore Best, IReadOnlyList<ModelScore> Tied)
{
    public bool IsDecided => Tied.Count <= 1;

    public Certainty BeatsNaive
    {
        get
        {
            if (Best.Naive)
            {
                return Certainty.No;
            }

            return Tied.Any(score => score.Naive) ? Certainty.Unknown : Certainty.Yes;
        }
    }

    public static ComparisonFindings Of(Comparison comparison) =>
        new(comparison.Ranking[0], [.. comparison.Ranking.Where(IsTiedWithBest)]);

    /// <summary>Independent runs agree on it well enough for the ranking.</summary>
    public static bool HasConverged(ModelScore score) =>
        score.Mcse <= Math.Max(Thresholds.MostScoreError, score.DifferenceSe / 2);

    private static bool IsTiedWithBest(ModelScore score) =>
        !(-score.Difference > Thresholds.StandardErrors * score.DifferenceSe);
}
