using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Do the dynamics change along the gradient? A slope can be clear, but never clearly zero.</summary>
/// <param name="Clear">The names of the quantities whose slopes stand out, after allowing for their number.</param>
/// <param name="Nearest">The one whose direction is the surest. Null if no quantity had enough groups.</param>
/// <param name="AllConverged">Without that, no slope is clear.</param>
internal sealed record GradientFinding(IReadOnlyList<string> Clear, string? Nearest, bool AllConverged)
{
    public Certainty Answer => Clear.Count > 0 ? Certainty.Yes : Certainty.Unknown;

    public static GradientFinding Of(Gradient gradient)
    {
        double Tail(string quantity)
        {
            double rising = gradient.Slopes[quantity].ProbabilityRising;
            return 2 * Math.Min(rising, 1 - rising);
        }

        // Bonferroni's rule.
        double level = Thresholds.FalseDifferences / gradient.Slopes.Count;
        bool allConverged = gradient.Groups.All(group => group.Converged);
        string[] clear = [.. gradient.Slopes.Keys.Where(quantity => allConverged && Tail(quantity) < level)];
        return new(clear, gradient.Slopes.Keys.MinBy(Tail), allConverged);
    }

    public static bool Rises(GradientSlope slope) => slope.ProbabilityRising > Thresholds.EvenOdds;
}
