using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Covariates;
using VoleFit.Models.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit fit</c>: fits a model to each population of a census, and checks it.</summary>
internal static class FitAnalysis
{
    public static Output Run(CensusTable census, Options options, Work work)
    {
        (IFittable model, census, Options chosen, string? reason) = ModelChoice.Of(census, options);
        _ = Observation.For(census.Measure, options.Observation);
        Output output = Populations.Analyse("fit", census.Select([], model.Species(options), null), options, work,
            (part, partWork) => One(model, part, chosen, partWork) is var one ? one with { Result = one.Result with { Choice = reason } } : one, model);
        GroupSigns[] signs = [.. output.Result.Results.GroupBy(result => (result.Species, result.Years)).Where(groups => groups.Count() > 1).Select(groups => new GroupSigns(groups.Key.Species,
            model.Coefficients.Where(name => groups.Any(result => result.Parameters?.ContainsKey(name) ?? result.LeastSquares!.ContainsKey(name))).ToDictionary(name => name, name => Sign(groups, name)), groups.Key.Years))];
        return output with { Result = output.Result with { Signs = signs.Length > 0 ? signs : null } };
    }

    public static Analysed One(IFittable model, CensusTable census, Options options, Work work)
    {
        (CensusTable whole, census) = (census, model.Pools ? census.Pooled() : census);
        CensusTable[] species = [.. model.Species(options).Select(name => census.Select([], [name], null)).DefaultIfEmpty(census)];
        if (species is [var first, var second] && first.Rows[0].Species == second.Rows[0].Species)
        {
            throw new InputException("--resource and --consumer name the same species. Name two different ones.");
        }

        Panel[] panels = [.. species.Select(one => Panel.Of(one, options.Offset, census))];
        model.Require(panels, options);
        Array.ForEach(panels, Cautions.RequireVariation);
        ModelResult[] parts = [.. panels.Zip(species, (panel, one) => Populations.Describe(model.Name, panel) with { Species = one.Rows[0].Species, Trend = TrendTest.Run(panel) })];
        ModelResult result = model.LeastSquares(
            parts is [var only] ? only : new() { Model = model.Name, Offset = parts.Max(part => part.Offset), Data = parts[0].Data, BySpecies = parts }, panels, options);
        CovariateTerm[] covariates = CovariateTerm.Of(panels[0], options.Covariate);
        result = covariates.Length == 0 ? result : result with { CovariateSds = covariates.ToDictionary(term => term.Name, term => term.Sd) };
        (Posterior? posterior, IFittedModel? fitted) = (null, null);
        if (options.Method != OptionRules.LeastSquares)
        {
            (result, posterior) = StateSpaceFit.Run(result, fitted = model.StateSpace(panels, options), options, work);
            result = model.Findings(result, posterior, options);
            result = options.Forecast is { } years ? WithForecast(result, model, fitted, posterior, panels, years, options, work) : result;
        }
        else if (result.LeastSquares is null)
        {
            throw new InputException("least squares needs more runs of consecutive censuses, whose values vary, than this census has. Leave out --method: the Bayesian fit can bridge gaps.");
        }

        return new(result with { Warnings = [.. Cautions.Of(result, census, panels), .. result.Warnings, .. Cautions.Pooling(whole, census)] }, panels[0], posterior, fitted);
    }

    private static ModelResult WithForecast(ModelResult result, IFittable model, IFittedModel fitted, Posterior posterior, Panel[] panels, int years, Options options, Work work)
    {
        RandomStream random = options.Random().Branch(4);
        int[] targets = [.. Forecasts.Targets(panels[0], 20).Where(year => CanFit(model, [.. panels.Select(panel => panel.Between(panel.FirstYear, year))], options) && panels.All(panel => panel.Between(year, year + 1).Trapped > 0))];
        PastFit[] pasts = targets.Length == 0 ? [] : model.Pasts(panels, options, targets, random.Branch(0), work);
        ModelResult[] parts = [.. result.Parts.Select((part, s) => part with
        {
            Forecast = Forecasts.Ahead(fitted.BySpecies[s], posterior.Snapshots, years, random.Branch(1), work) with
            {
                Hindcast = targets.Length == 0 ? null : Forecasts.Back(panels[s], targets, [.. pasts.Select(past => past with { Model = past.Model.BySpecies[s] })], random.Branch(2), work),
            },
        })];
        return result.BySpecies is null ? parts[0] : result with { BySpecies = parts };
    }

    private static bool CanFit(IFittable model, Panel[] panels, Options options)
    {
        try
        {
            model.Require(panels, options);
            return CovariateTerm.Of(panels[0], options.Covariate) is not null && panels.All(Cautions.Varies);
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static string Sign(IEnumerable<ModelResult> groups, string name)
    {
        (double? Low, double? High)[] intervals = [.. groups.Select(result => result.Parameters?.GetValueOrDefault(name) is { } s ? (s.Q025, s.Q975)
            : (result.LeastSquares?.GetValueOrDefault(name)?.Lower, result.LeastSquares?.GetValueOrDefault(name)?.Upper))];
        return (intervals.Any(i => i.Low > 0), intervals.Any(i => i.High < 0)) switch { (true, true) => "mixed", (true, _) => "+", (_, true) => "-", _ => "none" };
    }
}
