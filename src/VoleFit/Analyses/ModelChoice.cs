using VoleFit.Census;
using VoleFit.Models;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Which model a census calls for, and the census as that model takes it.</summary>
internal sealed record ModelChoice(IFittable Model, CensusTable Census, Options Options, string? Reason)
{
    public static ModelChoice Of(CensusTable census, Options options)
    {
        CensusRow[] trapped = [.. census.Rows.Where(row => census.Value(row) >= 0)];
        Season[] seasons = [.. trapped.Select(row => row.Season).Distinct()];
        bool dated = trapped.Any(row => row.Date is not null), yearly = !dated && seasons.Length < 2;
        (string name, string reason) = (options.Resource ?? options.Consumer) is not null ? (TwoSpeciesModel.Id, "a resource and a consumer were named")
            : options.Season is not null ? (AnnualModel.Id, "--season takes one census a year")
            : dated ? (SineLogisticModel.Id, "the censuses are dated, and more often than twice a year")
            : yearly ? (AnnualModel.Id, "there is one census a year") : (SeasonalModel.Id, "there are spring and fall censuses");
        IFittable model = Catalogue.Find<IFittable>(options.Model ?? name, "fitted");
        (string Option, object? Value)[] given =
        [
            ("--resource", options.Resource), ("--consumer", options.Consumer), ("--order", options.Order), ("--step", options.Step), ("--exclude", options.Exclude), ("--covariate", options.Covariate), ("--set", options.Set),
        ];
        if (given.FirstOrDefault(one => one.Value is not null && !model.Takes.Contains(one.Option)).Option is { } stray)
        {
            throw new InputException($"{stray} does not apply to {model.Name}. It belongs to {Words.List(Catalogue.All.OfType<IFittable>().Where(other => other.Takes.Contains(stray)).Select(other => other.Name))}.");
        }

        string? season = options.Season ?? (yearly && model.Name != SeasonalModel.Id ? seasons.FirstOrDefault().Name() : null);
        return new(model, season is null ? census : census.OneSeason(season), options with { Season = season }, options.Model is null ? $"The model is {name}, because {reason}." : null);
    }
}
