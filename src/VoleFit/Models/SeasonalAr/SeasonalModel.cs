using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Covariates;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SeasonalAr;

internal sealed class SeasonalModel : IFittable, ICensusSource, IDynamic
{
    public const string Id = "seasonal-ar";
    private const int LeastYears = 5;

    public string Name => Id;

    public string Description => "density dependence in summer and winter, from spring and fall censuses";

    public IReadOnlyList<string> Takes => ["--covariate"];

    public IReadOnlyList<string> Coefficients { get; } = ["s1", "s2", "w1", "w2"];

    /// <summary>The coefficients are the mean row of Svennungsen's (2005) Table 1.</summary>
    public IReadOnlyList<Setting> Settings { get; } =
    [
        new("s1", "direct density dependence in summer", -0.29, -5, 5),
        new("s2", "delayed density dependence in summer", -0.05, -5, 5),
        new("w1", "direct density dependence in winter", -0.79, -5, 5),
        new("w2", "delayed density dependence in winter", 0.17, -5, 5),
        new("sigma_s", "a site's own noise in summer", 0.5, 0, 5),
        new("sigma_w", "a site's own noise in winter", 0.5, 0, 5),
        new("shared_s", "noise shared by all sites in summer (two or more sites)", 0.4, 0, 5),
        new("shared_w", "noise shared by all sites in winter (two or more sites)", 0.4, 0, 5),
        new("mean_spring", "mean log abundance in spring, per unit of effort", -3.5, -30, 30),
        new("mean_fall", "mean log abundance in fall, per unit of effort", -2.5, -30, 30),
        new("sd_spring", "spread of the sites' spring means (two or more sites)", 0.3, 0, 5),
        new("sd_fall", "spread of the sites' fall means (two or more sites)", 0.3, 0, 5),
    ];

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        Panel panel = panels[0];
        if (panel.PerYear != 2)
        {
            throw new InputException($"{Id} needs spring and fall censuses, and this file has none. Leave out --model, or add a column \"season\" that says spring or fall.");
        }

        (int springs, int falls) = (panel.YearsTrapped(Season.Spring), panel.YearsTrapped(Season.Fall));
        if (Math.Min(springs, falls) < LeastYears)
        {
            throw new InputException($"there are too few years to fit: {Words.Count(springs, "spring")} and {Words.Count(falls, "fall")} were trapped. "
                + $"{Id} needs {LeastYears} of each, and says little with fewer than 15. Add years, or widen --years.");
        }
    }

    public ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options) => SeasonalLeastSquares.Add(result, panels[0], CovariateTerm.Of(panels[0], options.Covariate));

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options) =>
        new PeriodicModel(SeasonalSystem.Equations, panels, Observation.For(panels[0].Measure, options.Observation), options: options);

    public ModelResult Findings(ModelResult result, Posterior posterior, Options options) =>
        SeasonalFindings.Add(result, posterior, options.SummerLength ?? SeasonalCoefficients.UsualSummerLength);

    public (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random) =>
        PeriodicSimulation.Run(SeasonalSystem.Equations, SeasonalSystem.Coefficients(name => settings[name]).Annual.Stationary, settings, sites, years, random);

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) => new LinearSkeleton(SeasonalSystem.Coefficients(name => settings[name]).Annual);
}
