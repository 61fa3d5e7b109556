using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The results paragraph of one population's comparison of models.</summary>
internal static class CompareResults
{
    public static Block[] Blocks(RunRecord run, ComparedPopulation population) =>
        ForPaper.ResultsOf(run, population, population.Census.Data, () => Sentences(population));

    private static string Sentences(ComparedPopulation population)
    {
        static string Gap(ModelScore score) =>
            $"{Say.Fixed(-score.Difference, 1)} ± {Say.Fixed(score.DifferenceSe, 1)} for {score.Model}";

        ComparisonFindings findings = population.Findings;
        Comparison comparison = population.Comparison;
        string ranking =
            $"Over {Words.Count(comparison.Years.Length, "forecast year")}, {findings.Best.Model} had the highest log "
            + $"predictive density, which was lower by {Words.List(comparison.Ranking.Skip(1).Select(Gap))} "
            + "(± standard error).";
        string tie = findings.IsDecided
            ? ""
            : $"The data could not tell {Words.List(findings.Tied.Select(score => score.Model))} apart.";
        string naive = findings.BeatsNaive switch
        {
            Certainty.Yes => "The best model clearly beat both naive forecasts.",
            Certainty.No => "No model beat the naive forecasts.",
            _ => "The best model did not clearly beat both naive forecasts.",
        };
        string missed = Words.List(findings.Best.FailedChecks().Select(check => check.Label));
        string misfit = missed.Length > 0 ? $"It did not reproduce the {missed} of the data." : "";
        return Say.Sentences(ranking, tie, naive, misfit, CautionResults.Of(population.Cautions));
    }
}
