using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;

namespace VoleFit.Models.Scenarios;

/// <summary>Simulates a vole census under the predator or the vegetation scenario.</summary>
internal sealed class ScenarioModel(Scenario scenario, string description, double[] effects) : ICensusSource, IDynamic
{
    private static readonly string[] Meanings =
    [
        "the resource limits itself in summer", "the consumer harms the resource in summer", "the resource feeds the consumer in summer", "the consumer limits itself in summer",
        "the resource limits itself in winter", "the consumer harms the resource in winter", "the resource feeds the consumer in winter", "the consumer limits itself in winter",
    ];

    public static ScenarioModel Predator { get; } = new(Scenario.BuiltIn[0], "voles eaten by an unseen predator", [0, 0.4, 0, 0.2, 0.4, 0.9, 0.5, 0.4]);

    public static ScenarioModel Vegetation { get; } = new(Scenario.BuiltIn[1], "voles eating unseen vegetation", [0, 0.5, 0.4, 0.3, 0, 0.4, 0.3, 0.6]);

    public string Name => scenario.Name;

    public string Description => description;

    public IReadOnlyList<Setting> Settings { get; } =
    [
        .. scenario.FreeEffects.Select(i => new Setting(SeasonalMechanism.EffectNames[i], Meanings[i] + " (rate × season length)", effects[i], 0, 10)),
        new("sigma_s", "the vole's noise in summer", 0.4, 0, 5),
        new("sigma_w", "the vole's noise in winter", 0.4, 0, 5),
        new("unseen_sigma_s", "the unseen species' noise in summer", 0.4, 0, 5),
        new("unseen_sigma_w", "the unseen species' noise in winter", 0.4, 0, 5),
        new("shared_fraction", "share of each noise variance that is common to all sites", 0.5, 0, 1),
        new("mean_spring", "mean log abundance in spring, per unit of effort", -2.3, -30, 30),
        new("mean_fall", "mean log abundance in fall, per unit of effort", -1.3, -30, 30),
    ];

    public (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random)
    {
        SeasonalMechanism mechanism = Mechanism(settings);
        if (!mechanism.Beta.Annual.Stationary)
        {
            throw new InputException($"With these effects the pair is not regulated (alpha1 = {Words.Number(mechanism.Beta.Annual.Alpha1)}, alpha2 = {Words.Number(mechanism.Beta.Annual.Alpha2)}), "
                + "so it has no usual level to start from. Weaken the effects between the species, or strengthen their self-limitation.");
        }

        (Matrix2 s, Matrix2 w) = scenario.Vole == Role.Consumer ? (mechanism.S.Swapped, mechanism.W.Swapped) : (mechanism.S, mechanism.W);
        Matrix2 Noise(string name) => Matrix2.Diagonal(Math.Pow(settings[name], 2), Math.Pow(settings["unseen_" + name], 2));
        Panel design = Panel.Empty(sites, PeriodicSimulation.FirstYear, 2, 2 * years, Measure.Count);
        double[] deviations = new VoleSystem(s, w, Noise("sigma_s"), Noise("sigma_w"), 0, settings["shared_fraction"]).RunSites(sites.Length, 2 * years, random);
        return (design, [.. deviations.Select((value, cell) => value + settings[cell % 2 == 0 ? "mean_spring" : "mean_fall"])]);
    }

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) => new LinearSkeleton(Mechanism(settings).Beta.Annual);

    private static SeasonalMechanism Mechanism(IReadOnlyDictionary<string, double> settings) => SeasonalMechanism.FromEffects([.. SeasonalMechanism.EffectNames.Select(name => settings.GetValueOrDefault(name))]);
}
