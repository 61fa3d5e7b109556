using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Observations;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>Runs any fitted model on past its last census, and tries the same on the census's own past.</summary>
internal static class Forecasts
{
    public const double CrashShare = 0.2;
    private const int Runs = 4000;

    public static Forecast Ahead(IFittedModel model, IReadOnlyList<Snapshot> draws, int years, RandomStream random, Work work)
    {
        Panel past = model.Panel, future = Following(past, years, model.UsualStep);
        (double[] Log, double[] Index)[] runs = work.Map(Runs, i => Run(model, draws[(int)((long)i * draws.Count / Runs)], past, future, random.Branch(i)), "forecasting");

        // A dated year runs from the last census, and any other from spring.
        int YearOf(Panel panel, int k) => panel.Dates is null ? panel.Year(k) - future.FirstYear : (int)Math.Ceiling(Calendar.YearsBetween(past.Dates![^1], panel.Dates[k])) - 1;
        double Region(Snapshot draw, int k) => Stats.KnownMean([.. past.Sites.Select((_, site) => model.State(draw, (site * past.Censuses) + k))]);
        ILookup<int, int> before = Enumerable.Range(0, past.Censuses).ToLookup(k => YearOf(past, k)), after = Enumerable.Range(0, future.Censuses).ToLookup(k => YearOf(future, k));
        Snapshot[] some = Stats.Thin(draws, 50);
        double level = Stats.Quantile(Stats.Sorted(before.Select(year => some.Average(draw => year.Max(k => Region(draw, k)))).Where(double.IsFinite)), 0.75);
        double[][] tops = [.. runs.Select((run, i) => (double[])[before[-1].Max(k => Region(draws[(int)((long)i * draws.Count / Runs)], k)), .. after.Select(year => year.Max(k => run.Log[k]))])];
        bool Peaks(double[] top, int year) => top[year] > level;
        bool Crashes(double[] top, int year) => top[year] < top[year - 1] + Math.Log(CrashShare);
        double[] ByYear(Func<double[], int, bool> happens) => [.. after.Select((_, year) => tops.Average(top => happens(top, year + 1) ? 1.0 : 0))];
        double Ever(Func<double[], int, bool> happens) => tops.Average(top => Enumerable.Range(1, after.Count).Any(year => happens(top, year)) ? 1.0 : 0);
        return new([.. Enumerable.Range(0, future.Censuses).Select(future.Time)], [.. future.ToRows().DistinctBy(row => row.Step).Select(row => row.When)],
            Fan.Of(future.Censuses, k => runs.Select(run => Math.Exp(run.Log[k]))), Fan.Of(future.Censuses, k => runs.Select(run => run.Index[k])), Words.Round(Math.Exp(level), 4),
            [.. after.Select(year => (double)future.Year(year.Last()))], ByYear(Peaks), ByYear(Crashes), Ever(Peaks), Ever(Crashes));
    }

    /// <summary>The latest years that were trapped and have enough before them to fit.</summary>
    public static int[] Targets(Panel panel, int most) =>
        [.. Enumerable.Range(panel.FirstYear, panel.Years).Where(year => panel.Dates?.Any(date => date.Year == year) != false && panel.Between(year, year + 1).Trapped > 0).Skip(panel.Dates is null ? 10 : 3).TakeLast(most)];

