using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.SineLogistic;

internal sealed class SineLogisticModel : IFittable, ICensusSource, IDynamic
{
    public const string Id = "sine-logistic";
    public const int LeastIntervals = 8;
    public const double LeastCoverage = 0.3;

    public string Name => Id;

    public string Description => "logistic growth whose rate follows the seasons, from censuses days or weeks apart";

    public IReadOnlyList<string> Takes => ["--step", "--exclude", "--covariate"];

    public IReadOnlyList<string> Coefficients { get; } = ["rmax", "g", "season_sin", "season_cos"];

    /// <summary>Turchin and Ostfeld's (1997) estimates for meadow voles in enclosures.</summary>
    public IReadOnlyList<Setting> Settings { get; } =
    [
        new("rmax", "growth rate at low density, a year, averaged over the seasons", 6, -50, 50),
        new("epsilon", "seasonal swing of that rate, as a share of it", 0.53, 0, 50),
        new("omega", "phase of the swing, in years", 0.08, -1, 1),
        new("g", "growth lost a year for each animal", 0.08, 0, 1e6),
        new("sigma", "noise over a year", 0.8, 0, 20),
        new("start", "abundance at the first census", 10, 1e-6, 1e9),
        new("weeks", "weeks between censuses", 4, 1, 13),
        new("censuses", "censuses at each site; 0 fills the years of --durations", 0, 0, 50_000),
        new("effort", "trapping effort at each census (counts)", 1, 1e-6, 1e9),
    ];

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        if (panels[0].Dates is null)
        {
            throw new InputException($"{Id} needs dated censuses, days or weeks apart, and this census has {(panels[0].PerYear == 1 ? "one" : "two")} a year. Leave out --model.");
        }

        Interval[] pairs = [.. new DatedSeries(panels[0], options).Consecutive.Where(pair => !pair.Excluded)];
        if (pairs.Length < LeastIntervals)
        {
            throw new InputException($"there are too few intervals to fit: {pairs.Length}. {Id} needs {LeastIntervals} between consecutive censuses of a site. Add censuses, or leave fewer out.");
        }

        if (DatedSeries.Coverage(pairs.Select(pair => pair.Place)) < LeastCoverage || pairs.DistinctBy(pair => (int)(13 * pair.Place)).Count() < 3)
        {
            throw new InputException("the dates cover too little of the year to fit a sine: intervals must start in three different months that span about four. "
                + "Give one value a year, or a spring and a fall, for the other models.");
        }
    }

    public ModelResult LeastSquares(ModelResult result, IReadOnlyList<Panel> panels, Options options)
    {
        var series = new DatedSeries(panels[0], options);
        double coverage = DatedSeries.Coverage(series.Consecutive.Where(pair => !pair.Excluded).Select(pair => pair.Place));
        return SineLeastSquares.Add(result, series, options) with
        {
            Warnings = coverage >= 0.7 ? [] : [$"The censuses cover only {Words.Percent(coverage)} of the year. Growth in the rest of it is what a sine implies, and was not seen."],
        };
    }

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options) => new SineStateSpace(panels[0], Observation.For(panels[0].Measure, options.Observation), options);

    public ModelResult Findings(ModelResult result, Posterior posterior, Options options)
    {
        SineGrowth[] draws = [.. posterior.Rows.Select(row => new SineGrowth(row[0], row[1], row[2], row[3]))], regulated = Array.FindAll(draws, draw => draw is { G: > 0, Rmax: > 0 });
        double sin = draws.Average(draw => draw.Sin), cos = draws.Average(draw => draw.Cos);
        return result with
        {
            Probabilities = new()
            {
                ["g_positive"] = posterior.Probability(i => draws[i].G > 0),
                ["rmax_positive"] = posterior.Probability(i => draws[i].Rmax > 0),
                ["regulated"] = regulated.Length / (double)draws.Length,
                ["shrinks_in_worst_season"] = posterior.Probability(i => draws[i].Swing > draws[i].Rmax),
            },
            Values = new(result.Values ?? []) { ["season_distance"] = Distance(draws, sin, cos) },
            Derived = regulated.Length < 40 ? [] : new()
            {
                ["mean_equilibrium"] = Summary.Of(regulated.Select(draw => draw.Rmax / draw.G)),
                ["peak_equilibrium"] = Summary.Of(regulated.Select(draw => draw.Equilibrium(draw.Peak))),
            },
        };
    }

    public (Panel Design, double[] LogAbundance) Simulate(IReadOnlyDictionary<string, double> settings, string[] sites, int years, RandomStream random)
    {
        int days = (int)Math.Round(7 * settings["weeks"]), censuses = settings["censuses"] >= 1 ? (int)settings["censuses"] : (int)(years * Calendar.DaysAYear / days);
        var first = new DateOnly(1990, 6, 1);
        if (censuses * days > 1000 * Calendar.DaysAYear + 1)
        {
            throw new InputException("That many censuses span over 1,000 years. Set fewer censuses or fewer weeks.");
        }

        Panel design = Panel.Empty(sites, first.Year, 12, censuses, Measure.Count) with { Dates = [.. Enumerable.Range(0, censuses).Select(k => first.AddDays(k * days))] };
        var growth = SineGrowth.Of(settings["rmax"], settings["epsilon"], settings["omega"], settings["g"]);
        double step = days / Calendar.DaysAYear;
        var z = new double[design.Values.Length];
        for (int cell = 0; cell < z.Length; cell++)
        {
            z[cell] = cell % censuses == 0 ? Math.Log(settings["start"])
                : z[cell - 1] + (step * growth.Rate(Calendar.PlaceInYear(design.Dates[(cell % censuses) - 1]), Math.Exp(z[cell - 1]))) + (settings["sigma"] * Math.Sqrt(step) * random.Normal());
        }

        return (design, z);
    }

    public double[] Like(IReadOnlyDictionary<string, double> settings, Panel census, RandomStream random)
    {
        Require([census], new());
        var model = new SineStateSpace(census with { Removed = null }, Observation.Exact, new());
        var growth = SineGrowth.Of(settings["rmax"], settings["epsilon"], settings["omega"], settings["g"]);
        double[] logs = census.LogAbundance();
        return model.Rerun(new([growth.Rmax, growth.Sin, growth.Cos, growth.G, settings["sigma"]], [.. model.Nodes.Select(node => node.Start < 0 ? (float)logs[node.Cell] : 0)]), random);
    }

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) => new SineSkeleton(
        SineGrowth.Of(settings["rmax"], settings["epsilon"], settings["omega"], settings["g"]), (int)Math.Round(52 / settings["weeks"]), settings["start"]);

    /// <summary>The squared Mahalanobis distance of "no season" from the posterior. The swing itself is always positive, so its interval cannot test that.</summary>
    private static double Distance(SineGrowth[] draws, double sin, double cos)
    {
        double ss = draws.Average(d => (d.Sin - sin) * (d.Sin - sin)), cc = draws.Average(d => (d.Cos - cos) * (d.Cos - cos)), sc = draws.Average(d => (d.Sin - sin) * (d.Cos - cos));
        return ((sin * sin * cc) - (2 * sin * cos * sc) + (cos * cos * ss)) / ((ss * cc) - (sc * sc));
    }
}
