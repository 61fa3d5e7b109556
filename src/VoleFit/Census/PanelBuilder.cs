using VoleFit.Requests;

namespace VoleFit.Census;

/// <summary>Lays the rows of a census on the grid of a <see cref="Panel"/>.</summary>
internal static class PanelBuilder
{
    public static Panel Build(CensusTable census, double? offset, CensusTable? extent)
    {
        CensusRow[] trapped = [.. census.Rows.Where(census.IsTrapped)];
        if (trapped.Length == 0)
        {
            throw new InputException(
                "no census was trapped: every value is blank or has no effort.",
                "Check the file and the options that choose from it."
            );
        }

        CensusRow[] spanned = extent is null ? trapped : [.. extent.Rows.Where(extent.IsTrapped)];
        Panel grid = GridOver(spanned, trapped[0].Schedule, census.Measure);
        Panel panel = grid with
        {
            Removed = census.Rows.Any(row => row.Removed > 0) ? new double[grid.Values.Length] : null,
            Covariates = [.. census.Covariates.Select(name => (name, grid.Values.ToArray()))],
            GivenOffset = offset,
            Locations = LocationsOf(grid, spanned),
            Methods = census.MethodColumn is { } column ? MethodsOf(grid, trapped, column) : null,
            LooksSouthern = census.LooksSouthern && grid.Schedule == Schedule.Seasonal,
            HasEffort = census.Measure == Measure.Count && trapped.Any(row => row.Effort > 0),
        };
        Fill(panel, census);
        if (offset == 0 && panel.Zeros > 0)
        {
            throw new InputException(
                $"{Option.Offset.With("0")} cannot be used, since the census has zeros and a zero has no logarithm.",
                "Leave the option out, or give a positive offset."
            );
        }

        return panel;
    }

    private static Panel GridOver(CensusRow[] rows, Schedule schedule, Measure measure)
    {
        string[] sites = [.. rows.Select(row => row.Site).Distinct().Order(StringComparer.Ordinal)];
        int firstYear = rows.Min(row => row.Year);
        int perYear = schedule.SlotsPerYear();
        if (schedule == Schedule.Dated)
        {
            DateOnly[] dates = [.. rows.Select(row => row.Date).OfType<DateOnly>().Distinct().Order()];
            return Panel.Empty(sites, firstYear, perYear, dates.Length, measure) with { Dates = dates };
        }

        int years = rows.Max(row => row.Year) - firstYear + 1;
        return Panel.Empty(sites, firstYear, perYear, perYear * years, measure);
    }

    private static Location?[] LocationsOf(Panel grid, CensusRow[] rows)
    {
        Dictionary<string, Location?> bySite = rows.DistinctBy(row => row.Site)
            .ToDictionary(row => row.Site, row => row.Location);
        return Array.ConvertAll(grid.Sites, site => bySite[site]);
    }

    private static TrappingMethods MethodsOf(Panel grid, CensusRow[] trapped, string column)
    {
        CensusRow[] inTime = [.. trapped.OrderBy(row => row.Step).ThenBy(row => row.Site, StringComparer.Ordinal)];
        string[] names = [.. inTime.Select(row => row.Method).OfType<string>().Distinct()];
        var ofCell = new int[grid.Values.Length];
        foreach (IGrouping<string, CensusRow> rows in inTime.GroupBy(row => row.Site))
        {
            int site = Array.BinarySearch(grid.Sites, rows.Key, StringComparer.Ordinal);
            Span<int> series = ofCell.AsSpan(grid.Cell(site, 0), grid.Censuses);
            series.Fill(Array.IndexOf(names, rows.First().Method));
            foreach (CensusRow row in rows)
            {
                // Each method holds until the site's next census says otherwise.
                series[LatestCensusBy(grid, row)..].Fill(Array.IndexOf(names, row.Method));
            }
        }

        return new(column, names, ofCell);
    }

    private static void Fill(Panel panel, CensusTable table)
    {
        Dictionary<string, int> sites = [];
        foreach (string name in panel.Sites)
        {
            sites.Add(name, sites.Count);
        }

        // A row that was not trapped may still give a removal or a covariate, and may lie off the grid.
        foreach (CensusRow row in table.Rows)
        {
            if (!sites.TryGetValue(row.Site, out int site))
            {
                continue;
            }

            int census = LatestCensusBy(panel, row);
            if (census < 0 || census >= panel.Censuses)
            {
                continue;
            }

            int cell = panel.Cell(site, census);
            if (row.Removed > 0 && panel.Removed is not null)
            {
                panel.Removed[cell] += row.Removed;
            }

            bool fallsOnCensus = panel.Dates is null || panel.Dates[census] == row.Date;
            if (fallsOnCensus)
            {
                FillCell(panel, cell, row, table);
            }
        }
    }

    private static void FillCell(Panel panel, int cell, CensusRow row, CensusTable table)
    {
        for (int covariate = 0; covariate < panel.Covariates.Count; covariate++)
        {
            panel.Covariates[covariate].Values[cell] = row.Covariates[covariate];
        }

        if (table.IsTrapped(row))
        {
            panel.Values[cell] = table.Value(row);
            panel.Efforts[cell] = panel.HasEffort && row.Effort > 0 ? row.Effort : 1;
        }
    }

    /// <summary>The row's own census, or for a day on which no site was trapped, the last one before it.</summary>
    private static int LatestCensusBy(Panel panel, CensusRow row)
    {
        if (panel.Dates is not null && row.Date is DateOnly date)
        {
            // For a date that it lacks, the search returns the complement of the place of the next one.
            int found = Array.BinarySearch(panel.Dates, date);
            return found >= 0 ? found : ~found - 1;
        }

        int firstOfYear = panel.PerYear * (row.Year - panel.FirstYear);
        return row.Season == Season.Fall ? firstOfYear + 1 : firstOfYear;
    }
}
