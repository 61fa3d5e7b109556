using VoleFit.Findings;
using VoleFit.Models.Covariates;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;
using static VoleFit.Results.Stored;

namespace VoleFit.Results;

/// <summary>A fit to and from results.json.</summary>
internal static class FitMapping
{
    public static StoredResult ToStored(FitResult result) =>
        result.Run.ToStored(Command.Fit, result.Populations.Select(ToStored)) with
        {
            Signs = result.Signs.Count > 0 ? result.Signs : null,
            Differences = result.Differences.Count > 0 ? result.Differences : null,
            Gradients = result.Gradients.Count > 0 ? [.. result.Gradients.Select(GradientMapping.ToStored)] : null,
        };

    public static FitResult From(StoredResult stored)
    {
        FittedPopulation[] populations = [.. stored.Results.Select(entry => PopulationOf(entry, stored.Options))];
        Require(populations.All(population => population.Fit.Model == populations[0].Fit.Model), "results");
        return new(RunRecord.From(stored), populations, stored.Signs ?? [], stored.Differences ?? [])
        {
            Gradients = [.. (stored.Gradients ?? []).Select(GradientMapping.Checked)],
        };
    }

    public static StoredEntry ToStored(Fit fit)
    {
        StoredEntry entry = fit.Species is [var only] ? ToStored(only, fit.Model) : OfPair(fit);
        entry = EstimationMapping.Add(entry, fit.Estimation);
        entry = DetailsMapping.Add(entry, fit.Details);
        Dictionary<string, double> sds = fit.Covariates.ToDictionary(one => one.Effect.Name, one => one.Sd);
        return entry with
        {
            CovariateSds = sds.Count > 0 ? sds : null,
            CycleByPart = fit.CycleByPart.Count > 0 ? fit.CycleByPart : null,
        };
    }

    public static Fit FitOf(StoredEntry entry, Options options)
    {
        ModelDetails details = DetailsMapping.From(entry, options);
        SpeciesFit[] species = [.. (entry.BySpecies ?? [entry]).Select(SpeciesOf)];
        Require(species.Length == (details is PairDetails ? 2 : 1), "by_species");

        CovariateUnit[] covariates = CovariatesOf(entry, options, details);
        KnownParameters known = new KnownParameters(entry.Model, details, covariates).WithMethodsOf(species);
        var fit = new Fit(entry.Model, species, EstimationMapping.From(entry, known), details, covariates)
        {
            CycleByPart = entry.CycleByPart ?? [],
        };
        Require(entry.CycleByPart is null or { Count: > 1 }, "cycle_by_part");
        FitRequirements.Check(fit);
        return fit;
    }

    private static StoredEntry ToStored(FittedPopulation population) =>
        ToStored(population.Fit).With(population) with
        {
            Choice = population.Choice,
            Findings = StoredFindings
                .Of(population.Trust, population.Cautions)
                .With(population.Findings)
                .With(ChangeFinding.Of(population.Fit))
                .With(population.CovariateFindings),
        };

    private static FittedPopulation PopulationOf(StoredEntry entry, Options options) =>
        new(FitOf(entry, options))
        {
            Name = NameOf(entry),
            Cautions = CautionsOf(entry),
            Choice = entry.Choice,
        };

    private static StoredEntry ToStored(SpeciesFit species, string model)
    {
        var entry = new StoredEntry
        {
            Model = model,
            Species = species.Name,
            Trend = species.Trend,
            Residuals = species.Residuals,
            Synchrony = species.Synchrony,
            Change = species.Change,
            Forecast = species.Forecast,
        };
        return entry.With(species.Census).With(species.Checks);
    }

    /// <summary>Each species has an entry of its own, and the checks of both stand at the top too, numbered.</summary>
    private static StoredEntry OfPair(Fit fit)
    {
        Dictionary<string, Check> checks = [];
        foreach ((int index, SpeciesFit species) in fit.Species.Index())
        {
            foreach ((string key, Check check) in species.Checks?.Features ?? [])
            {
                checks[$"{key}_{index + 1}"] = check;
            }
        }

        return new()
        {
            Model = fit.Model,
            Offset = fit.Offset,
            Data = fit.Data,
            BySpecies = [.. fit.Species.Select(species => ToStored(species, fit.Model))],
            Checks = fit.Estimation is Bayesian ? checks : null,
        };
    }

