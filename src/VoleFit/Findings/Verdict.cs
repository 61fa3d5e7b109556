using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Findings;

internal enum VerdictKind
{
    Undecided,
    Predator,
    Vegetation,
    SelfRegulation,
    Neither,
}

/// <summary>The outcome of the evidence test. It is <c>Settled</c> unless more particles could change it.</summary>
internal sealed record Verdict(VerdictKind Kind, string Reason, bool Settled = true)
{
    public const string Undecided = "undecided";
    public const string SelfRegulation = "self-regulation";
    public const string General = "general";

    public static Verdict TooRough { get; } =
        new(VerdictKind.Undecided, "the Monte Carlo error of the evidence is too large");

    public static IReadOnlyList<string> BuiltInScenarios { get; } =
    [Criteria.Predator, Criteria.Vegetation, SelfRegulation, General];

    /// <summary>Its word in results.json.</summary>
    public string Name => NameOf(Kind);

    public bool NamesScenario => Kind is VerdictKind.Predator or VerdictKind.Vegetation;

    public static string NameOf(VerdictKind kind) =>
        kind switch
        {
            VerdictKind.Predator => Criteria.Predator,
            VerdictKind.Vegetation => Criteria.Vegetation,
            VerdictKind.SelfRegulation => SelfRegulation,
            VerdictKind.Neither => "neither",
            _ => Undecided,
        };

    /// <summary>The first rule that applies. A comparison within Monte Carlo error of its threshold decides nothing.</summary>
    /// <param name="evidence">Of a built-in scenario, at one scale of the prior.</param>
    public static Verdict Of(Func<string, PriorScale, Evidence> evidence)
    {
        // True or false when the error allows no doubt, and otherwise null. The operator & keeps that doubt.
        bool? Beats(string first, string second, double factor = 1, PriorScale scale = PriorScale.Chosen)
        {
            var ratio = BayesFactor.Of(evidence(first, scale), evidence(second, scale));
            double margin = ratio.Log - Math.Log(factor);
            return Math.Abs(margin) >= Thresholds.StandardErrors * ratio.Error ? margin >= 0 : null;
        }

        bool? BeatsBoth(string rival, double factor = 1) =>
            Beats(rival, Criteria.Predator, factor) & Beats(rival, Criteria.Vegetation, factor);

        double predator = evidence(Criteria.Predator, PriorScale.Chosen).LogEvidence;
        double vegetation = evidence(Criteria.Vegetation, PriorScale.Chosen).LogEvidence;
        VerdictKind leading = predator > vegetation ? VerdictKind.Predator : VerdictKind.Vegetation;
        string leader = NameOf(leading);
        string other = predator > vegetation ? Criteria.Vegetation : Criteria.Predator;

        bool? selfRegulated = BeatsBoth(SelfRegulation) & Beats(SelfRegulation, General);
        bool? neither = BeatsBoth(General, Thresholds.StrongBayesFactor);
        bool? clear = Beats(leader, other, Thresholds.ModerateBayesFactor);
        bool? robust = Beats(leader, other, scale: PriorScale.Half) & Beats(leader, other, scale: PriorScale.Double);
        return (selfRegulated, neither, clear, robust) switch
        {
            (true, _, _, _) => new(VerdictKind.SelfRegulation, Reasons.NoSecondSpecies),
            (false, true, _, _) => new(VerdictKind.Neither, Reasons.GeneralWins),
            (false, false, true, true) => new(leading, Reasons.ClearAndRobust),
            (false, false, false, _) => new(VerdictKind.Undecided, Reasons.TooClose),
            (false, false, _, false) => new(VerdictKind.Undecided, Reasons.DependsOnPrior),
            _ => new(VerdictKind.Undecided, Reasons.WithinError, Settled: false),
        };
    }

    private static class Reasons
    {
        public const string NoSecondSpecies = "no second species improves on self-regulation";
        public const string GeneralWins = "the general model beats both scenarios tenfold";
        public const string ClearAndRobust =
            "its Bayes factor is at least 3, and keeps its direction when the prior scale is halved or doubled";
        public const string TooClose = "neither scenario is three times as likely to give these counts as the other";
        public const string DependsOnPrior = "the lead changes hands when the prior scale is halved or doubled";
        public const string WithinError = "the evidence lies within Monte Carlo error of a threshold of the rule";
    }
}
