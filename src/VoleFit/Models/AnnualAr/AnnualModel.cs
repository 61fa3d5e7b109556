using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Models.AnnualAr;

/// <summary>An autoregression of yearly censuses. Its equation is in <see cref="AnnualSystem"/>.</summary>
internal sealed class AnnualModel : IFittable, ICensusSource, IDynamic
{
    public const string Id = "annual-ar";
    public const int MostOrder = 20;

    /// <summary>A cycle of a little over four years.</summary>
    private static readonly double[] UsualAlphas = [0.2, -0.6, 0, 0, 0, 0];

    private static readonly Parameter[] LocalAlphas = AnnualParameters.Local(UsualAlphas.Length);

    public string Name => Id;

    public string Description => "direct and delayed density dependence, from yearly censuses";

    public IReadOnlyList<Option> Takes => [Option.Order, Option.Dynamics, Option.Covariate, Option.Catchability];

    public IReadOnlyList<Parameter> Coefficients => AnnualParameters.Alphas(MostOrder);

    public IReadOnlyList<Setting> Settings { get; } =
    [
        .. UsualAlphas.Select((alpha, index) => AlphaSetting(index + 1, alpha)),
        DynamicsSetting.Choice,
        .. LocalAlphas.Select(alpha => LinearSettings.Local(alpha, 0)),
        LinearSettings.Noise("sigma", "a site's own noise", 0.5),
        LinearSettings.AmongSites("shared", "noise shared by all sites (two or more)", 0.4),
        LinearSettings.Level("mean", "mean log abundance, per unit of effort", -2.5),
        LinearSettings.AmongSites("sd", "spread of the sites' means (two or more sites)", 0.3),
    ];

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        Panel panel = panels[0];
        if (panel.Schedule != Schedule.Yearly)
        {
            Phrase chooseSeason = $"Choose one with {Option.Season.With("spring")} or {Option.Season.With("fall")}.";
            Phrase leaveModel = $"Leave out {Option.Model}.";
            throw new InputException(
                $"{Id} needs one census a year.",
                panel.Schedule == Schedule.Seasonal ? chooseSeason : leaveModel
            );
        }

        int years = panel.YearsTrapped(Season.None);
        int order = options.OrderOrDefault;
        int leastYears = (2 * order) + 3;
        if (years < leastYears)
        {
            throw new InputException(
                $"there are too few years to fit: {years} were trapped. "
                    + $"{Id} of order {order} needs {leastYears}, and says little with fewer than 15.",
                $"Add years, or lower {Option.Order}."
            );
        }
    }

    public IModelAnalysis Analyse(IReadOnlyList<Panel> panels, Options options) =>
        new AnnualAnalysis(panels[0], options);

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options)
    {
        Observation observation = Observation.For(panels[0].Measure, options.Observation);
        int order = options.OrderOrDefault;
        SiteDynamics dynamics = DynamicsChoice.For(panels[0], options, AnnualParameters.Local(order));
        return new PeriodicModel(AnnualSystem.Equations(order, dynamics), panels, observation, options: options);
    }

    public Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given) =>
        DynamicsSetting.Implied(Settings, given);

    public (Panel Design, double[] LogAbundance) Simulate(
        IReadOnlyDictionary<string, double> settings,
        string[] sites,
        int years,
        RandomStream random
    )
    {
        SiteDynamics dynamics = DynamicsSetting.For(settings, sites.Length);
        double[] alphas = AlphasOf(settings);
        double[] ofSites =
            dynamics == SiteDynamics.Common ? alphas : [.. LocalAlphas.Select(one => settings[one.Name])];
        bool isStationary = Royama.Dominant(alphas).Stationary && Royama.Dominant(ofSites).Stationary;
        PeriodicSystem equations = AnnualSystem.Equations(alphas.Length, dynamics);
        return PeriodicSimulation.Run(equations, isStationary, settings, sites, years, random);
    }

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings)
    {
        double[] alphas = AlphasOf(settings);
        int order = Array.FindLastIndex(alphas, alpha => alpha != 0) + 1;
        return new LinearSkeleton(alphas[..Math.Max(2, order)]);
    }

    private static Setting AlphaSetting(int lag, double byDefault) =>
        LinearSettings.Coefficient(
            CommonParameters.Alpha(lag).Name,
            $"the effect of log abundance {Words.Count(lag, "year")} ago",
            byDefault
        );

    private static double[] AlphasOf(IReadOnlyDictionary<string, double> settings) =>
        Array.ConvertAll(AnnualParameters.Alphas(UsualAlphas.Length), alpha => settings[alpha.Name]);
}
