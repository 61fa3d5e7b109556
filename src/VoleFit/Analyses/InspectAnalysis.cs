using VoleFit.Census;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary><c>volefit inspect</c>: how a file is read, and what it covers.</summary>
internal static class InspectAnalysis
{
    public static Output Run(CensusTable census, Options options) => new(new()
    {
        Command = "inspect",
        Seed = options.SeedOrDefault(),
        Input = InputRecord.Of(census),
        Options = options,
        Warnings = census.Warnings,
        Results = [.. census.Populations().Select(part => new ModelResult
        {
            Model = "census",
            Species = part.Rows[0].Species,
            Group = part.Rows[0].Group,
            Coverage = [.. part.Rows.GroupBy(row => row.Site).OrderBy(site => site.Key, StringComparer.Ordinal).Select(site => Cover(site.Key, [.. site.Where(row => census.Value(row) >= 0)], census))],
        })],
    }, [("census.csv", () => TidyCensus.Write(census))]);

    /// <summary>A gap is a season or year that was missed, or twice the usual wait between dates.</summary>
    private static SiteCoverage Cover(string site, CensusRow[] rows, CensusTable census)
    {
        static int Step(CensusRow row) => row.Date?.DayNumber ?? (row.Season == Season.None ? row.Year : (2 * row.Year) + (int)row.Season - 1);
        Array.Sort(Array.ConvertAll(rows, Step), rows);
        (CensusRow From, CensusRow To)[] pairs = [.. rows.Zip(rows.Skip(1))];
        double usual = pairs.Length > 0 && rows[0].Date is not null ? Inference.Stats.Median(pairs.Select(pair => (double)(Step(pair.To) - Step(pair.From)))) : 1;
        string When(int step) => rows[0].Season == Season.None ? $"{step}" : $"{(step % 2 == 0 ? "spring" : "fall")} {step / 2}";
        return new(site, rows.FirstOrDefault()?.When, rows.LastOrDefault()?.When, rows.Length, rows.Count(row => census.Value(row) == 0),
        [
            .. pairs.Where(pair => Step(pair.To) - Step(pair.From) >= 2 * usual).Select(pair => pair.From.Date is not null ? $"between {pair.From.When} and {pair.To.When}"
                : Step(pair.To) - Step(pair.From) == 2 ? When(Step(pair.From) + 1) : $"{When(Step(pair.From) + 1)} to {When(Step(pair.To) - 1)}"),
        ]);
    }
}
