using MathNet.Numerics.Distributions;
using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.Mechanistic;

/// <summary>Which of a mechanistic model's parameters a fit frees, their priors, and the values of the rest.</summary>
internal sealed class FreeParameters
{
    /// <summary>Keeps a far point's quantile finite.</summary>
    private const double LeastTail = 1e-12;

    /// <summary>The standard deviation of the log of the scale, in its prior.</summary>
    private const double ScaleLogSd = 2;

    private readonly MechanisticModel model;
    private readonly Observation observation;
    private readonly List<Setting> settings;
    private readonly Dictionary<string, double> given;
    private readonly Setting[] free;

    /// <summary>
    /// The scale's prior is centred where a typical abundance gives the log index <paramref name="centre"/>.
    /// </summary>
    public FreeParameters(MechanisticModel model, Observation observation, double centre, Options options)
    {
        this.model = model;
        this.observation = observation;
        settings =
        [
            .. model.Parameters,
            CensusSettings.Sigma,
            CensusSettings.ScaleFor(model.Build(Setting.Resolve(model.Parameters, []))),
        ];
        if (observation.Scale is { } scale)
        {
            settings.Add(new Setting(scale.Parameter, "observation error", 0.3, 1e-6, 100));
        }

        given = Setting.Given(settings, options.Set);
        FreeParameter[] defaults = DefaultPriors(AskedFor(options.Prior ?? []), centre);
        Priors = PriorChoices.Apply(defaults, options.Prior);
        if (defaults.Length == 0)
        {
            throw new InputException(
                "every parameter is fixed, so there is nothing to fit.",
                $"To check fixed parameters, use volefit simulate {model.Name} {Option.Like.With("FILE")}."
            );
        }

        Parameters = [.. defaults.Select(one => one.Parameter)];
        Names = [.. defaults.Select(one => one.Name)];
        free = [.. Names.Select(SettingNamed)];
    }

    /// <summary>In the order of every vector of values here.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<Prior> Priors { get; }

    /// <summary>Those that are whole numbers. Each has a continuous prior, and is rounded where it is used.</summary>
    public IEnumerable<Setting> Whole => free.Where(setting => setting.Whole);

    /// <summary>The parameters at a point whose prior is standard normal.</summary>
    public double[] Values(double[] point)
    {
        var values = new double[point.Length];
        for (int i = 0; i < point.Length; i++)
        {
            double probability = Math.Clamp(Normal.CDF(0, 1, point[i]), LeastTail, 1 - LeastTail);
            values[i] = Priors[i].Quantile(probability);
        }

        return values;
    }

    /// <summary>Every setting, with the free ones at these values.</summary>
    public Dictionary<string, double> All(double[] values)
    {
        Dictionary<string, double> chosen = new(given);
        for (int i = 0; i < free.Length; i++)
        {
            chosen.Add(free[i].Name, free[i].Whole ? Math.Round(values[i]) : values[i]);
        }

        return model.Complete(settings, chosen);
    }

    /// <summary>Zero if the observation model has no scale.</summary>
    public double ObservationScale(Dictionary<string, double> all) =>
        observation.Scale is { } scale ? all[scale.Name] : 0;

    /// <summary>Null where the values are out of range or cannot hold together, which cuts the prior there.</summary>
    public NoisyProcess? TryBuild(double[] values, Cell[] cells)
    {
        Dictionary<string, double> all = All(values);
        if (!Array.TrueForAll(free, setting => setting.Allows(all.Of(setting))))
        {
            return null;
        }

        try
        {
            double sigma = all.Of(CensusSettings.Sigma);
            double logScale = Math.Log(all.Of(CensusSettings.Scale));
            return new(model.Build(all), sigma, logScale, observation, ObservationScale(all), cells);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Setting SettingNamed(string name) => settings.First(setting => setting.Name == name);

    /// <summary>The settings that the user gave priors.</summary>
    private Setting[] AskedFor(IEnumerable<string> choices)
    {
        Setting[] numbers = [.. settings.Where(setting => setting.Choices is null)];
        List<Setting> asked = [];
        foreach (string choice in choices)
        {
            string name = PriorChoices.Split(choice).Name;
            asked.Add(Setting.Find(numbers, name, Option.Prior));
        }

        if (asked.Find(given.Has) is { } both)
        {
            throw new InputException(
                $"{both.Name} has both {Option.Set} and {Option.Prior}.",
                "Fix it or free it, and leave the other out."
            );
        }

        return [.. asked.Distinct()];
    }

    /// <summary>
    /// The usual parameters that the user has not fixed, and then any others that the user asked for.
    /// </summary>
    private FreeParameter[] DefaultPriors(Setting[] asked, double centre)
    {
        // Freeing a setting implies what giving it would: with G free, g follows from it and is not free too.
        Dictionary<string, double> chosen = new(given);
        foreach (Setting setting in asked)
        {
            chosen.Add(setting.Name, setting.Default);
        }

        HashSet<string> taken = [.. given.Keys, .. model.Implied(chosen).Keys];
        IEnumerable<FreeParameter> usual = UsuallyFree(centre).Where(one => !taken.Contains(one.Name));
        return [.. usual.UnionBy(asked.Select(AwaitingPrior), one => one.Name)];
    }

    private List<FreeParameter> UsuallyFree(double centre)
    {
        double typical = model.Build(model.Complete(settings, given)).Typical;
        List<FreeParameter> usual =
        [
            .. model.Free.Select(one => SettingNamed(one.Name).Parameter.With(one.Prior)),
            CommonParameters.YearlyNoise.With(Prior.HalfNormal(1)),
            MechanisticParameters.Scale.With(Prior.LogNormal(Math.Exp(centre) / typical, ScaleLogSd)),
        ];
        if (observation.Scale is { } scale)
        {
            usual.Add(scale);
        }

        return usual;
    }

    /// <summary>The user's prior replaces this one, which only says whether the parameter may be negative.</summary>
    private static FreeParameter AwaitingPrior(Setting setting) =>
        setting.Parameter.With(new Prior(0, 1, Positive: setting.Least >= 0));
}
