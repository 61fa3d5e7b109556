using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Checks;

// Hindcasts: one-year forecasts of the census's own past, each from earlier years alone.
internal static partial class Forecasts
{
    private const int LeastYearsToFit = 10;

    /// <summary>Dated censuses come many to a year, so fewer years will do.</summary>
    private const int LeastDatedYearsToFit = 3;

    private const int HindcastDigits = 5;

    /// <summary>The latest years that were trapped and have enough before them to fit.</summary>
    public static int[] Targets(Panel panel, int most)
    {
        IEnumerable<int> trapped = Enumerable
            .Range(panel.FirstYear, panel.Years)
            .Where(year => WasTrapped(panel, year));
        int leastBefore = panel.Schedule == Schedule.Dated ? LeastDatedYearsToFit : LeastYearsToFit;
        return [.. trapped.Skip(leastBefore).TakeLast(most)];
    }

    /// <summary>Forecasts each of the years from its own fit, which has seen only the years before it.</summary>
    public static Hindcast Back(
        Panel panel,
        int[] years,
        IReadOnlyList<PastFit> fits,
        RandomStream random,
        Work work
    ) => Back(panel, corrected: panel, years, fits, random, work);

    /// <summary>
    /// The same for a census of several trapping methods. Each is forecast as it was trapped, and then all catches and
    /// forecasts are put on the corrected census's scale, so that a change of method does not trip the naive ones.
    /// </summary>
    public static Hindcast Back(
        Panel panel,
        Panel corrected,
        int[] years,
        IReadOnlyList<PastFit> fits,
        RandomStream random,
        Work work
    )
    {
        List<Trial>[] byYear = work.Map(years.Length, i =>
            TryYear(panel, corrected, years[i], fits[i], random.Branch(years[i]))
        );
        Trial[] trials = [.. byYear.SelectMany(year => year)];
        return new(
            Coverage: Share.Of(trials.Count(trial => trial.IsCovered), trials.Length),
            Error: trials.Average(trial => trial.Error),
            SeasonalMeanError: trials.Average(trial => trial.SeasonalMeanError),
            LastYearError: trials.Average(trial => trial.LastYearError),
            Times: [.. trials.Select(trial => trial.Time)],
            Observed: Rounded(trials, trial => trial.Observed),
            Q05: Rounded(trials, trial => trial.Q05),
            Median: Rounded(trials, trial => trial.Median),
            Q95: Rounded(trials, trial => trial.Q95)
        );
    }

    private static bool WasTrapped(Panel panel, int year)
    {
        bool hasCensus = panel.Dates is null || panel.Dates.Any(date => date.Year == year);
        return hasCensus && panel.Between(year, year + 1).Trapped > 0;
    }

    private static List<Trial> TryYear(Panel panel, Panel corrected, int year, PastFit fit, RandomStream random)
    {
        Panel past = corrected.Between(panel.FirstYear, year);
        Panel future = corrected.Between(year, year + 1);
        var projection = new Projection(fit.Model, past, panel.Between(year, year + 1)) { Units = future };
        double[][] runs = [.. fit.Draws.Select((draw, i) => projection.Run(draw, random.Branch(i)).Index)];

        double offset = IndexOffset(past);
        double LogOf(double index) => Math.Log(index + offset);
        double[] history = past.BySlot(Array.ConvertAll(Regional.Index(past, past.Values), LogOf));
        double[] observed = Regional.Index(future, future.Values);
        List<Trial> trials = [];
        for (int census = 0; census < future.Censuses; census++)
        {
            bool canBeJudged = observed[census] >= 0 && runs[0][census] >= 0;
            if (!canBeJudged)
            {
                continue;
            }

            double[] forecasts = Stats.Sorted(runs.Select(run => run[census]));
            double median = Stats.Quantile(forecasts, 0.5);
            double[] sameSeason = Regional.SameSeason(history, future, census);
            double[] earlier = sameSeason.Length > 0 ? sameSeason : [Stats.KnownMean(history)];
            double log = LogOf(observed[census]);
            var trial = new Trial(
                future.Time(census),
                observed[census],
                Q05: Stats.Quantile(forecasts, 0.05),
                median,
                Q95: Stats.Quantile(forecasts, 0.95),
                Error: Math.Abs(log - LogOf(median)),
                SeasonalMeanError: Math.Abs(log - earlier.Average()),
                LastYearError: Math.Abs(log - earlier[^1])
            );
            trials.Add(trial);
        }

        return trials;
    }

    /// <summary>
    /// Gives a regional index of zero a log: half an animal in a usual census, or half the least density.
    /// </summary>
    private static double IndexOffset(Panel past)
    {
        if (past.Measure != Measure.Count)
        {
            return past.ZeroOffset;
        }

        return 0.5 / Stats.Median(Regional.Effort(past).Where(effort => effort > 0));
    }

    private static double[] Rounded(Trial[] trials, Func<Trial, double> valueOf) =>
        Array.ConvertAll(trials, trial => Words.Round(valueOf(trial), HindcastDigits));

    /// <summary>One census against its forecast. The errors are absolute, in natural logs.</summary>
    private sealed record Trial(
        double Time,
        double Observed,
        double Q05,
        double Median,
        double Q95,
        double Error,
        double SeasonalMeanError,
        double LastYearError
    )
    {
        public bool IsCovered => Q05 <= Observed && Observed <= Q95;
    }
}
