using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.ContestScramble;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.Scenarios;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.Territorial;
using VoleFit.Models.TwoSpecies;
using VoleFit.Models.VoleWeasel;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models;

internal interface IModel
{
    string Name { get; }

    string Description { get; }
}

/// <summary>A model that <c>fit</c> can use.</summary>
internal interface IFittable : IModel
{
    /// <summary>The coefficients that say what the dynamics are.</summary>
    IReadOnlyList<string> Coefficients { get; }

    /// <summary>Which of the options that only some models use this one does.</summary>
    IReadOnlyList<string> Takes { get; }

    /// <summary>The model describes one place, so several sites are pooled.</summary>
    bool Pools => false;

    /// <summary>The species that are fitted together, each as a panel. With none named, each is fitted on its own.</summary>
    IReadOnlyList<string> Species(Options options) => [];

    /// <summary>Refuses a census that the model cannot be fitted to, with the reason and what would be enough.</summary>
    void Require(IReadOnlyList<Panel> panels, Options options);

    /// <summary>Adds the least-squares analysis, if the census allows one.</summary>
    ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options);

    IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options);

    /// <summary>Fits to the censuses before each of these years, none of which sees a later one. By default the model is fitted afresh each time.</summary>
    PastFit[] Pasts(IReadOnlyList<Panel> panels, Options options, int[] years, RandomStream random, Work work) => work.Map(years.Length, i =>
    {
        IFittedModel past = StateSpace([.. panels.Select(panel => panel.Between(panel.FirstYear, years[i]))], options);
        return new PastFit(past, past.Sample(2, past.Panel.Sites.Length > 1 ? 250 : 500, random.Branch(years[i]), work.Inner).Snapshots);
    }, $"refitting {Name} to past years");

    /// <summary>Adds what the draws say about the population.</summary>
    ModelResult Findings(ModelResult result, Posterior posterior, Options options);
}

/// <summary>A model that <c>simulate</c> can run.</summary>
internal interface IRunnable : IModel
{
    IReadOnlyList<Setting> Settings { get; }

    /// <summary>Values for settings that were not given, where those follow from the ones that were.</summary>
    Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given) => [];
}

/// <summary>A model with a deterministic skeleton: all that a sweep needs.</summary>
internal interface IDynamic : IRunnable
{
    /// <summary>The two parameters in whose plane cycles can be continued, if the skeleton is smooth.</summary>
    (string First, string Second)? Plane => null;

    /// <summary>Refuses settings that are each in range but cannot hold together.</summary>
    Skeleton Skeleton(IReadOnlyDictionary<string, double> settings);

    /// <summary>A few runs at once, which a model may put in vector lanes.</summary>
    Orbit[] Run(IReadOnlyList<(Skeleton Skeleton, double[] Start)> runs) => [.. runs.Select(run => run.Skeleton.Run(run.Start))];
}

/// <summary>A model whose result is a few numbers.</summary>
internal interface IFormula : IRunnable
{
    /// <summary>With a census, also what that shows of the same quantities.</summary>
    Dictionary<string, double> Calculate(IReadOnlyDictionary<string, double> settings, Panel? like);
}

/// <summary>A model that can write a census.</summary>
internal interface ICensusSource : IRunnable
{

    int UsualSites => 8;

    /// <summary>True log abundance in every cell of a real census, from a new run.</summary>
    double[] Like(IReadOnlyDictionary<string, double> settings, Panel census, RandomStream random)
    {
        (Panel design, double[] z) = Simulate(settings, census.Sites, census.Years, random);
        return design.PerYear == census.PerYear ? z : (design.PerYear, census.PerYear) == (2, 1) ? [.. z.Where((_, cell) => cell % 2 == 1)]
            : throw new InputException($"{Name} does not give {(census.Dates is null ? "spring and fall" : "dated")} censuses, so it cannot be checked against this one.");
    }

    /// <summary>The true log abundance of every cell of a new design, whose values are still blank.</summary>
    (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random);
}

internal static class Catalogue
{
    public static IReadOnlyList<IModel> All { get; private set; } =
    [
        new SeasonalModel(), new AnnualModel(), new SineLogisticModel(), new TwoSpeciesModel(), ScenarioModel.Predator, ScenarioModel.Vegetation, new StageGrowth(),
        new ContestScrambleModel(), new TerritorialModel(), new VoleWeaselModel(),
    ];

    public static T Add<T>(T model)
        where T : IModel
    {
        All = [.. All, model];
        return model;
    }

    /// <summary>Every setting's value: as given, as the given ones imply, or its default.</summary>
    public static Dictionary<string, double> Complete(this IRunnable model, IReadOnlyList<Setting> settings, IReadOnlyDictionary<string, double> given) =>
        Setting.With(settings, given.UnionBy(model.Implied(given), one => one.Key).ToDictionary());

    /// <summary>Records the values that a model ran with.</summary>
    public static ModelResult WithSettings(this ModelResult result, IRunnable model, IEnumerable<KeyValuePair<string, double>> values)
    {
        Dictionary<string, Setting> words = model.Settings.Where(setting => setting.Choices is not null).ToDictionary(setting => setting.Name);
        return result with
        {
            Source = (model as MechanisticModel)?.Source,
            Settings = values.Where(value => !words.ContainsKey(value.Key)).ToDictionary(),
            Choices = words.Count == 0 ? null : values.Where(value => words.ContainsKey(value.Key)).ToDictionary(value => value.Key, value => words[value.Key].Text(value.Value)),
        };
    }

    /// <summary>The model of this name, among those that can do what is asked.</summary>
    public static T Find<T>(string name, string purpose)
        where T : IModel => All.OfType<T>().FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"{Words.Quote(name)} is not a model that can be {purpose}. {Words.Suggest(name, All.OfType<T>().Select(model => model.Name))}");
}
