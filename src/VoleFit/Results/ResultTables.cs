using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>The CSV files of a result folder.</summary>
internal static class ResultTables
{
    public static string Summary(IEnumerable<ModelResult> results)
    {
        var csv = new CsvText(
            "model",
            "species",
            "group",
            "parameter",
            "mean",
            "sd",
            "q025",
            "median",
            "q975",
            "mcse_mean",
            "rhat",
            "ess_bulk",
            "ess_tail",
            "least_squares",
            "least_squares_se",
            "years"
        );
        foreach (ModelResult result in results)
        {
            foreach (
                string name in (result.Parameters ?? [])
                    .Keys.Union((result.Derived ?? []).Keys)
                    .Union((result.LeastSquares ?? []).Keys)
            )
            {
                Summary? s = result.Parameters?.GetValueOrDefault(name) ?? result.Derived?.GetValueOrDefault(name);
                LeastSquaresEstimate? fit = result.LeastSquares?.GetValueOrDefault(name);
                csv.Row(
                    result.Model,
                    result.Species,
                    result.Group,
                    name,
                    s?.Mean,
                    s?.Sd,
                    s?.Q025,
                    s?.Median,
                    s?.Q975,
                    s?.McseMean,
                    s?.Rhat,
                    s?.EssBulk,
                    s?.EssTail,
                    fit?.Estimate,
                    fit?.Se,
                    result.Years
                );
            }
        }

        return csv.ToString();
    }

    public static string Abundance(IEnumerable<(ModelResult Result, Panel Panel)> fits)
    {
        var csv = new CsvText(
            "species",
            "group",
            "site",
            "year",
            "season",
            "observed",
            "q025",
            "median",
            "q975",
            "date"
        );
        foreach ((ModelResult result, Panel panel) in fits)
        {
            foreach (SiteSeries site in result.Abundance!.Sites)
            {
                for (int k = 0; k < site.Observed.Length; k++)
                {
                    if (panel.Dates is null || site.Observed[k] >= 0 || site.Fitted?.Median[k] >= 0)
                    {
                        csv.Row(
                            result.Species,
                            result.Group,
                            site.Site,
                            panel.Year(k),
                            panel.SeasonOf(k).Name(),
                            site.Observed[k],
                            site.Fitted?.Q025[k],
                            site.Fitted?.Median[k],
                            site.Fitted?.Q975[k],
                            panel.Dates is null ? null : Words.Date(panel.Dates[k])
                        );
                    }
                }
            }
        }

        return csv.ToString();
    }

    public static string Forecasts(IEnumerable<ModelResult> results)
    {
        var csv = new CsvText(
            "species",
            "group",
            "years",
            "quantity",
            "year",
            "census",
            "q025",
            "q05",
            "q25",
            "median",
            "q75",
            "q95",
            "q975"
        );
        foreach (
            (ModelResult result, string? species, Forecast ahead) in results.SelectMany(result =>
                result.Parts.Select(part => (result, part.Species, part.Forecast!))
            )
        )
        {
            foreach (
                (string name, Fan fan, int k) in new[]
                {
                    ("abundance", ahead.Abundance),
                    ("catch", ahead.Catch),
                }.SelectMany(one => ahead.Times.Select((_, k) => (one.Item1, one.Item2, k)))
            )
            {
                csv.Row(
                    species,
                    result.Group,
                    result.Years,
                    name,
                    (int)ahead.Times[k],
                    ahead.When[k],
                    fan.Q025[k],
                    fan.Q05[k],
                    fan.Q25[k],
                    fan.Median[k],
                    fan.Q75[k],
                    fan.Q95[k],
                    fan.Q975[k]
                );
            }
        }

        return csv.ToString();
    }

    /// <summary>
    /// draws.csv, as R's posterior reads it. Several fits stand side by side as s1[1], s1[2] and so on, thinned to the
    /// shortest; each also gets a file of its own with every draw.
    /// </summary>
    public static IEnumerable<(string, Func<string>)> Draws(IReadOnlyList<Posterior> fits)
    {
        if (fits.Count > 0)
        {
            yield return ("draws.csv", () => DrawsText(fits));
        }

        foreach ((int i, Posterior fit) in fits.Index().Where(_ => fits.Count > 1))
        {
            yield return ($"draws-{i + 1}.csv", () => DrawsText([fit]));
        }
    }

    private static string DrawsText(IReadOnlyList<Posterior> fits)
    {
        var csv = new CsvText([
            ".chain",
            ".iteration",
            ".draw",
            .. fits.SelectMany((fit, i) => fit.Names.Select(name => fits.Count > 1 ? $"{name}[{i + 1}]" : name)),
        ]);
        int length = fits.Min(fit => fit.DrawsPerChain);
        for (int draw = 0; draw < fits[0].Chains * length; draw++)
        {
            List<object?> cells = [(draw / length) + 1, (draw % length) + 1, draw + 1];
            foreach (Posterior fit in fits)
            {
                foreach (double value in fit.Rows[(int)((long)draw * fit.DrawsPerChain / length)])
                {
                    cells.Add(value);
                }
            }

            csv.Row([.. cells]);
        }

        return csv.ToString();
    }
}
