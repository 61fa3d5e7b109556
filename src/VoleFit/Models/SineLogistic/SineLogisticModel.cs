using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Models.SineLogistic;

/// <summary>Turchin and Ostfeld's (1997) model of dated censuses. Its equation is in <see cref="SineGrowth"/>.</summary>
internal sealed class SineLogisticModel : IFittable, ICensusSource, IDynamic
{
    public const string Id = "sine-logistic";
    public const int LeastIntervals = 8;

    /// <summary>The share of the year that the intervals' starts must span.</summary>
    public const double LeastCoverage = 0.3;

    /// <summary>A sine has three unknowns, so it needs intervals that start in as many four-week classes.</summary>
    private const int LeastClasses = 3;

    private const int ClassesAYear = 13;

    public string Name => Id;

    public string Description => "logistic growth whose rate follows the seasons, from censuses days or weeks apart";

    public IReadOnlyList<Option> Takes => [Option.Step, Option.Exclude, Option.Covariate, Option.Catchability];

    public IReadOnlyList<Parameter> Coefficients =>
        [SineParameters.Rmax, SineParameters.G, SineParameters.SeasonSin, SineParameters.SeasonCos];

    public IReadOnlyList<Setting> Settings => SineSimulation.Settings;

    /// <summary>Which thirteenth of the year an interval starts in.</summary>
    public static int FourWeekClass(Interval interval) => (int)(ClassesAYear * interval.Place);

    public void Require(IReadOnlyList<Panel> panels, Options options)
    {
        Panel panel = panels[0];
        if (panel.Schedule != Schedule.Dated)
        {
            string censuses = panel.Schedule == Schedule.Yearly ? "one" : "two";
            throw new InputException(
                $"{Id} needs dated censuses, days or weeks apart, and this census has {censuses} a year.",
                $"Leave out {Option.Model}."
            );
        }

        RequireOneUnitForRemovals(panel);
        Interval[] intervals = [.. new DatedSeries(panel, options).Consecutive.Where(interval => !interval.Excluded)];
        if (intervals.Length < LeastIntervals)
        {
            throw new InputException(
                $"there are too few intervals to fit: {intervals.Length}. "
                    + $"{Id} needs {LeastIntervals} between consecutive censuses of a site.",
                "Add censuses, or leave fewer out."
            );
        }

        double coverage = YearCoverage.Of(intervals.Select(interval => interval.Place));
        if (coverage < LeastCoverage || intervals.DistinctBy(FourWeekClass).Count() < LeastClasses)
        {
            throw new InputException(
                "the dates cover too little of the year to fit a sine: "
                    + "intervals must start in three different months that span about four.",
                "Give one value a year, or a spring and a fall, for the other models."
            );
        }
    }

    public IModelAnalysis Analyse(IReadOnlyList<Panel> panels, Options options) =>
        new SineAnalysis(new DatedSeries(panels[0], options), options);

    public IFittedModel StateSpace(IReadOnlyList<Panel> panels, Options options) =>
        new SineStateSpace(panels[0], Observation.For(panels[0].Measure, options.Observation), options);

    public (Panel Design, double[] LogAbundance) Simulate(
        IReadOnlyDictionary<string, double> settings,
        string[] sites,
        int years,
        RandomStream random
    ) => new SineSimulation(settings).Run(sites, years, random);

    public double[] Like(IReadOnlyDictionary<string, double> settings, Panel census, RandomStream random)
    {
        Require([census], new());
        return new SineSimulation(settings).Like(census, random);
    }

    public Skeleton Skeleton(IReadOnlyDictionary<string, double> settings) => new SineSimulation(settings).Skeleton();

    /// <summary>A removal is in the next catch's units, which an unknown factor would change.</summary>
    private static void RequireOneUnitForRemovals(Panel panel)
    {
        bool hasRemovals = panel.Removed is { } removed && removed.Any(animals => animals > 0);
        if (hasRemovals && panel.Methods is { Names.Length: > 1 })
        {
            throw new InputException(
                $"{Id} cannot allow for {Option.Catchability} in a census from which animals were removed.",
                $"Leave out {Option.Catchability}, and fit each method's years on their own with {Option.Years}."
            );
        }
    }
}
