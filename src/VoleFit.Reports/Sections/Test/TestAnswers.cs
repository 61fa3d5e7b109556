using VoleFit.Findings;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>Page one of an evidence test.</summary>
internal static class TestAnswers
{
    /// <summary>A Bayes factor beyond this is not given in figures.</summary>
    private const double Million = 1e6;

    private const string CoinToss =
        "In simulated studies the sign of a coefficient picks the true scenario about as often as a coin does, and the "
        + "evidence far more often.";

    private static readonly Answer Assumptions = new(
        "What does the linear test show?",
        "Evidence about two sets of assumptions, and no proof of a cause.",
        "Changing the sign of the unseen species turns a predator into a plant, so a linear model of voles alone cannot "
            + "show which it is. The predator scenario assumes that voles do not limit themselves in summer and that the "
            + "predator gains nothing from them then. The vegetation scenario assumes that grazing alone limits the "
            + "plants."
    );

    public static Block[] All(TestedPopulation population)
    {
        if (population.LibraryFinding is not { } library)
        {
            return [LibraryAnswers.Missing, Linear(population), HowFarTrusted(population)];
        }

        return
        [
            LibraryAnswers.WhatDrivesIt(library),
            Linear(population),
            LibraryAnswers.HowOftenRight(library),
            .. LibraryAnswers.WhatWouldDecide(library),
            HowFarTrusted(population),
        ];
    }

    /// <summary>The answers that belong to the linear scenarios alone.</summary>
    public static Answer[] OfScenarios(TestedPopulation population)
    {
        TestFindings findings = population.Findings;
        return
        [
            Assumptions,
            DoCriteriaAgree(population.LinearVerdict, findings.Objection, population.Consistency),
            .. findings.OwnScenarios.Select(OwnScenario),
        ];
    }

    /// <summary>For the table of several populations.</summary>
    public static Answer[] InBrief(TestedPopulation population) =>
        [
            population.LibraryFinding is { } library ? LibraryAnswers.WhatDrivesIt(library) : LibraryAnswers.Missing,
            Linear(population),
            HowFarTrusted(population),
        ];

    public static string InOneSentence(Verdict verdict, BayesFactor factor) =>
        verdict.Kind switch
        {
            VerdictKind.SelfRegulation => "Neither is needed: the voles' own regulation explains the counts as well.",
            VerdictKind.Neither => "Neither: a second species fits, but not as either scenario has it.",
            VerdictKind.Undecided => $"{Say.CannotTell}: the verdict is undecided.",
            _ when factor.IsStrong => $"The {verdict.Name} scenario fits better, with strong evidence.",
            _ => $"The {verdict.Name} scenario fits better, with moderate evidence.",
        };

    public static string InOneSentence(Trust trust) =>
        trust switch
        {
            Trust.NotConverged => "Not at all: the computation has not converged.",
            Trust.WithCautions => "The computation converged, but mind the cautions below.",
            _ => "The computation converged, and the best linear scenario passed its checks.",
        };

    public static Answer DoCriteriaAgree(Verdict verdict, CriterionResult? objection, ProbableConsistency consistency)
    {
        const string Question = "Do the criteria agree?";
        string chances =
            "The four seasonal coefficients meet Svennungsen's (2005) criteria for a predator with probability "
            + $"{Words.Chance(consistency.Predator)}, and for vegetation with {Words.Chance(consistency.Vegetation)}.";
        if (objection is not null)
        {
            return new(
                Question,
                "No. Believe the linear evidence over them.",
                Say.Sentences(chances, WeakPoint(objection), CoinToss)
            );
        }

        string agreement = verdict.NamesScenario ? "They do not contradict it." : "They cannot decide it either.";
        return new(Question, agreement, Say.Sentences(chances, CoinToss));
    }

