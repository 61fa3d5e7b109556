using VoleFit.Dynamics;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>What the five replications share.</summary>
internal static class Cells
{
    /// <summary>With settings written as --set takes them.</summary>
    public static Skeleton Skeleton(IDynamic model, params string[] settings) =>
        model.Skeleton(model.Complete(model.Settings, Setting.Given(model.Settings, settings)));

    public static Behaviour Outcome(Skeleton skeleton) => skeleton.Describe(skeleton.Run(skeleton.Start));

    public static double Number(string published) => Setting.Number(published) ?? double.NaN;

    public static bool IsNear(double ours, string published, double within) =>
        Math.Abs(ours - Number(published)) <= within;

    /// <summary>By default the two match if their texts do. The cause is asked for only where they disagree.</summary>
    public static ReplicatedCell Of(
        string row,
        string column,
        string published,
        string ours,
        bool? match = null,
        Func<string>? cause = null
    )
    {
        if (match ?? (published == ours))
        {
            return new(row, column, published, ours, Match: true);
        }

        return new(row, column, published, ours, Match: false, cause?.Invoke() ?? "No cause is known.");
    }
}
