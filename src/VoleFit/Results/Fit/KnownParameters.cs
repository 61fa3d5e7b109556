using VoleFit.Census;
using VoleFit.Models;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>Every parameter that a kind of fit can have, to look up the keys of a stored one.</summary>
internal sealed class KnownParameters
{
    private readonly Dictionary<string, Parameter> byName = [];

    public KnownParameters(string model, ModelDetails details, IEnumerable<CovariateUnit> covariates)
    {
        // The model's own come first, since one letter may mean different things in two models.
        Add(OwnOf(model, details));
        Add(covariates.SelectMany(covariate => new[] { covariate.Effect, covariate.PerUnit }));
        Add([CommonParameters.Period, CommonParameters.Damping]);
        Add([CommonParameters.VisiblePeriod, CommonParameters.VisibleDamping]);
        Add(AnnualParameters.Alphas(SeasonalSystem.FourLags));
        foreach (SpeciesRole species in Enum.GetValues<SpeciesRole>())
        {
            Add(Observation.All.SelectMany(ParametersOf).Select(parameter => parameter.Of(species)));
            Add(Enum.GetValues<Season>().SelectMany(season => NoisesAndLevels(season, species)));
        }
    }

    /// <summary>Adds the factors of each species' trapping methods.</summary>
    public KnownParameters WithMethodsOf(IReadOnlyList<SpeciesFit> species)
    {
        Add(SpeciesFit.CatchParametersOf(species));
        return this;
    }

    public ByParameter<T> Of<T>(Dictionary<string, T> values)
        where T : class => new(values.Select(entry => (Named(entry.Key), entry.Value)));

    private static IEnumerable<Parameter> ParametersOf(Observation observation) =>
        observation.Scale is { } scale ? [scale.Parameter, .. observation.Derived.Select(one => one.Parameter)] : [];

    private static Parameter[] NoisesAndLevels(Season season, SpeciesRole species) =>
        [
            CommonParameters.OwnNoise(season, species),
            CommonParameters.SharedNoise(season, species),
            CommonParameters.SiteSpread(season, species),
            CommonParameters.Mean(season, species),
        ];

    private static IEnumerable<Parameter> OwnOf(string model, ModelDetails details) =>
        details switch
        {
            SeasonalDetails => SeasonalParameters.All,
            AnnualDetails annual =>
            [
                AnnualParameters.Intercept,
                .. AnnualParameters.Alphas(annual.Order),
                .. AnnualParameters.Local(annual.Order),
            ],
            PairDetails => PairParameters.All,
            SineDetails => [.. SineParameters.All, .. SineAnalyses.All],
            _ => [.. MechanisticParameters.All, .. SettingsOf(model).Select(setting => setting.Parameter)],
        };

    private static IReadOnlyList<Setting> SettingsOf(string model) =>
        Catalogue.All.OfType<IRunnable>().FirstOrDefault(one => one.Name == model)?.Settings ?? [];

    /// <summary>One that a later version added is shown in the tables, with no meaning beside it.</summary>
    private Parameter Named(string name) => byName.GetValueOrDefault(name) ?? new(name, ParameterRole.Derived, "");

    private void Add(IEnumerable<Parameter> parameters)
    {
        foreach (Parameter parameter in parameters)
        {
            byName.TryAdd(parameter.Name, parameter);
        }
    }
}
