namespace VoleFit.Models.Mechanistic;

/// <summary>
/// A noisy run takes a step to every spring and every fall. Step 0 is the spring of the census's first year.
/// </summary>
internal static class Timeline
{
    public const int StepsPerYear = 2;

    /// <summary>A run starts in an earlier spring, so its first step ends in that year's fall.</summary>
    public const int FirstBurnInStep = 1 - (StepsPerYear * NoisyRun.BurnInYears);

    public static bool IsSpring(int step) => int.IsEvenInteger(step);

    public static YearPart PartEndingAt(int step) => IsSpring(step) ? YearPart.Winter : YearPart.Summer;
}
