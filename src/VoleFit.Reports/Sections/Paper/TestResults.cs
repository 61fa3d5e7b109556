using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The results paragraph of one population's test.</summary>
internal static class TestResults
{
    public static Block[] Blocks(RunRecord run, TestedPopulation population) =>
        ForPaper.ResultsOf(run, population, population.Census.Data, () => Sentences(population));

    private static string Sentences(TestedPopulation population)
    {
        string best = population.Findings.Best;
        return Say.Sentences(
            population.LibraryFinding is { } library ? OfLibrary(library) : "",
            OfLinear(population),
            CautionResults.Checks($"The best linear scenario ({best})", population.Scenarios[best].Checks.Values),
            CautionResults.Of(population.Cautions),
            "Counts of one species can rule mechanisms out, but cannot prove a cause."
        );
    }

    private static string OfLibrary(LibraryFinding finding)
    {
        LibraryResult result = finding.Result;
        if (result.Unmatched is { } unmatched)
        {
            return $"None of the {result.Ranking.Count} mechanisms that we simulated could produce the series, whose "
                + $"{unmatched.Label} was unusually {(unmatched.IsHigher ? "high" : "low")}.";
        }

        IEnumerable<string> families = result
            .Families.OrderByDescending(family => family.Value)
            .Select(family => $"{Words.Chance(family.Value)} for {family.Key}");
        string verdict = finding.NamesFamily
            ? $"the series favoured the {finding.Verdict.Name} family"
            : "the series did not decide between the families";
        int count = finding.RuledOut.Count();
        string ruledOut = count == 0 ? "no mechanism was" : Words.Count(count, "mechanism was", "mechanisms were");
        LibraryPerformance performance = result.Performance;
        return $"Among the {result.Ranking.Count} mechanisms that we simulated, {verdict}. The probabilities were "
            + $"{Words.List(families)}, and {ruledOut} "
            + "ruled out. In simulations of this design, the test was "
            + $"{LibraryAnswers.Rates(performance.InLibrary)} when the true mechanism was among those tried, and "
            + $"{LibraryAnswers.Rates(performance.LeftOut)} when it was not; otherwise it named no family.{IfUntried(finding)}";
    }

    private static string IfUntried(LibraryFinding finding) =>
        finding.NamesFamily && finding.RightWhenGiven(one => one.LeftOut) is { } share
            ? $" When the true mechanism was not among those tried, {Words.Percent(share)} of the verdicts for this family were right."
            : "";

    private static string OfLinear(TestedPopulation population)
    {
        BayesFactor factor = population.Findings.PredatorOverVegetation;
        string verdict = population.LinearVerdict.Kind switch
        {
            VerdictKind.SelfRegulation => "needed no second species",
            VerdictKind.Neither => "favoured a second species unlike both the predator and the vegetation",
            VerdictKind.Undecided => "was undecided",
            _ => $"favoured the {population.LinearVerdict.Name} scenario",
        };
        return $"A test restricted to the linear scenarios of Svennungsen (2005) {verdict} (log Bayes factor of "
            + $"predator over vegetation {Say.Fixed(factor.Log, 1)}, Monte Carlo error {Say.Fixed(factor.Error)}).";
    }
}
