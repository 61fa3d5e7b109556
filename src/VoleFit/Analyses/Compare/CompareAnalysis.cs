using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Problems;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit compare</c>: ranks models by how well they forecast censuses that they have not seen.</summary>
internal static class CompareAnalysis
{
    private const int LeastYears = 5;
    private const int MostYears = 60;

    public static Output Run(CensusTable census, Options options, Work work)
    {
        // These options are for whichever of the models takes them, which need not be the usual one.
        ModelChoice usual = ModelChoice.Of(census, options with { Order = null, Dynamics = null });
        Options chosen = usual.Options with { Order = options.Order, Dynamics = options.Dynamics };
        IFittable[] models = ModelsOf(usual, options);
        Observation observation = Observation.For(census.Measure, options.Observation);
        RequireSameObservations(models, observation);

        AnalysedCensus<ComparedPopulation> compared = Populations.Analyse(
            usual.Census,
            options,
            work,
            (population, itsWork) => CompareOne(models, population, observation, chosen, itsWork)
        );
        var result = new CompareResult(compared.Run, compared.Results);
        return Output.Of(result, [ResultFile.Census(usual.Census), RankingTable.Of(result)]);
    }

    /// <summary>Unless the user names them: the usual model, and the published mechanisms if the census is not dated.</summary>
    private static IFittable[] ModelsOf(ModelChoice usual, Options options)
    {
        if (options.Has(Option.Models))
        {
            return [.. options.ModelNames.Select(name => Catalogue.Find<IFittable>(name, "compared")).Distinct()];
        }

        bool isDated = usual.Census.Rows[0].Date is not null;
        return [usual.Model, .. Catalogue.All.OfType<IFittable>().Where(model => model.IsUsualRival && !isDated)];
    }

    private static void RequireSameObservations(IFittable[] models, Observation observation)
    {
        if (!observation.GivesProbability)
        {
            throw new InputException(
                $"{Option.Observation.With(observation.Name)} gives no probability to a count or a zero, "
                    + $"so models cannot be scored by it.",
                "Leave the option out."
            );
        }

        if (Array.Find(models, model => model.FitsPair) is { } pair)
        {
            throw new InputException(
                $"{pair.Name} describes two species' censuses and the other models one, "
                    + $"so they cannot be scored on the same observations.",
                "Leave it out."
            );
        }
    }

    private static Analysed<ComparedPopulation> CompareOne(
        IFittable[] models,
        CensusTable census,
        Observation observation,
        Options options,
        Work work
    )
    {
        Panel panel = Panel.Of(census.Pooled(), options.Offset);
        List<Caution> cautions = [];
        bool isSeasonal = panel.Schedule == Schedule.Seasonal;
        if (isSeasonal && options.Order is { } order and not (SeasonalSystem.TwoLags or SeasonalSystem.FourLags))
        {
            cautions.Add(new IdleOrder(order));
            options = options with { Order = null };
        }

        int[] years = YearsToForecast(panel);
        Panel firstYears = panel.Between(panel.FirstYear, years[0]);
        foreach (IFittable model in models)
        {
            // A mechanism is fitted once, through the whole series. Any other is first fitted to the first years alone.
            RequireScorable(model, model.Pools ? panel : firstYears, options);
        }

        Variation.Require(firstYears);
        Comparison comparison = new ForecastContest(panel, years).Rank(models, options, work);
        RandomStream forSynchrony = options.Random().Branch(FitStreams.Synchrony);
        var compared = new ComparedPopulation(CensusSummary.Of(panel), observation, comparison)
        {
            Synchrony = SynchronyCheck.Of(Panel.Of(census, options.Offset), forSynchrony),
        };
        return new(compared with { Cautions = [.. CautionsOf(comparison, census), .. cautions] }, panel);
    }

    private static int[] YearsToForecast(Panel panel)
    {
        int[] years = Forecasts.Targets(panel, MostYears);
        if (years.Length >= LeastYears)
        {
            return years;
        }

        int learning = panel.Schedule == Schedule.Dated ? 3 : 10;
        throw new InputException(
            $"the census is too short to compare models: it needs {learning} years to learn from "
                + $"and {LeastYears} to forecast.",
            Phrase.None
        );
    }

    private static void RequireScorable(IFittable model, Panel panel, Options options)
    {
        try
        {
            model.Require([panel], options);
        }
        catch (InputException refusal)
        {
            Problem problem = refusal.Problems[0];
            string fault = problem.Fault.ToString();

            // A model's name keeps its small letter at the start of a sentence.
            string sentence = fault.StartsWith(model.Name, StringComparison.Ordinal) ? fault : Words.Capital(fault);
            throw new InputException(
                $"{model.Name} cannot be scored on the same observations as the other models. {sentence}",
                problem.Cure
            );
        }
    }

    private static List<Caution> CautionsOf(Comparison comparison, CensusTable census)
    {
        List<Caution> cautions = [];
        ModelScore[] rough = [.. comparison.Ranking.Where(score => !ComparisonFindings.HasConverged(score))];
        if (rough.Length > 0)
        {
            cautions.Add(new ScoresNotConverged(Array.ConvertAll(rough, score => score.Model)));
        }

        cautions.AddRange(CensusCautions.OfPooling(census));
        cautions.AddRange(CensusCautions.OfForecastYears(comparison.Years.Length));
        ModelScore best = comparison.Ranking[0];
        if (best.FailedChecks() is { Length: > 0 } failed)
        {
            cautions.Add(new Misfit($"The best forecaster, {best.Model},", failed));
        }

        return cautions;
    }
}
