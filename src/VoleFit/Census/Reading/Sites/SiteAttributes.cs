using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>Gives a census's rows what is known of their sites: the group, the place and the gradient.</summary>
internal sealed class SiteAttributes
{
    private const int MostSitesNamed = 6;

    private readonly SiteTable? table;
    private readonly Source catches;

    /// <summary>The first that has a column is the one that counts.</summary>
    private readonly SiteSheet[] sheets;

    public SiteAttributes(SiteTable? table, Source catches, Source? effort)
    {
        this.table = table;
        this.catches = catches;
        SiteSheet[] ofTable = table is null ? [] : [table.Sheet];
        sheets = [.. ofTable, .. SiteSheet.Of(effort), .. SiteSheet.Of(catches)];
    }

    private ReadingOptions Options => catches.Options;

    public List<CensusRow> AddTo(List<CensusRow> census)
    {
        List<CensusRow> rows = table?.Join(census, Options.Choice, catches.Account) ?? census;
        SiteKey[] sites = [.. rows.Where(Options.Choice.MayTake).Select(SiteKey.Of).Distinct()];
        Dictionary<SiteKey, Location> places = Locations(sites);
        Dictionary<string, double> gradient = Options.Gradient is { } choice ? Gradient(choice, sites) : [];
        if (places.Count == 0 && gradient.Count == 0)
        {
            return rows;
        }

        return rows.ConvertAll(row =>
            row with
            {
                Location = places.GetValueOrDefault(SiteKey.Of(row)),
                Gradient = gradient.GetValueOrDefault(row.Group ?? "", double.NaN),
            }
        );
    }

    private static string Extent(IEnumerable<double> values) =>
        $"{Words.Number(values.Min(), 7)} to {Words.Number(values.Max(), 7)}";

    private Dictionary<SiteKey, Location> Locations(SiteKey[] sites)
    {
        foreach (SiteSheet sheet in sheets)
        {
            if (CoordinateColumns.In(sheet.Header) is { } columns)
            {
                return Locations(sheet, columns, sites);
            }
        }

        table?.Sheet.Account.Note(
            "It has no coordinates. For a map, head them latitude and longitude, or easting and northing in metres."
        );
        return [];
    }

    private Dictionary<SiteKey, Location> Locations(SiteSheet sheet, CoordinateColumns columns, SiteKey[] sites)
    {
        Account account = sheet.Account;
        Dictionary<SiteKey, Location> places;
        try
        {
            places = Coordinates.Read(sheet, columns, sites);
            account.ThrowIfProblems();
        }
        catch (InputException refusal) when (sheet != table?.Sheet)
        {
            // Nobody asked for the coordinates in a census, so they cannot stop its analysis.
            account.ForgetProblems();
            account.Warn($"The coordinates were not used. {refusal.Problems[0]}");
            return [];
        }

        string[] unplaced = [.. sites.Except(places.Keys).Select(site => Words.Quote(site.Site))];
        if (places.Count > 0)
        {
            Describe(account, columns, places.Values);
        }

        if (unplaced.Length > 0 && (places.Count > 0 || sheet == table?.Sheet))
        {
            string names = Words.List(unplaced, MostSitesNamed);
            account.Warn($"{account.File} has no coordinates for {names}, so the map and distances leave them out.");
        }

        return places;
    }

    /// <summary>The extent shows a reader at once if both columns are swapped, which no rule can tell.</summary>
    private static void Describe(Account account, CoordinateColumns columns, IReadOnlyCollection<Location> places)
    {
        string north = Extent(places.Select(place => place.North));
        string east = Extent(places.Select(place => place.East));
        (string northName, string eastName) = columns.InDegrees
            ? ("Latitude", "longitude")
            : ("Northing in metres", "easting");
        account.Note(
            $"{northName} from {columns.North.Quoted} runs from {north}, and {eastName} from {columns.East.Quoted} "
                + $"from {east}."
        );
    }

    private Dictionary<string, double> Gradient(GradientChoice choice, SiteKey[] sites)
    {
        if (Array.Exists(sites, site => site.Group is null))
        {
            throw catches.Account.Refusal(
                $"{Option.Gradient} compares groups of sites, and the census has no groups.",
                $"Name their column with {Option.Group}. To fit each site on its own, copy its name to a column \"group\"."
            );
        }

        foreach (SiteSheet sheet in sheets)
        {
            if (sheet.Find(choice.Column, Option.Gradient) is { } heading)
            {
                return Gradient(sheet, heading, choice, sites);
            }
        }

        throw catches.Account.Refusal(
            $"its columns are named for sites, so {Words.Quote(choice.Column)} cannot describe each of them.",
            $"Put that column in a {Option.SiteTable}."
        );
    }

    private static Dictionary<string, double> Gradient(
        SiteSheet sheet,
        Heading heading,
        GradientChoice choice,
        SiteKey[] sites
    )
    {
        var column = new GradientColumn(sheet, heading, choice);
        Dictionary<string, double> values = [];
        foreach (IGrouping<string, SiteKey> group in sites.GroupBy(site => site.Group ?? ""))
        {
            values[group.Key] = column.ValueOf(group.Key, group);
        }

        sheet.Account.ThrowIfProblems();
        string how = choice.TakesMean ? ", as the mean of each group's sites" : "";
        sheet.Account.Note($"The gradient is read from {heading.Quoted}{how}.");
        return values;
    }
}