    public static Answer OwnScenario(OwnScenarioFinding own)
    {
        BayesFactor factor = own.OverRival;
        string direction = factor.FavoursFirst ? "better" : "worse";
        string verdict = factor.IsModerate
            ? $"It fits {direction} than “{own.Rival}”."
            : $"{Say.CannotTell} it from “{own.Rival}”.";
        string detail =
            $"Its log Bayes factor over that, the best of the built-in scenarios, is {Say.Fixed(factor.Log)} "
            + $"(Monte Carlo error {Say.Fixed(factor.Error)}). It does not enter the linear verdict.";
        return new($"And your scenario, “{own.Name}”?", verdict, detail);
    }

    private static Answer Linear(TestedPopulation population)
    {
        TestFindings findings = population.Findings;
        Verdict verdict = population.LinearVerdict;
        BayesFactor factor = findings.PredatorOverVegetation;
        string comparison =
            $"The counts are {Times(factor)} times as probable under the {findings.Leader} scenario as under the "
            + $"{findings.RunnerUp} scenario (log Bayes factor {Say.Fixed(Math.Abs(factor.Log))}, "
            + $"Monte Carlo error {Say.Fixed(factor.Error)}).";
        string reason = $"Its verdict is “{verdict.Name}” because {verdict.Reason}.";
        string difference = population.LibraryFinding is { } library
            ? LibraryAnswers.WhyLinearDiffers(library, verdict)
            : "";
        string detail = Say.Sentences(comparison, reason, BestOfAll(findings, population.Scenarios), difference);
        string brief = Say.Sentences(
            $"It weighs only the straight-line scenarios of Svennungsen (2005).",
            difference.Length > 0 ? "Where the two differ, rely on the answer above." : ""
        );
        return new("And the linear test?", InOneSentence(verdict, factor), detail) { Brief = brief };
    }

    private static string BestOfAll(TestFindings findings, Dictionary<string, ScenarioResult> scenarios)
    {
        if (findings.Best == findings.Leader)
        {
            return "";
        }

        var lead = BayesFactor.Of(scenarios[findings.Best], scenarios[findings.Leader]);
        return $"The largest evidence of all is for “{findings.Best}”, "
            + $"at {Times(lead)} times the {findings.Leader} scenario's.";
    }

    /// <summary>The larger evidence over the smaller.</summary>
    private static string Times(BayesFactor factor)
    {
        double log = Math.Abs(factor.Log);
        return log > Math.Log(Million) ? "over a million" : Say.Number(Math.Exp(log), 2);
    }

    private static string WeakPoint(CriterionResult criterion) =>
        $"The weak point is the {criterion.Scenario} criterion “{criterion.Meaning}” "
        + $"({Words.Chance(criterion.Probability ?? double.NaN)}). The two methods can differ because the unseen "
        + "species' own ups and downs bias those coefficients, and because whatever suits a predator suits vegetation "
        + "too.";

    private static Answer HowFarTrusted(TestedPopulation population)
    {
        ScenarioResult predator = population.Scenarios[Criteria.Predator];
        ScenarioResult vegetation = population.Scenarios[Criteria.Vegetation];
        string LogFactorAt(string scale) =>
            Say.Fixed(BayesFactor.Of(predator.ByPriorScale[scale], vegetation.ByPriorScale[scale]).Log, 1);

        double largestError = population.Scenarios.Values.Max(scenario => scenario.Mcse);
        string atHalf = LogFactorAt(population.PriorScales[0]);
        string atDouble = LogFactorAt(population.PriorScales[^1]);
        string detail =
            $"In the linear test, the largest Monte Carlo error of a log evidence is "
            + $"{Say.Fixed(largestError)}. At half and twice the "
            + $"prior scale, the predator's log Bayes factor over vegetation is {atHalf} and {atDouble}.";
        return new(TrustSection.Question, InOneSentence(population.Trust), detail)
        {
            Brief = "Counts of one species can rule mechanisms out, but cannot prove a cause.",
            InAWord = TrustSection.InAWord(population.Trust),
        };
    }
}
