using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit simulate</c>: runs a model forward and traps it, giving a census that <c>fit</c> reads.</summary>
internal static class SimulateAnalysis
{
    private static readonly Setting[] Trapping =
    [
        new("effort", "trapping effort at each census (counts)", 200, 1e-6, 1e9),
        new("k", "clumping of catches; smaller is noisier (negative-binomial)", 5, 1e-3, 1e9),
        new("sigma_obs", "error of the log index (lognormal)", 0.3, 0, 5),
    ];

    public static IReadOnlyList<Setting> SettingsOf(IRunnable model) => model is not ICensusSource ? model.Settings
        : [.. model.Settings, .. Trapping.ExceptBy(model.Settings.Select(s => s.Name), s => s.Name)];

    public static Output Run(Options options, CensusTable? like = null, Work? work = null)
    {
        options.Validate();
        IRunnable runnable = Catalogue.Find<IRunnable>(options.Model ?? "", "simulated");
        Dictionary<string, double> settings = runnable.Complete(SettingsOf(runnable), Setting.Given(SettingsOf(runnable), options.Set));
        if (runnable is not ICensusSource model)
        {
            var numbers = new ModelResult { Model = runnable.Name, Settings = settings, Values = ((IFormula)runnable).Calculate(settings, like is null ? null : Populations.Only(like, options)) };
            return new(new() { Command = "simulate", Seed = options.SeedOrDefault(), Input = InputRecord.Of(like), Options = options, Warnings = [], Results = [numbers] }, []);
        }

        if (like is not null)
        {
            return FixedCheck.Run(model, settings, like, options, work ?? Work.Serial);
        }

        Observation observation = options.Observation is null ? Observation.Poisson : Observation.Named(options.Observation);
        int sites = One("--site-counts", options.SiteCounts ?? $"{model.UsualSites}", 1, 10_000), years = One("--durations", options.Durations ?? "30", 3, 1000);
        Skeleton? skeleton = (model as IDynamic)?.Skeleton(settings);
        Panel? panel = null;
        string[] lost = [];
        try
        {
            panel = Census(model, settings, observation, sites, years, options.Random());
        }
        catch (InputException refusal) when (model is MechanisticModel)
        {
            // A mechanism's outcome is the result, even where no census could hold it.
            lost = [$"No census was written. {refusal.Message}"];
        }

        string[] idle = [.. settings.Keys.Where(name => name switch
        {
            "effort" => !observation.Counts,
            "k" => observation != Observation.NegativeBinomial,
            "sigma_obs" => observation != Observation.Lognormal,
            _ => sites == 1 && (name.StartsWith("shared", StringComparison.Ordinal) || name.StartsWith("sd", StringComparison.Ordinal)),
        })];
        ModelResult result = (panel is null ? new() { Model = model.Name } : Populations.Describe(model.Name, panel)).WithSettings(model, settings.ExceptBy(idle, setting => setting.Key)) with
        {
            Observation = observation.Name,
            Warnings = [.. lost, .. idle.Intersect(options.Set?.Select(assignment => assignment.Split('=')[0].Trim()) ?? [])
                .Select(name => $"--set {name} has no effect with {Words.Count(sites, "site")} and --observation {observation.Name}.")],
        };
        List<(string, Func<string>)> tables = panel is null ? [] : [("census.csv", () => TidyCensus.Write(new("", "", [.. panel.ToRows()], panel.Measure)))];
        if (skeleton is not null)
        {
            (result, Func<string> series) = SkeletonAnalysis.Add(result, skeleton);
            tables.Add(("series.csv", series));
        }

        return new(new() { Command = "simulate", Seed = options.SeedOrDefault(), Options = options, Warnings = result.Warnings, Results = [result] }, tables);
    }

    public static Panel Census(ICensusSource model, IReadOnlyDictionary<string, double> settings, Observation observation, int sites, int years, RandomStream random)
    {
        string[] names = [.. Enumerable.Range(1, sites).Select(i => $"{CensusTable.SimulatedPrefix}-{$"{i}".PadLeft($"{sites}".Length, '0')}")];
        (Panel design, double[] z) = model.Simulate(settings, names, years, random);
        double effort = observation.Counts ? settings["effort"] : 1;
        double scale = observation == Observation.NegativeBinomial ? 1 / Math.Sqrt(settings["k"]) : settings["sigma_obs"];
        double[] values = Array.ConvertAll(z, state => observation.Draw(state, effort, scale, random));
        return values.All(value => value < 1e12) && !z.Contains(double.NaN)
            ? design with
            {
                Values = observation.Counts ? values : Array.ConvertAll(values, value => Words.Round(value, 6)),
                Efforts = Array.ConvertAll(z, _ => effort),
                Measure = observation.Counts ? Measure.Count : Measure.Density,
                HasEffort = observation.Counts,
            }
            : throw new InputException("With these parameters the population grows past a million million, which no census holds. Choose stronger regulation, a lower mean or fewer years.");
    }

    private static int One(string option, string text, int least, int most) => OptionRules.Integers(option, text, least, most) is [int only] ? only
        : throw new InputException($"{option} {Words.Quote(text)}: a simulation has one design. Give one number.");
}
