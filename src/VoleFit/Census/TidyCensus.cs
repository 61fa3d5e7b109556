using VoleFit.Census.Reading;

namespace VoleFit.Census;

/// <summary>Writes a census in the one layout that VoleFit prints. A column with nothing in it is left out.</summary>
internal static class TidyCensus
{
    public static string Write(CensusTable census)
    {
        Column[] used = [.. ColumnsOf(census).Where(column => census.Rows.Any(column.IsFilledIn))];
        var csv = new CsvText(used.Select(column => column.Name));
        foreach (CensusRow row in InOrder(census.Rows))
        {
            csv.Row([.. used.Select(column => column.Cell(row))]);
        }

        return csv.ToString();
    }

    private static Column[] ColumnsOf(CensusTable census) =>
        [
            new("site", row => row.Site),
            new("group", row => row.Group),
            new("species", row => row.Species),
            new("year", row => row.Date is null ? row.Year : null),
            new("season", row => row.Season.Name()),
            new("date", row => row.Date is DateOnly date ? Words.Date(date) : null),
            new("count", row => row.Count),
            new("effort", row => row.Effort),
            new("density", row => row.Density),
            new("removed", row => row.Removed),
            .. census.Covariates.Select(CovariateColumn),
            new(census.MethodColumn ?? "method", row => row.Method),
            .. SiteColumns(census),
        ];

    private static IEnumerable<Column> SiteColumns(CensusTable census)
    {
        bool isGrid = census.Rows.Any(row => row.Location is { InDegrees: false });
        Column[] columns =
        [
            new(isGrid ? "northing" : "latitude", row => row.Location?.North),
            new(isGrid ? "easting" : "longitude", row => row.Location?.East),
            new(census.GradientColumn ?? "gradient", row => row.Gradient),
        ];

        // A column may serve twice, as latitude does when it is also the gradient or a covariate.
        bool HasValues(Column column) => census.Rows.Any(column.IsFilledIn);
        return columns
            .Where(HasValues)
            .ExceptBy(census.Covariates.Select(Tokens.Fold), column => Tokens.Fold(column.Name));
    }

    private static Column CovariateColumn(string name, int place) => new(name, row => row.Covariates[place]);

    private static IEnumerable<CensusRow> InOrder(IEnumerable<CensusRow> rows) =>
        rows.OrderBy(row => row.Site, StringComparer.Ordinal)
            .ThenBy(row => (row.Year, row.Season, row.Date))
            .ThenBy(row => row.Species, StringComparer.Ordinal)
            .ThenBy(row => row.Group, StringComparer.Ordinal);

    private sealed record Column(string Name, Func<CensusRow, object?> Cell)
    {
        public bool IsFilledIn(CensusRow row) => Cell(row) is not (null or double.NaN);
    }
}
