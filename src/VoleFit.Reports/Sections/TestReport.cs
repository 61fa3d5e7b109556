using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The report of <c>test</c>.</summary>
internal static class TestReport
{
    private const string Name = "Predator or vegetation?";

    public static IEnumerable<Block> Blocks(StoredResult stored) =>
    [
        .. FitReport.Overview(stored, Name, result => [Verdict(result), Trust(result)]),
        .. FitReport.Numbered(stored, result =>
        [
            new Title(Name, FitReport.Subtitle(stored, result with { Model = "" })),
            .. TrustSection.Alerts(result),
            Verdict(result),
            new Answer("What does the test show?", "Evidence about two sets of assumptions, and no proof of a cause.",
                "Changing the sign of the unseen species turns a predator into a plant, so counts of voles alone cannot show which it is. The predator scenario assumes that voles do not limit "
                + "themselves in summer and that the predator gains nothing from them then. The vegetation scenario assumes that grazing alone limits the plants."),
            CriteriaAnswer(result),
            .. OwnScenarios(result),
            Trust(result),
            .. (stored.Results.Count == 1 ? stored.Warnings : result.Warnings).Select(warning => new Bullet(warning)),
            ScenarioFigures.Evidence(result),
            EvidenceTable(result),
            AbundanceFigures.Overview(result, 200),
            new Heading("What each scenario needs"),
            ScenarioFigures.Effects(result),
            ScenarioFigures.Unseen(result),
            ParameterTable(result),
            new Heading("Do the scenarios behave like the census?"),
            CheckTable(result),
            CheckFigures.Replicates(result with { Replicates = Best(result).Value.Replicates }) is var runs ? runs with { Caption = $"Under {Best(result).Key}, the best-supported scenario. {runs.Caption}" } : runs,
            new Heading("The thesis's criteria"),
            .. CriteriaSection.Blocks(result),
            ParameterFigures.Coefficients(result, SeasonalStory.Coefficients, "The four coefficients of the seasonal model, on which the criteria rest."),
            .. PriorSection.Blocks(result),
        ]),
        .. MethodsSection.Of(stored, Methods(stored), [Sources.DelMoral, Sources.Kallioinen, Sources.Vehtari, .. new SeasonalStory().References]),
    ];

    private static KeyValuePair<string, ScenarioResult> Best(ModelResult result) => result.Scenarios!.MaxBy(one => one.Value.LogEvidence);

    private static string Factor(double log) => Math.Abs(log) > Math.Log(1e6) ? "over a million" : Say.Number(Math.Exp(Math.Abs(log)), 2);

    private static Answer Verdict(ModelResult result)
    {
        double log = result.LogBayesFactor!.Value, error = double.Hypot(result.Scenarios![Criteria.Predator].Mcse, result.Scenarios[Criteria.Vegetation].Mcse);
        (string leader, string other) = log > 0 ? (Criteria.Predator, Criteria.Vegetation) : (Criteria.Vegetation, Criteria.Predator);
        string verdict = result.Verdict switch
        {
            Scenario.SelfRegulation => "Neither is needed: the voles' own regulation explains the counts as well.",
            Models.Scenarios.Verdict.Neither => "Neither: a second species fits, but not as either scenario has it.",
            Models.Scenarios.Verdict.Undecided => Say.CannotTell + ": the verdict is undecided.",
            _ => $"The {leader} scenario fits better, with {(Math.Abs(log) - (2 * error) >= Math.Log(10) ? "strong" : "moderate")} evidence.",
        };
        (string best, ScenarioResult top) = Best(result);
        return new("Which fits better?", verdict, $"The counts are {Factor(log)} times as probable under the {leader} scenario as under the {other} scenario "
            + $"(log Bayes factor {Say.Fixed(Math.Abs(log))}, Monte Carlo error {Say.Fixed(error)}). A factor of 3 is moderate evidence, and 10 is strong. "
            + $"The verdict is “{result.Verdict}” because {result.VerdictReason}."
            + (best == leader ? "" : $" The largest evidence of all is for “{best}”, at {Factor(top.LogEvidence - result.Scenarios[leader].LogEvidence)} times the {leader} scenario's."));
    }

    private static Answer CriteriaAnswer(ModelResult result)
    {
        Dictionary<string, double> p = result.Probabilities!;
        string named = result.Verdict!;
        bool decided = named is Criteria.Predator or Criteria.Vegetation, strained = decided && p[named + "_consistent"] < 0.5;
        bool leans = p["vegetation_consistent"] - p["predator_consistent"] > 0.25, disagree = strained || (leans && named != Criteria.Vegetation);
        CriterionResult? weakest = result.Criteria!.Where(c => c.Scenario == (strained ? named : Criteria.Predator)).MinBy(c => c.Probability);
        return new("Do the thesis's criteria agree?", disagree ? "No. Believe the evidence." : decided ? "They do not contradict it." : "They cannot decide it either.",
            $"The four seasonal coefficients meet Svennungsen's (2005) criteria for a predator with probability {Words.Chance(p["predator_consistent"])}, and for vegetation with {Words.Chance(p["vegetation_consistent"])}. "
            + (disagree ? $"The weak point is the {weakest!.Scenario} criterion “{weakest.Meaning}” ({Words.Chance(weakest.Probability!.Value)}). The two methods can differ because the unseen species' own ups and downs bias those "
                + "coefficients, and because whatever suits a predator suits vegetation too. " : "")
            + "In simulated studies the sign of a coefficient picks the true scenario about as often as a coin does, and the evidence far more often.");
    }

