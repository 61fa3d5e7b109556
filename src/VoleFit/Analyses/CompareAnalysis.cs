using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Models.Scenarios;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit compare</c>: ranks models by how well they forecast censuses that they have not seen.</summary>
internal static class CompareAnalysis
{
    public const string SeasonalMean = "seasonal mean", LastYear = "last year's value";
    private const int LeastYears = 5, MostYears = 60;
    private const double MostError = 2;

    public static Output Run(CensusTable census, Options options, Work work)
    {
        ModelChoice usual = ModelChoice.Of(census, options with { Order = null });
        IFittable[] models = options.Models is null ? [usual.Model, .. Catalogue.All.OfType<IFittable>().Where(model => model.Pools && usual.Census.Rows[0].Date is null)]
            : [.. options.Models.Split(',', StringSplitOptions.TrimEntries).Select(name => Catalogue.Find<IFittable>(name, "compared")).Distinct()];
        if (Observation.For(census.Measure, options.Observation) == Observation.Exact || models.Any(model => model.Takes.Contains("--resource")))
        {
            throw new InputException(options.Observation == Observation.Exact.Name ? "--observation exact gives no probability to a count or a zero, so models cannot be scored by it. Leave the option out."
                : "two-species describes two species' censuses and the other models one, so they cannot be scored on the same observations. Leave it out.");
        }

        Output output = Populations.Analyse("compare", usual.Census, options, work, (part, partWork) => One(models, part, usual.Options with { Order = options.Order }, partWork));
        return output with { Tables = [output.Tables[0], ("summary.csv", () => Table(output.Result.Results))] };
    }

    private static Analysed One(IFittable[] models, CensusTable census, Options options, Work work)
    {
        CensusTable pooled = census.Pooled();
        Panel panel = Panel.Of(pooled, options.Offset);
        int[] years = Forecasts.Targets(panel, MostYears);
        if (years.Length < LeastYears)
        {
            throw new InputException($"the census is too short to compare models: it needs {(panel.Dates is null ? 10 : 3)} years to learn from and {LeastYears} to forecast.");
        }

        foreach (IFittable model in models)
        {
            try
            {
                model.Require([panel.Between(panel.FirstYear, years[0]) is var first && !model.Pools ? first : panel], options);
            }
            catch (InputException refusal)
            {
                throw new InputException($"{model.Name} cannot be scored on the same observations as the other models. {Words.Capital(refusal.Message)}".Replace(Words.Capital(model.Name), model.Name, StringComparison.Ordinal));
            }
        }

        Cautions.RequireVariation(panel.Between(panel.FirstYear, years[0]));
        (Panel Past, Panel Future)[] splits = [.. years.Select(year => (panel.Between(panel.FirstYear, year), panel.Between(year, year + 1)))];
        static ModelScore Score(string name, double[] byYear, double error, bool naive) => new(name, byYear.Sum(), Se(byYear), error, 0, 0, byYear, naive);
        List<ModelScore> scores = [.. models.Select(model =>
        {
            RandomStream random = options.Random();
            PastFit[] fits = model.Pasts([panel], options, [.. years, panel.FirstYear + panel.Years], random.Branch(0), work);
            double[][] halves = work.Map(years.Length, i => FutureScores.Of(fits[i], splits[i].Past, splits[i].Future, random.Branch(1).Branch(years[i])), $"scoring {model.Name}");
            return Score(model.Name, [.. halves.Select(pair => Stats.LogSumExp(pair) - Math.Log(2))], Math.Sqrt(halves.Sum(pair => Math.Pow(pair[0] - pair[1], 2))) / 2, false)
                with { Checks = PredictiveCheck.Run(fits[^1].Model, Stats.Thin(fits[^1].Draws, StateSpaceFit.Replicates), random.Branch(2), work).Checks };
        })];
        scores.AddRange(new[] { SeasonalMean, LastYear }.Select(name => Score(name, [.. splits.Select(split => FutureScores.Naive(split.Past, split.Future, name == LastYear))], 0, true)));
        ModelScore best = scores.MaxBy(score => score.Elpd)!;
        ModelScore[] ranking = [.. scores.OrderByDescending(score => score.Elpd).Select(score => score with
        {
            Difference = score.Elpd - best.Elpd,
            DifferenceSe = Se([.. score.ByYear.Zip(best.ByYear, (own, top) => own - top)]),
        })];
        string[] rough = [.. ranking.Where(score => !(score.Mcse <= Math.Max(MostError, score.DifferenceSe / 2))).Select(score => score.Model)];
        return new(Populations.Describe(best.Model, panel) with
        {
            Observation = Observation.For(panel.Measure, options.Observation).Name,
            Comparison = new([.. years.Select(year => (double)year)], ranking),
            Converged = rough.Length == 0,
            Verdict = rough.Length == 0 && ranking.Skip(1).All(score => -score.Difference > 2 * score.DifferenceSe) ? best.Model : Verdict.Undecided,
            Warnings =
            [
                .. rough.Length > 0 ? [$"The score has not converged for {Words.List(rough)}: independent runs disagree. Do not publish the ranking."] : Array.Empty<string>(),
                .. Cautions.Pooling(census, pooled),
                .. years.Length < 20 ? [$"Only {years.Length} years were forecast, so the standard errors are themselves rough, and may be too small."] : Array.Empty<string>(),
                .. new[] { Cautions.Misfit(best.Checks, $"The best forecaster, {best.Model},") }.OfType<string>(),
            ],
        }, panel);
    }

    private static double Se(double[] byYear) => Stats.Sd(byYear) * Math.Sqrt(byYear.Length);

    private static string Table(IEnumerable<ModelResult> results)
    {
        var csv = new CsvText("species", "group", "model", "elpd", "se", "mcse", "difference", "difference_se", "failed_checks");
        foreach ((ModelResult result, ModelScore score) in results.SelectMany(result => result.Comparison!.Ranking.Select(score => (result, score))))
        {
            csv.Row(result.Species, result.Group, score.Model, score.Elpd, score.Se, score.Mcse, score.Difference, score.DifferenceSe, string.Join(' ', (score.Checks ?? []).Where(check => check.Value.Fails).Select(check => check.Key)));
        }

        return csv.ToString();
    }
}
