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

namespace VoleFit.Models.AnnualAr;

/// <summary>n[t] = alpha0 + alpha1 n[t−1] + … + noise, on yearly log abundance (Royama 1992).</summary>
internal sealed class AnnualModel : IFittable, ICensusSource, IDynamic
{
    public const string Id = "annual-ar";
    public const int MostOrder = 20;
    private const int SimulatedOrder = 6;

    public string Name => Id;

    public string Description => "direct and delayed density dependence, from yearly censuses";

    public IReadOnlyList<string> Takes => ["--order", "--covariate"];

    public IReadOnlyList<string> Coefficients { get; } = Alphas(MostOrder);

    public IReadOnlyList<Setting> Settings { get; } =
    [
        .. Alphas(SimulatedOrder).Select((name, i) => new Setting(name, $"the effect of log abundance {Words.Count(i + 1, "year")} ago", i switch { 0 => 0.2, 1 => -0.6, _ => 0 }, -5, 5)),
        new("sigma", "a site's own noise", 0.5, 0, 5),
        new("shared", "noise shared by all sites (two or more)", 0.4, 0, 5),
        new("mean", "mean log abundance, per unit of effort", -2.5, -30, 30),
        new("sd", "spread of the sites' means (two or more sites)", 0.3, 0, 5),
    ];

    public static string[] Alphas(int order) => [.. Enumerable.Range(1, order).Select(lag => $"alpha{lag}")];

    public static PeriodicSystem Equations(int order) => new([new("", "")], [.. Alphas(order).Select((name, i) => new Coefficient(name, 0, i + 1, Prior.Normal(0, 1)))], order)
    {
        Derived = [("alpha0", p => (1 - Alphas(order).Sum(p)) * p("mean"))],
    };

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        if (panels[0].PerYear != 1)
        {
            throw new InputException($"{Id} needs one census a year. " + (panels[0].Dates is null ? "Choose one with --season spring or --season fall." : "Leave out --model."));
        }

        int years = panels[0].YearsTrapped(Season.None), least = (2 * Order(options)) + 3;
        if (years < least)
        {
            throw new InputException($"there are too few years to fit: {years} were trapped. {Id} of order {Order(options)} needs {least}, and says little with fewer than 15. Add years, or lower --order.");
        }
    }

    public ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options)
    {
        (Panel panel, int order) = (panels[0], Order(options));
        CovariateTerm[] covariates = CovariateTerm.Of(panel, options.Covariate);
        result = result with { Orders = LagStructure.Orders(panel, order, covariates), Spectrum = LagStructure.Periodogram(panel) };
        if (Regression.Fit(LaggedCases.Of(panel, order, _ => true, covariates)) is not { } fit)
        {
            return result;
        }

        Dictionary<string, LeastSquaresEstimate> estimates = Alphas(order).Index().ToDictionary(name => name.Item, name => LeastSquaresEstimate.Of(fit, name.Index));
        estimates["sigma"] = new(fit.Sigma);
        CovariateEffects.Add(estimates, covariates, fit, order);
        return result with { LeastSquares = estimates, Cases = new() { ["n"] = fit.Cases } };
    }

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options) =>
        new PeriodicModel(Equations(Order(options)), panels, Observation.For(panels[0].Measure, options.Observation), options: options);

    public ModelResult Findings(ModelResult result, Posterior posterior, Options options)
    {
        int order = Order(options);
        result = CycleFindings.Add(result, [.. posterior.Rows.Select(row => Royama.Dominant(row[..order]))]);
        (double[] Alphas, double Variance)[] draws = [.. Stats.Thin([.. Enumerable.Range(0, posterior.Rows.Count)], 500)
            .Select(i => (posterior.Rows[i][..order], Math.Pow(posterior["sigma"][i], 2) + (posterior.Has("shared") ? Math.Pow(posterior["shared"][i], 2) : 0)))];
        double[] frequencies = result.Spectrum!.Frequencies;
        return result with { Spectrum = result.Spectrum with { Model = Bands.Of(frequencies.Length, j => Array.ConvertAll(draws, draw => LagStructure.Power(draw.Alphas, draw.Variance, frequencies[j]))) } };
    }

    public (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random) =>
        PeriodicSimulation.Run(Equations(SimulatedOrder), Royama.Dominant([.. Alphas(SimulatedOrder).Select(name => settings[name])]).Stationary, settings, sites, years, random);

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) =>
        new LinearSkeleton([.. Alphas(Math.Max(2, Array.FindLastIndex(Alphas(SimulatedOrder), name => settings[name] != 0) + 1)).Select(name => settings[name])]);

    private static int Order(Options options) => options.Order ?? 2;
}
