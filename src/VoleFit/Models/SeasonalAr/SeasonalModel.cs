using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.SeasonalAr;

/// <summary>The thesis's model of spring and fall censuses. Its equations are in <see cref="SeasonalSystem"/>.</summary>
internal sealed class SeasonalModel : IFittable, ICensusSource, IDynamic
{
    public const string Id = "seasonal-ar";
    private const int LeastYears = 5;

    public string Name => Id;

    public string Description => "density dependence in summer and winter, from spring and fall censuses";

    public IReadOnlyList<Option> Takes => [Option.Order, Option.Dynamics, Option.Covariate, Option.Catchability];

    public bool NeedsBothSeasons => true;

    public IReadOnlyList<Parameter> Coefficients => SeasonalParameters.Coefficients;

    /// <summary>The coefficients are the mean row of Svennungsen's (2005) Table 1.</summary>
    public IReadOnlyList<Setting> Settings { get; } =
    [
        LinearSettings.Coefficient("s1", "direct density dependence in summer", -0.29),
        LinearSettings.Coefficient("s2", "delayed density dependence in summer", -0.05),
        LinearSettings.Coefficient("w1", "direct density dependence in winter", -0.79),
        LinearSettings.Coefficient("w2", "delayed density dependence in winter", 0.17),
        LinearSettings.Coefficient("s3", "in summer, the effect of three censuses ago", 0),
        LinearSettings.Coefficient("s4", "in summer, the effect of four censuses ago", 0),
        LinearSettings.Coefficient("w3", "in winter, the effect of three censuses ago", 0),
        LinearSettings.Coefficient("w4", "in winter, the effect of four censuses ago", 0),
        DynamicsSetting.Choice,
        LinearSettings.Local(CommonParameters.Local(SeasonalParameters.S1), -0.5),
        LinearSettings.Local(CommonParameters.Local(SeasonalParameters.S2), 0),
        LinearSettings.Local(CommonParameters.Local(SeasonalParameters.W1), -0.5),
        LinearSettings.Local(CommonParameters.Local(SeasonalParameters.W2), 0),
        LinearSettings.Noise("sigma_s", "a site's own noise in summer", 0.5),
        LinearSettings.Noise("sigma_w", "a site's own noise in winter", 0.5),
        LinearSettings.AmongSites("shared_s", "noise shared by all sites in summer (two or more sites)", 0.4),
        LinearSettings.AmongSites("shared_w", "noise shared by all sites in winter (two or more sites)", 0.4),
        LinearSettings.Level("mean_spring", "mean log abundance in spring, per unit of effort", -3.5),
        LinearSettings.Level("mean_fall", "mean log abundance in fall, per unit of effort", -2.5),
        LinearSettings.AmongSites("sd_spring", "spread of the sites' spring means (two or more sites)", 0.3),
        LinearSettings.AmongSites("sd_fall", "spread of the sites' fall means (two or more sites)", 0.3),
    ];

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        Panel panel = panels[0];
        if (panel.Schedule != Schedule.Seasonal)
        {
            throw new InputException(
                $"{Id} needs spring and fall censuses, and this file has none.",
                $"Leave out {Option.Model}, or add a column \"season\" that says spring or fall."
            );
        }

        RequireOrder(options);
        int springs = panel.YearsTrapped(Season.Spring);
        int falls = panel.YearsTrapped(Season.Fall);
        if (Math.Min(springs, falls) < LeastYears)
        {
            string trapped = $"{Words.Count(springs, "spring")} and {Words.Count(falls, "fall")}";
            throw new InputException(
                $"there are too few years to fit: {trapped} were trapped. "
                    + $"{Id} needs {LeastYears} of each, and says little with fewer than 15.",
                $"Add years, or widen {Option.Years}."
            );
        }
    }

    public IModelAnalysis Analyse(IReadOnlyList<Panel> panels, Options options) =>
        new SeasonalAnalysis(panels[0], options);

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options)
    {
        Observation observation = Observation.For(panels[0].Measure, options.Observation);
        SiteDynamics dynamics = DynamicsChoice.For(panels[0], options, SeasonalParameters.Local);
        PeriodicSystem equations = SeasonalSystem.Of(options.Order ?? SeasonalSystem.TwoLags, dynamics);
        return new PeriodicModel(equations, panels, observation, options: options);
    }

    /// <summary>Unless the user chose an order: two lags, with four beside them.</summary>
    public SampledFit Sample(IReadOnlyList<Panel> panels, Options options, SamplingPlan plan)
    {
        if (options.Order is not null)
        {
            return plan.Sample(StateSpace(panels, options));
        }

        IFittedModel fourLags = StateSpace(panels, options with { Order = SeasonalSystem.FourLags });
        OrderWeighing.RequireNested(fourLags);
        string[] nearPriors = PriorChoices.Without(options.Prior, SeasonalParameters.Far);
        SampledFit two = plan.Sample(StateSpace(panels, options with { Prior = nearPriors }));
        SampledFit four = (plan with { Work = plan.Work.Labelled("four lags") }).Sample(fourLags);
        return two with { Larger = new(four, OrderWeighing.WeightOfFour(four)) };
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
            dynamics == SiteDynamics.Common ? alphas : SeasonalSystem.LocalAlphas(local => settings[local.Name]);
        bool isStationary = Royama.Dominant(alphas).Stationary && Royama.Dominant(ofSites).Stationary;
        PeriodicSystem equations = SeasonalSystem.Of(alphas.Length, dynamics);
        return PeriodicSimulation.Run(equations, isStationary, settings, sites, years, random);
    }

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) => new LinearSkeleton(AlphasOf(settings));

    private static void RequireOrder(Options options)
    {
        if (options.Order is not (null or SeasonalSystem.TwoLags or SeasonalSystem.FourLags))
        {
            throw new InputException(
                $"{Id} has two lags or four, and not {options.Order}.",
                $"Give {Option.Order.With("2")} or {Option.Order.With("4")}, or leave it out to weigh both."
            );
        }

        if (options is { Order: SeasonalSystem.FourLags, FitMethod: FitMethod.LeastSquares })
        {
            throw new InputException(
                $"The least squares of {Id} has two lags, as in the thesis.",
                $"Leave out {Option.Order} or {Option.Method}."
            );
        }
    }

    /// <summary>The region's yearly recursion, with as many terms as it has lags.</summary>
    private static double[] AlphasOf(IReadOnlyDictionary<string, double> settings)
    {
        double[] alphas = SeasonalSystem.AlphasOfFourLags(coefficient => settings[coefficient.Name]);
        bool hasFourLags = SeasonalParameters.Far.Any(far => settings[far.Name] != 0);
        return hasFourLags ? alphas : alphas[..SeasonalSystem.TwoLags];
    }
}
