using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;

namespace VoleFit.Models.Scenarios;

/// <summary>Simulates a vole census under the predator or the vegetation scenario.</summary>
internal sealed class ScenarioModel : ICensusSource, IDynamic
{
    private const int Seasons = 2;

    private static readonly Setting SummerNoise = Noise(ScenarioParameters.SummerNoise, "the vole's noise in summer");
    private static readonly Setting WinterNoise = Noise(ScenarioParameters.WinterNoise, "the vole's noise in winter");
    private static readonly Setting UnseenSummerNoise = Noise(
        ScenarioParameters.UnseenSummerNoise,
        "the unseen species' noise in summer"
    );
    private static readonly Setting UnseenWinterNoise = Noise(
        ScenarioParameters.UnseenWinterNoise,
        "the unseen species' noise in winter"
    );
    private static readonly Setting SharedFraction = new(
        ScenarioParameters.SharedFraction,
        "share of each noise variance that is common to all sites",
        byDefault: 0.5,
        least: 0,
        most: 1
    )
    {
        Kind = SettingKind.AmongSites,
    };
    private static readonly Setting SpringMean = Mean(Season.Spring, byDefault: -2.3);
    private static readonly Setting FallMean = Mean(Season.Fall, byDefault: -1.3);

    private readonly Scenario scenario;

    private ScenarioModel(Scenario scenario, string description, Dictionary<Effect, double> defaults)
    {
        this.scenario = scenario;
        Description = description;
        IEnumerable<Setting> effects = scenario.FreeEffects.Select(effect => EffectSetting(effect, defaults[effect]));
        Settings =
        [
            .. effects,
            SummerSettings.Length,
            SummerSettings.Assumed,
            SummerNoise,
            WinterNoise,
            UnseenSummerNoise,
            UnseenWinterNoise,
            SharedFraction,
            SpringMean,
            FallMean,
        ];
    }

    public static ScenarioModel Predator { get; } =
        new(
            Scenario.Predator,
            "voles eaten by an unseen predator",
            new()
            {
                [Effect.SummerResourceEaten] = 0.4,
                [Effect.SummerConsumerLimitation] = 0.2,
                [Effect.WinterResourceLimitation] = 0.4,
                [Effect.WinterResourceEaten] = 0.9,
                [Effect.WinterConsumerFed] = 0.5,
                [Effect.WinterConsumerLimitation] = 0.4,
            }
        );

    public static ScenarioModel Vegetation { get; } =
        new(
            Scenario.Vegetation,
            "voles eating unseen vegetation",
            new()
            {
                [Effect.SummerResourceEaten] = 0.5,
                [Effect.SummerConsumerFed] = 0.4,
                [Effect.SummerConsumerLimitation] = 0.3,
                [Effect.WinterResourceEaten] = 0.4,
                [Effect.WinterConsumerFed] = 0.3,
                [Effect.WinterConsumerLimitation] = 0.6,
            }
        );

    public string Name => scenario.Name;

    public string Description { get; }

    public string Assumes =>
        scenario.Vole == VoleRole.Resource
            ? "An unseen predator eats voles in both seasons, and gains from them only in winter. Voles limit themselves "
                + "only in winter. Every effect is a straight line in log abundance, so peaks and "
                + "troughs have the same shape."
            : "Voles eat unseen plants in both seasons, and gain from them in both. Nothing but grazing limits the "
                + "plants. Every effect is a straight line in log abundance, so peaks and troughs have the same shape.";

    public IReadOnlyList<Setting> Settings { get; }

    public (Panel Design, double[] LogAbundance) Simulate(
        IReadOnlyDictionary<string, double> settings,
        string[] sites,
        int years,
        RandomStream random
    )
    {
        SeasonalMechanism mechanism = MechanismOf(settings);
        RequireRegulated(mechanism.Beta.Annual);

        (Matrix2 summer, Matrix2 winter) = scenario.WithVoleFirst(mechanism);
        Matrix2 summerNoise = Variances(settings.Of(SummerNoise), settings.Of(UnseenSummerNoise));
        Matrix2 winterNoise = Variances(settings.Of(WinterNoise), settings.Of(UnseenWinterNoise));
        var system = new VoleSystem(summer, winter, summerNoise, winterNoise, ErrorSd: 0, settings.Of(SharedFraction));

        Panel design = Panel.Empty(sites, PeriodicSimulation.FirstYear, Seasons, Seasons * years, Measure.Count);
        double[] logAbundance = system.RunSites(sites.Length, design.Censuses, random);
        for (int cell = 0; cell < logAbundance.Length; cell++)
        {
            logAbundance[cell] += settings.Of(VoleSystem.IsSpring(design.CensusOf(cell)) ? SpringMean : FallMean);
        }

        return (design, logAbundance);
    }

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) =>
        new LinearSkeleton(MechanismOf(settings).Beta.Annual);

    private static Setting EffectSetting(Effect effect, double byDefault)
    {
        Parameter parameter = ScenarioParameters.Of(effect);
        string meaning = $"{parameter.Meaning}; rate × season length, at {SummerSettings.Assumed.Name}";
        return new(parameter, meaning, byDefault, least: 0, most: 10);
    }

    private static Setting Noise(Parameter parameter, string meaning) =>
        new(parameter, meaning, byDefault: 0.4, least: 0, most: 5);

    private static Setting Mean(Season season, double byDefault)
    {
        string meaning = $"mean log abundance in {season.Name()}, per unit of effort";
        return new(CommonParameters.Mean(season), meaning, byDefault, least: -30, most: 30)
        {
            Kind = SettingKind.Level,
        };
    }

    /// <summary>An effect that has no setting is absent.</summary>
    private static SeasonalMechanism MechanismOf(IReadOnlyDictionary<string, double> settings)
    {
        double[] effects =
        [
            .. SeasonalMechanism.AllEffects.Select(effect => settings.GetValueOrDefault(effect.Name())),
        ];
        return SummerSettings.Apply(SeasonalMechanism.FromEffects(effects), settings);
    }

    private static Matrix2 Variances(double voleSd, double unseenSd) =>
        Matrix2.Diagonal(Math.Pow(voleSd, 2), Math.Pow(unseenSd, 2));

    private static void RequireRegulated(Royama annual)
    {
        if (!annual.Stationary)
        {
            string alphas = $"alpha1 = {Words.Number(annual.Alpha1)}, alpha2 = {Words.Number(annual.Alpha2)}";
            throw new InputException(
                $"With these effects the pair is not regulated ({alphas}), so it has no usual level to start from.",
                "Weaken the effects between the species, or strengthen their self-limitation."
            );
        }
    }
}
