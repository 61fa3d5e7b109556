using System.Numerics;
using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Findings;
using VoleFit.Observations;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The result of <c>simulate</c>: a model run forward.</summary>
/// <param name="Run">What was run.</param>
/// <param name="Model">Its name.</param>
/// <param name="Settings">Those that had an effect.</param>
/// <param name="Observation">How the population was trapped.</param>
/// <param name="Census">Null if the population grew past what a census holds.</param>
/// <param name="Skeleton">Null in a result from before the runs without noise.</param>
internal sealed record SimulationResult(
    RunRecord Run,
    string Model,
    ModelSettings Settings,
    Observation Observation,
    CensusSummary? Census,
    SkeletonSummary? Skeleton
) : CommandResult(Run)
{
    public override StoredResult ToStored() => SimulateMapping.ToStored(this);
}

/// <summary>What one run without noise settles into.</summary>
internal sealed record SkeletonSummary(Outcome Outcome, SkeletonRun Run, IReadOnlyList<string> Remarks)
{
    /// <summary>The steps after which it repeats, if it does.</summary>
    public double? Period { get; init; }

    public double? DominantPeriod { get; init; }

    /// <summary>The standard deviation of log10 abundance. Null if the population does not persist.</summary>
    public double? Amplitude { get; init; }

    /// <summary>Null where the run ended, or neighbouring runs merge exactly.</summary>
    public double? Lyapunov { get; init; }

    /// <summary>The step at which it stopped, if that was early.</summary>
    public double? EndYear { get; init; }

    /// <summary>The Floquet multipliers of a smooth model's cycle, the largest first.</summary>
    public IReadOnlyList<Complex> Multipliers { get; init; } = [];

    /// <summary>Of the multipliers, if there are any.</summary>
    public double? LargestModulus => Multipliers.Count > 0 ? Multipliers[0].Magnitude : null;

    public bool Persists => Amplitude is not null;

    public RhythmFinding Rhythm => RhythmFinding.Of(Period, DominantPeriod, Amplitude);

    public Chaos Chaos => ChaosRule.Of(Lyapunov, repeats: Period is not null);
}

/// <summary>The result of <c>simulate --like</c>: fixed parameters, checked against a census.</summary>
internal sealed record FixedCheckResult(RunRecord Run, string Model, IReadOnlyList<CheckedPopulation> Populations)
    : CommandResult(Run)
{
    public override StoredResult ToStored() => SimulateMapping.ToStored(this);
}

internal sealed record CheckedPopulation(
    ModelSettings Settings,
    Observation Observation,
    CensusSummary Census,
    PredictiveChecks Checks,
    IReadOnlyList<string> Remarks
) : PopulationResult
{
    public override bool Converged => true;

    public AdequacyFinding Adequacy => AdequacyFinding.Of(Checks);
}

/// <summary>The result of <c>simulate</c> for a model that is a formula for the growth rate.</summary>
internal sealed record FormulaResult(RunRecord Run, string Model, ModelSettings Settings, GrowthAllowed Growth)
    : CommandResult(Run)
{
    /// <summary>Null if the population cannot grow.</summary>
    public double? DaysToDouble => Growth.Rate > 0 ? Calendar.DaysAYear * Math.Log(2) / Growth.Rate : null;

    public override StoredResult ToStored() => SimulateMapping.ToStored(this);
}
