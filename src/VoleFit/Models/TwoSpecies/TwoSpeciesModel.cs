using VoleFit.Census;
using VoleFit.Models.Periodic;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.TwoSpecies;

/// <summary>The thesis's model with both species counted. Its equations are in <see cref="TwoSpeciesSystem"/>.</summary>
internal sealed class TwoSpeciesModel : IFittable
{
    public const string Id = "two-species";
    private const int LeastYears = 8;

    public string Name => Id;

    public string Description => "a resource and its consumer, both counted";

    public IReadOnlyList<Option> Takes => [Option.Resource, Option.Consumer, Option.Catchability];

    public IReadOnlyList<Parameter> Coefficients => PairParameters.Beta.Entries;

    public bool FitsPair => true;

    public IReadOnlyList<string> Species(Options options)
    {
        if (options is { Resource: { } resource, Consumer: { } consumer })
        {
            return [resource, consumer];
        }

        throw new InputException(
            $"{Id} needs to know which species is eaten and which eats.",
            $"Give both {Option.Resource.With("NAME")} and {Option.Consumer.With("NAME")}."
        );
    }

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        if (panels[0].Schedule == Schedule.Dated)
        {
            throw new InputException(
                $"{Id} needs yearly censuses, or spring and fall ones, and these are dated.",
                "Fit each species on its own."
            );
        }

        int years = panels.Min(YearsInScarcestSeason);
        if (years < LeastYears)
        {
            string where = panels[0].Schedule == Schedule.Seasonal ? " in one season" : "";
            throw new InputException(
                $"there are too few years to fit: one species has only {years}{where}.",
                $"{Id} needs {LeastYears} for each species."
            );
        }
    }

    public IModelAnalysis Analyse(IReadOnlyList<Panel> panels, Options options) =>
        new TwoSpeciesAnalysis(EquationsFor(panels[0], options), panels[0], panels[1]);

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options)
    {
        Observation observation = Observation.For(panels[0].Measure, options.Observation);
        return new PeriodicModel(EquationsFor(panels[0], options), panels, observation, options: options);
    }

    private static int YearsInScarcestSeason(Panel panel) =>
        Enumerable.Range(0, panel.PerYear).Select(panel.SeasonOf).Min(panel.YearsTrapped);

    private static PeriodicSystem EquationsFor(Panel panel, Options options) =>
        panel.Schedule == Schedule.Yearly ? TwoSpeciesSystem.Annual : TwoSpeciesSystem.Seasonal(options.SummerShare);
}
