using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>summary.csv of a comparison: one row a model.</summary>
internal static class RankingTable
{
    public static ResultFile Of(CompareResult result) => new(SummaryTable.FileName, () => Text(result));

    private static string Text(CompareResult result)
    {
        var csv = new CsvText("species,group,model,elpd,se,mcse,difference,difference_se,failed_checks".Split(','));
        foreach (ComparedPopulation population in result.Populations)
        {
            (string? species, string? group, _) = population.Name;
            foreach (ModelScore score in population.Comparison.Ranking)
            {
                var failed = (score.Checks ?? []).Where(check => check.Value.Fails);
                string keys = string.Join(' ', failed.Select(check => check.Key));
                csv.Row(
                    species,
                    group,
                    score.Model,
                    score.Elpd,
                    score.Se,
                    score.Mcse,
                    score.Difference,
                    score.DifferenceSe,
                    keys
                );
            }
        }

        return csv.ToString();
    }
}
