using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>Checks the scenarios' stored paths through the lengths of summer.</summary>
internal static class SummerPathMapping
{
    private const string Key = "summer_path";

    /// <summary>An older result has no paths. Any other has one for every scenario.</summary>
    public static void RequireWholeOrNone(IReadOnlyCollection<ScenarioResult> scenarios)
    {
        SummerPath[] paths = [.. scenarios.Select(scenario => scenario.SummerPath).OfType<SummerPath>()];
        Require(paths.Length == 0 || paths.Length == scenarios.Count, Key);
        foreach (SummerPath path in paths)
        {
            Require(path.Assumed == paths[0].Assumed, Key);
            RequireSummers(path);
            RequireSeries(path);
        }
    }

    private static void RequireSummers(SummerPath path)
    {
        double[] summers = path.SummerLengths;
        bool rise = summers.SequenceEqual(summers.Distinct().Order());
        Require(summers.Length > 1 && rise && summers.All(IsShare), Key);
        Require(summers.Contains(path.Assumed), Key);
    }

    private static void RequireSeries(SummerPath path)
    {
        int steps = path.SummerLengths.Length;
        RequireLength(steps, Key, path.Alpha1);
        RequireLength(steps, Key, path.Alpha2);
        RequireLength(steps, Key, path.VisiblePeriod);
        RequireLength(steps, Key, path.Stationary, path.Cyclic, path.VisibleCycle);
        double[] shares = [.. path.Stationary, .. path.Cyclic, .. path.VisibleCycle];
        Require(shares.All(IsShare), Key);
        foreach (TrianglePath example in path.Examples)
        {
            RequireLength(steps, Key, example.Alpha1, example.Alpha2);
        }
    }

    private static bool IsShare(double value) => value is >= 0 and <= 1;
}