    private static IEnumerable<Answer> OwnScenarios(ModelResult result)
    {
        (string rival, ScenarioResult best) = result.Scenarios!.Take(Scenario.BuiltIn.Count).MaxBy(one => one.Value.LogEvidence);
        return result.Scenarios!.Skip(Scenario.BuiltIn.Count).Select(own =>
        {
            double log = own.Value.LogEvidence - best.LogEvidence, error = double.Hypot(own.Value.Mcse, best.Mcse);
            return new Answer($"And your scenario, “{own.Key}”?", Math.Abs(log) - (2 * error) >= Math.Log(3) ? $"It fits {(log > 0 ? "better" : "worse")} than “{rival}”." : $"{Say.CannotTell} it from “{rival}”.",
                $"Its log Bayes factor over that, the best of the built-in scenarios, is {Say.Fixed(log)} (Monte Carlo error {Say.Fixed(error)}). It does not enter the verdict.");
        });
    }

    private static Answer Trust(ModelResult result) => new("How far can this be trusted?",
        !result.Converged ? "Not at all: the computation has not converged." : result.Warnings.Count > 0 ? "The computation converged, but mind the cautions below." : "The computation converged, and the best scenario passed its checks.",
        $"The largest Monte Carlo error of a log evidence is {Say.Fixed(result.Scenarios!.Values.Max(one => one.Mcse))}. At half and twice the prior scale, the predator's log Bayes factor over vegetation is "
        + Words.List(result.Scenarios[Criteria.Predator].ByPriorScale.Where((_, i) => i != 1).Select(scale => Say.Fixed(scale.Value.LogEvidence - result.Scenarios[Criteria.Vegetation].ByPriorScale[scale.Key].LogEvidence, 1)))
        + ". Even a strong verdict is sometimes wrong; volefit power --like shows how often for this design.");

    private static Table EvidenceTable(ModelResult result) => new(
        "Log evidence ± its Monte Carlo error, at each prior scale. Kept is the share of the prior that meets the scenario's criteria.",
        ["Scenario", "The vole is", "Absent", "Kept", .. result.Scenarios!.Values.First().ByPriorScale.Keys.Select(scale => "Scale " + scale)],
        [.. result.Scenarios.Select(one => (string[])[one.Key, one.Value.Vole, one.Value.Absent.Count > 0 ? string.Join(", ", one.Value.Absent) : "–", Say.Fixed(one.Value.PriorKept, 3),
            .. one.Value.ByPriorScale.Values.Select(at => $"{Say.Fixed(at.LogEvidence)} ± {Say.Fixed(at.Mcse)}")])], 3, InTerminal: true);

    private static Table ParameterTable(ModelResult result) => new("Each scenario's posterior medians and 95% intervals. The sigmas are noise over a season, and shared_fraction is the share of it that all sites have in common.",
        ["Parameter", .. result.Scenarios!.Keys],
        [.. result.Scenarios[Scenario.General].Parameters.Keys.Select(name => (string[])[name, .. result.Scenarios.Values.Select(one => one.Parameters.GetValueOrDefault(name) is { } s ? Say.Estimate(s) : "–")])]);

    private static Table CheckTable(ModelResult result) => new(
        "Features of the census among those of new runs of each scenario. A number is the share of runs at or above the census; * marks one outside the central 95%, which the scenario fails to reproduce.",
        ["Feature", "The census", .. result.Scenarios!.Keys],
        [
            .. Best(result).Value.Checks.Select(check => (string[])[Words.Capital(check.Value.Label), Say.Fixed(check.Value.Observed),
                .. result.Scenarios.Values.Select(one => one.Checks.GetValueOrDefault(check.Key) is { } own ? (own.Fails ? "* " : "") + Say.Fixed(own.PValue, 3) : "–")]),
            ["Runs that exploded or died out", "", .. result.Scenarios.Values.Select(one => Words.Percent(Math.Min(1, one.Replicates.Exploded + one.Replicates.DiedOut)))],
        ]);

    private static string Methods(StoredResult stored) =>
        "We modelled log abundance of the vole and one unseen species as a linear system with a summer and a winter step (Svennungsen 2005), started in its stationary distribution. "
        + $"Each effect had a half-normal prior of scale {Say.Number(stored.Options.PriorScale ?? 1)}, cut to the thesis's sign, isocline and stationarity criteria and renormalised. Each species and season had its own noise (half-normal, 1), "
        + "of which a uniform share was common to all sites, and observed log abundance had a normal error (half-normal, 0.5). Sites' seasonal means had flat priors and were integrated out. "
        + "The likelihood came from an exact Kalman filter, and each scenario's evidence from independent runs of tempered sequential Monte Carlo (Del Moral et al. 2006), whose spread gives its error. "
        + "The verdict is self-regulation if no other built-in scenario has more evidence; neither if the general model beats both scenarios tenfold; a scenario if its Bayes factor is at least 3 after allowing two Monte Carlo errors "
        + "and keeps its direction at half and twice the prior scale; and otherwise undecided. The criteria were applied to the draws of a second model, whose priors are in the table. "
        + new SeasonalStory().Methods(stored.Results[0], stored.Options) + MethodsSection.Fitting(stored.Results);
}
