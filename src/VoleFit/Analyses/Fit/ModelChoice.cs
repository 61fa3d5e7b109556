using VoleFit.Census;
using VoleFit.Models;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Requests;

namespace VoleFit.Analyses;

/// <summary>Which model a census calls for.</summary>
/// <param name="Model">The user's, or else the usual one.</param>
/// <param name="Census">As that model takes it.</param>
/// <param name="Options">With the season, if one alone is taken as a yearly series.</param>
/// <param name="Reason">A sentence, unless the user named the model.</param>
internal sealed record ModelChoice(IFittable Model, CensusTable Census, Options Options, string? Reason)
{
    /// <summary>The options that only some models take.</summary>
    public static IEnumerable<Option> OfSomeModels =>
        Catalogue.All.OfType<IFittable>().SelectMany(model => model.Takes).Distinct();

    public static ModelChoice Of(CensusTable census, Options options)
    {
        CensusRow[] trapped = [.. census.Rows.Where(row => census.Value(row) >= 0)];
        Schedule schedule = ScheduleOf(trapped);
        (string usual, string because) = Usual(schedule, options);
        IFittable model = Catalogue.Find<IFittable>(options.Model ?? usual, "fitted");
        RequireOptionsApply(model, options);
        RequireSamplingForCatchability(options);

        string? season = options.Season;
        if (schedule == Schedule.Yearly && !model.NeedsBothSeasons)
        {
            season ??= trapped.FirstOrDefault()?.Season.Name();
        }

        CensusTable taken = season is null ? census : census.OneSeason(season);
        string? reason = options.Model is null ? $"The model is {usual}, because {because}." : null;
        return new(model, taken, options with { Season = season }, reason);
    }

    /// <summary>A census that was trapped in only one of the seasons is a yearly one.</summary>
    private static Schedule ScheduleOf(CensusRow[] trapped)
    {
        if (trapped.Any(row => row.Date is not null))
        {
            return Schedule.Dated;
        }

        return trapped.DistinctBy(row => row.Season).Count() < 2 ? Schedule.Yearly : Schedule.Seasonal;
    }

    private static (string Model, string Because) Usual(Schedule schedule, Options options)
    {
        if (options.Has(Option.Resource) || options.Has(Option.Consumer))
        {
            return (TwoSpeciesModel.Id, "a resource and a consumer were named");
        }

        if (options.Has(Option.Season))
        {
            return (AnnualModel.Id, $"{Option.Season} takes one census a year");
        }

        return schedule switch
        {
            Schedule.Dated => (SineLogisticModel.Id, "the censuses are dated, and more often than twice a year"),
            Schedule.Yearly => (AnnualModel.Id, "there is one census a year"),
            _ => (SeasonalModel.Id, "there are spring and fall censuses"),
        };
    }

    private static void RequireSamplingForCatchability(Options options)
    {
        if (options.Has(Option.Catchability) && options.FitMethod == FitMethod.LeastSquares)
        {
            throw new InputException(
                $"least squares takes each catch as the abundance, so it cannot allow for {Option.Catchability}.",
                $"Leave out {Option.Method}: the Bayesian fit estimates the factor, and reports least squares too."
            );
        }
    }

    private static void RequireOptionsApply(IFittable model, Options options)
    {
        if (OfSomeModels.Except(model.Takes).FirstOrDefault(options.Has) is not { } stray)
        {
            return;
        }

        IEnumerable<IFittable> owners = Catalogue.All.OfType<IFittable>().Where(other => other.Takes.Contains(stray));
        throw new InputException(
            $"{stray} does not apply to {model.Name}.",
            $"It belongs to {Words.List(owners.Select(owner => owner.Name))}."
        );
    }
}
