using MathNet.Numerics.Distributions;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic;

/// <summary>Which of a mechanistic model's parameters a fit frees, their priors, and the values of the rest.</summary>
internal sealed class FreeParameters
{
    private readonly MechanisticModel model;
    private readonly Setting[] settings;
    private readonly Dictionary<string, double> given;
    private readonly Setting[] free;

    /// <summary>The prior of the scale is set so that a typical abundance gives a log index of <paramref name="centre"/>.</summary>
    public FreeParameters(MechanisticModel model, Observation observation, double centre, Options options)
    {
        this.model = model;
        settings = [.. model.Parameters, CensusSettings.Sigma, CensusSettings.ScaleFor(model.Build(Setting.Resolve(model.Parameters, []))), .. observation.ScaleName is { } name ? [new Setting(new Parameter(name, ParameterRole.ObservationScale, observation.Counts ? "extra scatter, 1/√k" : "observation error"), "observation error", 0.3, 1e-6, 100)] : Array.Empty<Setting>()];
        given = Setting.Given(settings, options.Set);
        Setting[] asked = [.. (options.Prior ?? []).Select(choice => Setting.Named([.. settings.Where(setting => setting.Choices is null)], PriorChoices.Split(choice).Name + "=", Option.Prior, "").Setting)];
        if (Array.Find(asked, setting => given.ContainsKey(setting.Name)) is { } both)
        {
            throw new InputException($"{both.Name} has both --set and --prior. Fix it or free it, and leave the other out.");
        }

        Dictionary<string, double> chosen = new(given.Concat(asked.Distinct().Select(setting => KeyValuePair.Create(setting.Name, setting.Default))));
        string[] taken = [.. given.Keys, .. model.Implied(chosen).Keys];
        (string Name, Prior Prior)[] usual =
        [
            .. model.Free, ("sigma", Prior.HalfNormal(1)), ("scale", Prior.LogNormal(Math.Exp(centre) / model.Build(model.Complete(settings, given)).Typical, 2)),
            .. observation is { ScaleName: { } scale, ScalePrior: { } prior } ? [(scale, prior)] : Array.Empty<(string, Prior)>(),
        ];
        (string Name, Prior Prior)[] all = [.. usual.Where(one => !taken.Contains(one.Name)).UnionBy(asked.Select(setting => (setting.Name, Prior: new Prior(0, 1, setting.Least >= 0))), one => one.Name)];
        (Names, Priors) = ([.. all.Select(one => one.Name)], PriorChoices.Apply(all, options.Prior));
        free = Names.Count > 0 ? [.. Names.Select(one => settings.First(setting => setting.Name == one))]
            : throw new InputException($"every parameter is fixed, so there is nothing to fit. To check fixed parameters, use volefit simulate {model.Name} --like FILE.");
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<Parameter> Parameters => [.. free.Select(setting => setting.Parameter)];

    public IReadOnlyList<Prior> Priors { get; }

    public IEnumerable<string> Whole => free.Where(setting => setting.Whole).Select(setting => setting.Name);

    /// <summary>The parameters at a point whose prior is standard normal.</summary>
    public double[] Values(double[] point) => [.. point.Select((x, j) => Priors[j].Quantile(Math.Clamp(Normal.CDF(0, 1, x), 1e-12, 1 - 1e-12)))];

    /// <summary>Every setting. A whole number has a continuous prior, and is rounded here.</summary>
    public Dictionary<string, double> All(double[] values) =>
        model.Complete(settings, new Dictionary<string, double>(given.Concat(free.Select((setting, j) => KeyValuePair.Create(setting.Name, setting.Whole ? Math.Round(values[j]) : values[j])))));

    /// <summary>Null where the values are out of range or cannot hold together, which cuts the prior there.</summary>
    public (Process Process, Dictionary<string, double> Settings)? Build(double[] values)
    {
        Dictionary<string, double> all = All(values);
        try
        {
            return free.All(setting => all[setting.Name] >= setting.Least && all[setting.Name] <= setting.Most) ? (model.Build(all), all) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
