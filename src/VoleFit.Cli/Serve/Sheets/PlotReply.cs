using VoleFit.Census;
using VoleFit.Reports;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Cli.Serve;

/// <summary>One population's census, drawn before any analysis.</summary>
internal sealed record PlotReply(string Label, byte[] Png)
{
    /// <summary>Every species is drawn. Its further groups are, up to this many plots in all.</summary>
    private const int MostWithGroups = 40;

    public static (PlotReply[] Plots, string[] Unplotted) AllOf(CensusTable census)
    {
        List<PlotReply> plots = [];
        List<string> empty = [];
        List<string> beyondLimit = [];
        HashSet<string?> drawnSpecies = [];
        foreach (CensusTable population in census.Populations())
        {
            var name = new PopulationName(population.Rows[0].Species, population.Rows[0].Group);
            if (!population.Rows.Any(row => population.Value(row) > 0))
            {
                empty.Add(name.Label.Length > 0 ? name.Label : "this census");
            }
            else if (drawnSpecies.Add(name.Species) || plots.Count < MostWithGroups)
            {
                plots.Add(Of(population, name));
            }
            else
            {
                beyondLimit.Add(name.Label);
            }
        }

        return (
            [.. plots],
            [.. Listed("Nothing was caught of", empty), .. Listed("There is no room to draw", beyondLimit)]
        );
    }

    private static string[] Listed(string opening, List<string> names) =>
        names.Count == 0 ? [] : [$"{opening} {Words.List(names)}."];

    private static PlotReply Of(CensusTable population, PopulationName name)
    {
        CensusSummary summary = CensusSummary.Of(Panel.Of(population));
        string design = Say.Design(summary.Data);
        return new(name.Label.Length > 0 ? $"{name.Label}: {design}" : design, ReportWriter.Preview(summary));
    }
}
