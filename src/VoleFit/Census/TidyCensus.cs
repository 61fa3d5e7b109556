namespace VoleFit.Census;

/// <summary>Writes a census in the one layout that VoleFit prints.</summary>
internal static class TidyCensus
{
    public static string Write(CensusTable census)
    {
        (string Name, Func<CensusRow, object?> Cell)[] all =
        [
            ("site", row => row.Site),
            ("group", row => row.Group),
            ("species", row => row.Species),
            ("year", row => row.Date is null ? row.Year : null), ("season", row => row.Season.Name()),
            ("date", row => row.Date is { } date ? Words.Date(date) : null),
            ("count", row => row.Count),
            ("effort", row => row.Effort),
            ("density", row => row.Density), ("removed", row => row.Removed),
            .. census.Covariates.Select((name, i) => (name, (Func<CensusRow, object?>)(row => row.Covariates[i]))),
        ];
        var used = all.Where(column => census.Rows.Any(row => column.Cell(row) is not (null or double.NaN))).ToArray();
        var csv = new CsvText(used.Select(column => column.Name));
        foreach (CensusRow row in census.Rows.OrderBy(row => row.Site, StringComparer.Ordinal).ThenBy(row => (row.Year, row.Season, row.Date))
            .ThenBy(row => row.Species, StringComparer.Ordinal).ThenBy(row => row.Group, StringComparer.Ordinal))
        {
            csv.Row([.. used.Select(column => column.Cell(row))]);
        }

        return csv.ToString();
    }
}
