using VoleFit.Models.Scenarios;
using VoleFit.Reports.Documents;
using VoleFit.Results;

namespace VoleFit.Reports.Sections;

/// <summary>What a report adds when a linear scenario was swept over the summer's length.</summary>
internal static class SummerSweep
{
    private static string HeldFixed =>
        $"The effects are given for one length of summer, {SummerSettings.Assumed.Name}. At any other, each grows or "
        + "shrinks with its season, so that its rate stays the same (Svennungsen 2005). Without noise a linear model "
        + "settles or escapes: a damped cycle is one that noise would keep going, and an unbounded run has no period.";

    public static bool Is(SweepMap map) => map.Runs.Axes.Any(axis => axis.Name == SummerSettings.Length.Name);

    public static Block[] Blocks(SweepMap map) =>
        Is(map) ? [new Paragraph(HeldFixed, Lead: "The rates are held fixed.")] : [];
}
