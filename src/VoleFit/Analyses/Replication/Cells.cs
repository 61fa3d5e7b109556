using VoleFit.Dynamics;
using VoleFit.Models;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses.Replication;

/// <summary>What the five replications share.</summary>
internal static class Cells
{
    public static Skeleton Skeleton(IDynamic model, params string[] settings) => model.Skeleton(model.Complete(model.Settings, Setting.Given(model.Settings, settings)));

    public static Behaviour Outcome(Skeleton skeleton) => skeleton.Describe(skeleton.Run(skeleton.Start));

    public static double Number(string text) => Setting.Number(text)!.Value;

    /// <summary>The cause is asked for only where the two disagree.</summary>
    public static ReplicatedCell Of(string row, string column, string published, string ours, bool? match = null, Func<string>? cause = null) =>
        new(row, column, published, ours, match ?? (published == ours), match ?? (published == ours) ? null : cause?.Invoke() ?? "No cause is known.");
}
