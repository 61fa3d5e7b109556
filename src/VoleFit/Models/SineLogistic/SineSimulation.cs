using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models.SineLogistic;

/// <summary>Runs the sine-logistic equation from given parameters.</summary>
internal sealed class SineSimulation(IReadOnlyDictionary<string, double> values)
{
    private const int MostYears = 1000;
    private static readonly DateOnly FirstDay = new(1990, 6, 1);

    // The defaults are Turchin and Ostfeld's (1997) estimates for meadow voles in enclosures.
    private static readonly Setting Rmax = new(
        "rmax",
        "growth rate at low density, a year, averaged over the seasons",
        6,
        -50,
        50
    );
    private static readonly Setting Epsilon = new(
        "epsilon",
        "seasonal swing of that rate, as a share of it",
        0.53,
        0,
        50
    );
    private static readonly Setting Omega = new("omega", "phase of the swing, in years", 0.08, -1, 1);
    private static readonly Setting G = new("g", "growth lost a year for each animal", 0.08, 0, 1e6);
    private static readonly Setting Sigma = new("sigma", "noise over a year", 0.8, 0, 20);
    private static readonly Setting Start = new("start", "abundance at the first census", 10, 1e-6, 1e9);
    private static readonly Setting Weeks = new("weeks", "weeks between censuses", 4, 1, 13);
    private static readonly Setting Censuses = new(
        "censuses",
        "censuses at each site; 0 fills the years of --durations",
        0,
        0,
        50_000
    );
    private static readonly Setting Effort = new("effort", "trapping effort at each census (counts)", 1, 1e-6, 1e9);

    private readonly SineGrowth growth = SineGrowth.Of(
        values.Of(Rmax),
        values.Of(Epsilon),
        values.Of(Omega),
        values.Of(G)
    );

    public static IReadOnlyList<Setting> Settings { get; } =
    [Rmax, Epsilon, Omega, G, Sigma, Start, Weeks, Censuses, Effort];

    /// <summary>At even intervals, every site from the same start.</summary>
    public (Panel Design, double[] LogAbundance) Run(string[] sites, int years, RandomStream random)
    {
        int days = (int)Math.Round(7 * values.Of(Weeks));
        DateOnly[] dates = Dates(days, years);
        Panel design = Panel.Empty(sites, FirstDay.Year, 12, dates.Length, Measure.Count) with { Dates = dates };
        double step = days / Calendar.DaysAYear;
        double noise = values.Of(Sigma) * Math.Sqrt(step);
        var logs = new double[design.Values.Length];
        for (int cell = 0; cell < logs.Length; cell++)
        {
            int census = design.CensusOf(cell);
            if (census == 0)
            {
                logs[cell] = Math.Log(values.Of(Start));
                continue;
            }

            double rate = growth.Rate(Calendar.PlaceInYear(dates[census - 1]), Math.Exp(logs[cell - 1]));
            logs[cell] = logs[cell - 1] + (step * rate) + (noise * random.Normal());
        }

        return (design, logs);
    }

    /// <summary>At a real census's dates, each series from its observed start, with no removal.</summary>
    public double[] Like(Panel census, RandomStream random)
    {
        var model = new SineStateSpace(census with { Removed = null }, Observation.Exact, new());
        return model.Rerun(model.NewStart(growth, values.Of(Sigma), census.LogAbundance()), random);
    }

    public SineSkeleton Skeleton() => new(growth, (int)Math.Round(52 / values.Of(Weeks)), values.Of(Start));

    private DateOnly[] Dates(int daysApart, int years)
    {
        int count = values.Of(Censuses) >= 1 ? (int)values.Of(Censuses) : (int)(years * Calendar.DaysAYear / daysApart);
        if (count * daysApart > (MostYears * Calendar.DaysAYear) + 1)
        {
            throw new InputException("That many censuses span over 1,000 years.", "Set fewer censuses or fewer weeks.");
        }

        return [.. Enumerable.Range(0, count).Select(census => FirstDay.AddDays(census * daysApart))];
    }
}
