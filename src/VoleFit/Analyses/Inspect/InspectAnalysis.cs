using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit inspect</c>: how a file is read, and what it covers.</summary>
internal static class InspectAnalysis
{
    /// <summary>A gap is a wait of this many times the usual one: a missed season or year, or twice the median days.</summary>
    private const int GapInWaits = 2;

    public static Output Run(CensusTable census, Options options)
    {
        var run = new RunRecord(options, InputRecord.Of(census), census.Warnings);
        var result = new InspectResult(run, [.. census.Populations().Select(CoverageOf)]);
        return Output.Of(result, [ResultFile.Census(census)]);
    }

    private static PopulationCoverage CoverageOf(CensusTable population)
    {
        List<SiteCoverage> sites = [];
        var bySite = population.Rows.GroupBy(row => row.Site);
        foreach (IGrouping<string, CensusRow> site in bySite.OrderBy(site => site.Key, StringComparer.Ordinal))
        {
            CensusRow[] trapped = [.. site.Where(row => population.Value(row) >= 0).OrderBy(Step)];
            int zeros = trapped.Count(row => population.Value(row) == 0);
            string? first = trapped.FirstOrDefault()?.When;
            string? last = trapped.LastOrDefault()?.When;
            sites.Add(new(site.Key, first, last, trapped.Length, zeros, Gaps(trapped)));
        }

        return new(new PopulationName(population.Rows[0].Species, population.Rows[0].Group), sites);
    }

    /// <summary>The days, seasons or years since the start of the calendar.</summary>
    private static int Step(CensusRow row) =>
        row switch
        {
            { Date: { } date } => date.DayNumber,
            { Season: Season.Spring } => 2 * row.Year,
            { Season: Season.Fall } => (2 * row.Year) + 1,
            _ => row.Year,
        };

    private static string[] Gaps(CensusRow[] trapped)
    {
        Wait[] waits = [.. trapped.Zip(trapped.Skip(1), (from, to) => new Wait(from, to))];
        bool isDated = waits.Length > 0 && trapped[0].Date is not null;
        double usual = isDated ? Stats.Median(waits.Select(wait => (double)wait.Steps)) : 1;
        return [.. waits.Where(wait => wait.Steps >= GapInWaits * usual).Select(Missed)];
    }

    private static string Missed(Wait wait)
    {
        if (wait.From.Date is not null)
        {
            return $"between {wait.From.When} and {wait.To.When}";
        }

        string When(int step) => wait.From.Season == Season.None ? $"{step}" : SeasonAt(step);

        int first = Step(wait.From) + 1;
        int last = Step(wait.To) - 1;
        return first == last ? When(first) : $"{When(first)} to {When(last)}";
    }

    private static string SeasonAt(int step) => $"{(step % 2 == 0 ? "spring" : "fall")} {step / 2}";

    private sealed record Wait(CensusRow From, CensusRow To)
    {
        public int Steps => Step(To) - Step(From);
    }
}
