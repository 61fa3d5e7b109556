using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>power</c>.</summary>
/// <param name="Run">What was run.</param>
/// <param name="Designs">From the smallest to the largest.</param>
/// <param name="TypicalCatch">At a site in spring. Null where the design is a census's.</param>
/// <param name="Studies">Each simulated study. Only a shard stores them, for the merge.</param>
internal sealed record PowerResult(
    RunRecord Run,
    IReadOnlyList<DesignPower> Designs,
    double? TypicalCatch,
    IReadOnlyList<Study> Studies
) : CommandResult(Run)
{
    /// <summary>A shard may have none.</summary>
    public DesignPower Largest => Designs[^1];

    public override StoredResult ToStored() => PowerMapping.ToStored(this);
}

/// <summary>The keys of a design's shares of studies.</summary>
internal static class PowerShares
{
    public const string Right = "right";
    public const string Undecided = "undecided";
    public const string Wrong = "wrong";

    /// <summary>The part of the undecided that have a verdict, but name no scenario.</summary>
    public const string SelfRegulationOrNeither = "self_regulation_or_neither";

    public const string LargerEvidenceRight = "larger_evidence_right";
    public const string TenfoldRight = "tenfold_right";
    public const string TenfoldWrong = "tenfold_wrong";
    public const string SignRuleRight = "sign_rule_right";

    public static IReadOnlyList<string> All { get; } =
    [Right, Undecided, Wrong, SelfRegulationOrNeither, LargerEvidenceRight, TenfoldRight, TenfoldWrong, SignRuleRight];
}
