using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Covariates;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>One population's result, with the data and draws behind it.</summary>
internal sealed record Analysed(ModelResult Result, Panel Panel, Posterior? Posterior = null, IFittedModel? Model = null);

/// <summary>Runs an analysis on each species and group of a census, and gathers the results.</summary>
internal static class Populations
{
    public static CensusTable Read(string path, Options options) => Read(InputFile.Open(path), options, options.Effort is null ? null : InputFile.Open(options.Effort));

    public static CensusTable Read(InputFile file, Options options, InputFile? effort = null)
    {
        options.Validate();
        return CensusReader.Read(file, Reading(options) with { Effort = effort }).Select(options.Site ?? [], options.Species ?? [], options.Years);
    }

    public static ReadingOptions Reading(Options options) => new()
    {
        Column = options.Column ?? [],
        Missing = options.Missing ?? [],
        Covariates = CovariateTerm.Columns(options.Covariate),
        Group = options.Group,
        Sheet = options.Sheet,
        Encoding = options.Encoding,
        DateFormat = options.DateFormat,
        Decimal = options.Decimal,
        SeasonMonths = options.SeasonMonths,
    };

    /// <summary>A population that cannot be analysed is named in a warning; if none can, the input is refused.</summary>
    public static Output Analyse(string command, CensusTable census, Options options, Work work, Func<CensusTable, Work, Analysed> analyse, IFittable? compared = null)
    {
        List<Analysed> done = [];
        List<string> warnings = [.. census.Warnings], refusals = [];
        bool bySpecies = compared?.Species(options).Count is null or 0;
        (int first, int last) = (census.Rows.Min(row => row.Year), census.Rows.Max(row => row.Year));
        if (options.Split <= first || options.Split > last)
        {
            throw new InputException($"--split {options.Split} leaves nothing on one side: the census runs from {first} to {last}. Name the first year of the later period.");
        }

        CensusTable[] parts = [.. census.Populations(bySpecies).SelectMany(part => part.Split(options.Split))];
        foreach (CensusTable part in parts)
        {
            var name = new ModelResult { Model = "", Species = bySpecies ? part.Rows[0].Species : null, Group = part.Rows[0].Group };
            name = options.Split is { } split ? name with { Years = part.Rows[0].Year < split ? $"before {split}" : $"from {split}" } : name;
            string label = parts.Length > 1 ? Words.Printable(name.Label) : "", prefix = label.Length > 0 ? label + ": " : "";
            try
            {
                Analysed one = analyse(part, work.Labelled(label));
                done.Add(one with { Result = one.Result with { Species = name.Species, Group = name.Group, Years = name.Years } });
                warnings.AddRange(one.Result.Warnings.Select(warning => prefix + warning));
            }
            catch (InputException refusal)
            {
                refusals.Add($"{Words.Printable(census.File)}: {prefix}{refusal.Message}");
                warnings.Add($"{label} was left out: {refusal.Message}");
            }
        }

        if (done.Count == 0 || (options.Split is not null && parts.Length == 2 && done.Count == 1))
        {
            throw new InputException(string.Join('\n', refusals.Take(20)));
        }

        var result = new StoredResult
        {
            Command = command,
            Seed = options.SeedOrDefault(),
            Input = InputRecord.Of(census),
            Options = options,
            Warnings = warnings,
            Results = [.. done.Select(one => one.Result)],
            Differences = compared is null ? null : Differences.Of(done, compared),
        };
        return new(result,
        [
            ("census.csv", () => TidyCensus.Write(census)),
            ("summary.csv", () => ResultTables.Summary(result.Results)),
            ("abundance.csv", () => ResultTables.Abundance(done.SelectMany(one => one.Result.Parts.Select(part => (part with { Group = one.Result.Group }, one.Panel))))),
            .. options.Forecast is null ? [] : new (string, Func<string>)[] { ("forecast.csv", () => ResultTables.Forecasts(result.Results)) },
            .. ResultTables.Draws([.. done.Select(one => one.Posterior).OfType<Posterior>()]),
        ]);
    }

    /// <summary>The one population of a census that <c>--like</c> names.</summary>
    public static Panel Only(CensusTable census, Options options) => census.Populations().Skip(1).Any()
        ? throw new InputException($"{Words.Printable(census.File)} holds several species or groups, and --like takes one. Choose it with --species or --site.")
        : Panel.Of(census, options.Offset);

    /// <summary>A result that so far holds only the census.</summary>
    public static ModelResult Describe(string model, Panel panel)
    {
        int n = panel.Censuses;
        return new()
        {
            Model = model,
            Offset = panel.Offset,
            Data = new(panel.Sites.Length, panel.FirstYear, panel.Year(n - 1), panel.Trapped, panel.Values.Length - panel.Trapped, panel.Zeros,
                panel.Measure == Measure.Count ? "count" : "density", panel.Unit, panel.Centre),
            Abundance = new([.. Enumerable.Range(0, n).Select(panel.Time)], [.. panel.Sites.Select((site, i) =>
                new SiteSeries(site, [.. Enumerable.Range(i * n, n).Select(cell => Words.Round(panel.Values[cell] / panel.Efforts[cell], 8))]))]),
        };
    }
}
