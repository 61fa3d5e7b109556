using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Results;

namespace VoleFit.Analyses;

/// <summary>One population's result, with the data and draws behind it.</summary>
internal sealed record Analysed(ModelResult Result, Panel Panel, Posterior? Posterior = null);

/// <summary>Runs an analysis on each species and group of a census, and gathers the results.</summary>
internal static class Populations
{
    public static CensusTable Read(string path, Options options)
    {
        options.Validate();
        return CensusReader.Read(path, options.Group).Select(options.Site ?? [], options.Species ?? [], options.Years);
    }

    /// <summary>A population that cannot be analysed is named in a warning; if none can, the input is refused.</summary>
    public static Output Analyse(string command, CensusTable census, Options options, Work work, Func<CensusTable, Work, Analysed> analyse, bool bySpecies = true)
    {
        List<Analysed> done = [];
        List<string> warnings = [.. census.Warnings], refusals = [];
        CensusTable[] parts = [.. census.Populations(bySpecies)];
        foreach (CensusTable part in parts)
        {
            var name = new ModelResult { Model = "", Species = bySpecies ? part.Rows[0].Species : null, Group = part.Rows[0].Group };
            string label = parts.Length > 1 ? Words.Printable(name.Label) : "", prefix = label.Length > 0 ? label + ": " : "";
            try
            {
                Analysed one = analyse(part, work.Labelled(label));
                done.Add(one with { Result = one.Result with { Species = name.Species, Group = name.Group } });
                warnings.AddRange(one.Result.Warnings.Select(warning => prefix + warning));
            }
            catch (InputException refusal)
            {
                refusals.Add($"{Words.Printable(census.File)}: {prefix}{refusal.Message}");
                warnings.Add($"{label} was left out: {refusal.Message}");
            }
        }

        if (done.Count == 0)
        {
            throw new InputException(string.Join('\n', refusals.Take(20)));
        }

        var result = new StoredResult
        {
            Command = command,
            Seed = options.SeedOrDefault(),
            Input = new(census.File, census.Sha256, census.IsSimulated, census.Notes),
            Options = options,
            Warnings = warnings,
            Results = [.. done.Select(one => one.Result)],
        };
        return new(result,
        [
            ("census.csv", () => TidyCensus.Write(census)),
            ("summary.csv", () => ResultTables.Summary(result.Results)),
            ("abundance.csv", () => ResultTables.Abundance(done.SelectMany(one => one.Result.Parts.Select(part => (part with { Group = one.Result.Group }, one.Panel))))),
            .. ResultTables.Draws([.. done.Select(one => one.Posterior).OfType<Posterior>()]),
        ]);
    }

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
