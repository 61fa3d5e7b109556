using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Scenarios;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Results;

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

    /// <summary>The species that are fitted together, each as a panel. With none named, each is fitted on its own.</summary>
    IReadOnlyList<string> Species(Options options) => [];

    /// <summary>Refuses a census that the model cannot be fitted to, with the reason and what would be enough.</summary>
    void Require(IReadOnlyList<Panel> panels, Options options);

    /// <summary>Adds the least-squares analysis, if the census allows one.</summary>
    ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options);

    IStateSpaceModel StateSpace(IReadOnlyList<Panel> panels, Options options);

    /// <summary>Adds what the draws say about the population.</summary>
    ModelResult Findings(ModelResult result, Posterior posterior, Options options);
}

/// <summary>A model that <c>simulate</c> can run.</summary>
internal interface IRunnable : IModel
{
    IReadOnlyList<Setting> Settings { get; }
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

    /// <summary>The true log abundance of every cell of a new design, whose values are still blank.</summary>
    (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random);
}

internal static class Catalogue
{
    public static IReadOnlyList<IModel> All { get; } =
    [
        new SeasonalModel(), new AnnualModel(), new SineLogisticModel(), new TwoSpeciesModel(), ScenarioModel.Predator, ScenarioModel.Vegetation, new StageGrowth(),
    ];

    /// <summary>The model of this name, among those that can do what is asked.</summary>
    public static T Find<T>(string name, string purpose)
        where T : IModel => All.OfType<T>().FirstOrDefault(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"{Words.Quote(name)} is not a model that can be {purpose}. {Words.Suggest(name, All.OfType<T>().Select(model => model.Name))}");
}