    public static Hindcast Back(Panel panel, int[] years, IReadOnlyList<PastFit> fits, RandomStream random, Work work)
    {
        var all = work.Map(years.Length, i =>
        {
            Panel past = panel.Between(panel.FirstYear, years[i]), future = panel.Between(years[i], years[i] + 1);
            (IFittedModel model, IReadOnlyList<Snapshot> draws) = fits[i];
            double[][] runs = [.. draws.Select((draw, j) => Run(model, draw, past, future, random.Branch(years[i]).Branch(j)).Index)];
            double offset = past.Measure == Measure.Count ? 0.5 / Stats.Median(Totals(past, past.Efforts).Where(effort => effort > 0)) : past.ZeroOffset;
            double[] seen = Index(future, future.Values), history = past.BySlot(Array.ConvertAll(Index(past, past.Values), index => Math.Log(index + offset)));
            return Enumerable.Range(0, future.Censuses).Where(k => seen[k] >= 0 && runs[0][k] >= 0).Select(k =>
            {
                double[] sorted = Stats.Sorted(runs.Select(run => run[k])), earlier = [.. history.Where((log, slot) => slot % past.PerYear == future.Slot(k) % past.PerYear && !double.IsNaN(log))];
                earlier = earlier.Length > 0 ? earlier : [Stats.KnownMean(history)];
                double log = Math.Log(seen[k] + offset), median = Stats.Quantile(sorted, 0.5);
                return (Time: future.Time(k), Seen: seen[k], Low: Stats.Quantile(sorted, 0.05), Median: median, High: Stats.Quantile(sorted, 0.95),
                    Error: Math.Abs(log - Math.Log(median + offset)), Mean: Math.Abs(log - earlier.Average()), Last: Math.Abs(log - earlier[^1]));
            }).ToArray();
        }).SelectMany(year => year).ToArray();
        double[] Rounded(IEnumerable<double> values) => [.. values.Select(value => Words.Round(value, 5))];
        return new(Share.Of(all.Count(one => one.Low <= one.Seen && one.Seen <= one.High), all.Length), all.Average(one => one.Error), all.Average(one => one.Mean), all.Average(one => one.Last),
            [.. all.Select(one => one.Time)], Rounded(all.Select(one => one.Seen)), Rounded(all.Select(one => one.Low)), Rounded(all.Select(one => one.Median)), Rounded(all.Select(one => one.High)));
    }

    /// <summary>The years ahead, with every site trapped at the effort of its last census in that season.</summary>
    private static Panel Following(Panel past, int years, double step)
    {
        DateOnly[]? dates = past.Dates is null ? null : [.. Enumerable.Range(1, (int)Math.Max(1, years / step)).Select(i => past.Dates[^1].AddDays(Math.Min((int)(i * step * Calendar.DaysAYear), 365 * years)))];
        int n = dates?.Length ?? (years * past.PerYear);
        double Effort(int site, int k) => Enumerable.Range(0, past.Censuses).Where(j => past.Values[(site * past.Censuses) + j] >= 0).OrderBy(j => past.SeasonOf(j) == past.SeasonOf(k))
            .Select(j => past.Efforts[(site * past.Censuses) + j]).DefaultIfEmpty(1).Last();
        return new(past.Sites, dates?[0].Year ?? (past.FirstYear + past.Years), past.PerYear, new double[past.Sites.Length * n],
            [.. past.Sites.SelectMany((_, site) => Enumerable.Range(0, n).Select(k => Effort(site, k)))], past.Measure)
        { Dates = dates };
    }

    private static (double[] Log, double[] Index) Run(IFittedModel model, Snapshot draw, Panel past, Panel future, RandomStream random)
    {
        double[] z = model.Onward(draw, future, (_, mean, sd) => mean + (sd * random.Normal()), random);
        (double scale, double limit) = (model.ObservationScale(draw.Parameters), model.Observation == Observation.Lognormal && past.Zeros > 0 ? past.Limit : 0);
        double shift = model.Observation == Observation.Exact ? past.Offset : 0;
        double[] values = [.. z.Select((log, cell) => double.IsNaN(log) ? log : model.Observation.Draw(Math.Min(log, 200), future.Efforts[cell], scale, random) - shift).Select(value => value < limit ? 0 : value)];
        return ([.. Enumerable.Range(0, future.Censuses).Select(k => Stats.KnownMean([.. future.Sites.Select((_, site) => z[(site * future.Censuses) + k])]))], Index(future, values));
    }

    private static double[] Totals(Panel panel, double[] cells, double[]? known = null)
    {
        var totals = new double[panel.Censuses];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            totals[cell % totals.Length] += panel.Values[cell] >= 0 && !double.IsNaN(known?[cell] ?? 0) ? cells[cell] : 0;
        }

        return totals;
    }

    /// <summary>At each census, the trapped sites' total catch over their total effort, or their mean index.</summary>
    private static double[] Index(Panel panel, double[] values) => [.. Totals(panel, values, values).Zip(Totals(panel, panel.Efforts, values), (total, effort) => total / effort)];
}