    private static SpeciesFit SpeciesOf(StoredEntry entry)
    {
        CensusSummary census = CensusOf(entry);
        if (entry.Residuals is { } residuals)
        {
            RequireLength(census.Abundance.Times.Length, "residuals", residuals.ByCensus);
            RequireLength(residuals.Autocorrelation.Median.Length, "residuals", residuals.Autocorrelation);
        }

        if (entry.Change is { } change)
        {
            CheckChange(change);
        }

        if (entry.Forecast is { } forecast)
        {
            CheckForecast(forecast, census.Abundance);
        }

        return new(entry.Species, census, entry.Trend)
        {
            Checks = entry.Checks is null && entry.Replicates is null ? null : ChecksOf(entry, census),
            Residuals = entry.Residuals,
            Synchrony = SynchronyMapping.From(entry),
            Change = entry.Change,
            Forecast = entry.Forecast,
        };
    }

    private static void CheckChange(Change change)
    {
        const string Key = "change";
        MovingWindows windows = change.Windows;
        Require(windows.Years.Length > 0, Key);
        foreach (WindowSeries series in new[] { windows.Amplitude, windows.Alpha1, windows.Alpha2 })
        {
            RequireLength(windows.Years.Length, Key, series.Census);
            RequireLength(windows.Years.Length, Key, series.Replicates);
        }

        WaveletSpectrum wavelet = change.Wavelet;
        int periods = wavelet.Periods.Length;
        Require(wavelet.Years.Length > 0 && periods > 1, Key);
        Require(wavelet.Power.Length == periods && wavelet.RedNoise.Length == periods, Key);
        RequireLength(wavelet.Years.Length, Key, [wavelet.Cone, .. wavelet.Power, .. wavelet.RedNoise]);
    }

    private static void CheckForecast(Forecast forecast, Abundance past)
    {
        const string Key = "forecast";
        int censuses = forecast.Times.Length;
        Require(forecast.Years.Length > 0 && censuses >= forecast.Years.Length, Key);
        Require(forecast.When.Count == censuses, Key);
        Require(past.Fitted is not null, "abundance");
        RequireLength(forecast.Years.Length, Key, forecast.Peak, forecast.Crash);
        foreach (Fan fan in new[] { forecast.Abundance, forecast.Catch })
        {
            RequireLength(censuses, Key, fan.Q025, fan.Q05, fan.Q25, fan.Median, fan.Q75, fan.Q95, fan.Q975);
        }

        if (forecast.Hindcast is { } back)
        {
            RequireLength(back.Times.Length, Key, back.Observed, back.Q05, back.Median, back.Q95);
        }
    }

    /// <summary>The options name the columns, and the entry says in which equations they acted.</summary>
    private static CovariateUnit[] CovariatesOf(StoredEntry entry, Options options, ModelDetails details)
    {
        Census.Season[] equations =
            details is SeasonalDetails ? [Census.Season.Fall, Census.Season.Spring] : [Census.Season.None];
        Parameter[] possible =
        [
            .. from text in options.Covariate ?? []
            from season in equations
            select CovariateChoice.Parse(text).EffectIn(season),
        ];
        Parameter EffectNamed(string name) => Need(Array.Find(possible, effect => effect.Name == name), "covariate");

        Dictionary<string, double> sds = entry.CovariateSds ?? [];
        List<Parameter> taken = [.. sds.Keys.Select(EffectNamed)];
        List<CovariateUnit> covariates = [];
        foreach (Parameter effect in taken.ToArray())
        {
            Parameter perUnit = CommonParameters.PerUnit(effect, taken);
            taken.Add(perUnit);
            covariates.Add(new(effect, perUnit, sds[effect.Name]));
        }

        return [.. covariates];
    }
}
