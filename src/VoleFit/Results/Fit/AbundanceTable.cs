using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Results;

/// <summary>One species' abundance in one population, with the panel that says when each census was.</summary>
internal sealed record AbundanceSeries(PopulationName Name, Abundance Abundance, Panel Panel);

/// <summary>abundance.csv: observed and fitted abundance, per unit of effort, at every site and census.</summary>
internal static class AbundanceTable
{
    public static ResultFile Of(IEnumerable<AbundanceSeries> series) => new("abundance.csv", () => Text(series));

    private static string Text(IEnumerable<AbundanceSeries> series)
    {
        var csv = new CsvText("species,group,site,year,season,observed,q025,median,q975,date".Split(','));
        foreach ((PopulationName name, Abundance abundance, Panel panel) in series)
        {
            foreach (SiteSeries site in abundance.Sites)
            {
                AddSite(csv, name, site, panel);
            }
        }

        return csv.ToString();
    }

    private static void AddSite(CsvText csv, PopulationName name, SiteSeries site, Panel panel)
    {
        Bands? fitted = site.Fitted;
        for (int census = 0; census < site.Observed.Length; census++)
        {
            // Dated sites need not share their days, so most of the grid may lie outside a site's own series.
            bool isInSeries = site.Observed[census] >= 0 || fitted?.Median[census] >= 0;
            if (panel.Schedule == Schedule.Dated && !isInSeries)
            {
                continue;
            }

            object?[] where = [name.Species, name.Group, site.Site, panel.Year(census), panel.SeasonOf(census).Name()];
            object?[] interval = [fitted?.Q025[census], fitted?.Median[census], fitted?.Q975[census]];
            string? date = panel.Dates is { } dates ? Words.Date(dates[census]) : null;
            csv.Row([.. where, site.Observed[census], .. interval, date]);
        }
    }
}
