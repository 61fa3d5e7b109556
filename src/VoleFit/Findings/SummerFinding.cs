using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>What may be said of a scenario at each length of summer. A step is a place in its series.</summary>
internal sealed record SummerFinding(SummerPath Path)
{
    /// <summary>The summers that are quoted differ from the assumed one by about this share of the year.</summary>
    private const double QuotedChange = 0.2;

    public int AssumedStep => Array.IndexOf(Path.SummerLengths, Path.Assumed);

    /// <summary>A shorter summer, the assumed one and a longer one, as far as the path has them.</summary>
    public int[] QuotedSteps
    {
        get
        {
            int[] steps = [Nearest(Path.Assumed - QuotedChange), AssumedStep, Nearest(Path.Assumed + QuotedChange)];
            return [.. steps.Distinct()];
        }
    }

    /// <summary>The period, with gaps where it would describe no more than half of the draws.</summary>
    public Bands UsualPeriod =>
        new(Masked(Path.VisiblePeriod.Q025), Masked(Path.VisiblePeriod.Median), Masked(Path.VisiblePeriod.Q975));

    public bool MostCycle(int step) => Path.VisibleCycle[step] > Thresholds.EvenOdds;

    public bool MostAreRegulated(int step) => Path.Stationary[step] > Thresholds.EvenOdds;

    public bool IsSurelyRegulated(int step) => Path.Stationary[step] >= Thresholds.Sure;

    private double[] Masked(double[] periods) =>
        [.. periods.Select((period, step) => MostCycle(step) ? period : double.NaN)];

    private int Nearest(double summer) => Path.SummerLengths.Index().MinBy(step => Math.Abs(step.Item - summer)).Index;
}
