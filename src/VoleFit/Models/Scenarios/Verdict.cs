using VoleFit.Mechanism;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Scenarios;

/// <summary>The outcome of the evidence test. It is <c>Settled</c> unless more particles could change it.</summary>
internal sealed record Verdict(string Name, string Reason, bool Settled = true)
{
    public const string Undecided = "undecided", Neither = "neither";

    /// <summary>The first rule that applies. A comparison within two Monte Carlo errors of its threshold decides nothing.</summary>
    /// <param name="evidence">Of a built-in scenario, at the chosen prior scale (0), half of it (1) or twice it (2).</param>
    public static Verdict Of(Func<string, int, Evidence> evidence)
    {
        // True or false when the error allows no doubt.
        bool? Beats(string first, string second, double factor = 1, int scale = 0)
        {
            (Evidence a, Evidence b) = (evidence(first, scale), evidence(second, scale));
            double margin = a.LogEvidence - b.LogEvidence - Math.Log(factor);
            return Math.Abs(margin) >= 2 * double.Hypot(a.Mcse, b.Mcse) ? margin >= 0 : null;
        }

        const string predator = Criteria.Predator, vegetation = Criteria.Vegetation, alone = Scenario.SelfRegulation, general = Scenario.General;
        (string leader, string other) = evidence(predator, 0).LogEvidence > evidence(vegetation, 0).LogEvidence ? (predator, vegetation) : (vegetation, predator);
        bool? selfRegulated = Beats(alone, predator) & Beats(alone, vegetation) & Beats(alone, general);
        bool? neither = Beats(general, predator, 10) & Beats(general, vegetation, 10);
        bool? clear = Beats(leader, other, 3), robust = Beats(leader, other, scale: 1) & Beats(leader, other, scale: 2);
        return (selfRegulated, neither, clear, robust) switch
        {
            (true, _, _, _) => new(alone, "no second species improves on self-regulation"),
            (false, true, _, _) => new(Neither, "the general model beats both scenarios tenfold"),
            (false, false, true, true) => new(leader, "its Bayes factor is at least 3, and keeps its direction when the prior scale is halved or doubled"),
            (false, false, false, _) => new(Undecided, "neither scenario is three times as likely to give these counts as the other"),
            (false, false, _, false) => new(Undecided, "the lead changes hands when the prior scale is halved or doubled"),
            _ => new(Undecided, "the evidence lies within Monte Carlo error of a threshold of the rule", Settled: false),
        };
    }
}
