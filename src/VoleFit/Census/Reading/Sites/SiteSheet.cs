using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>A site as the rows know it. Two groups may each have a site of one name.</summary>
internal readonly record struct SiteKey(string Site, string? Group)
{
    public static SiteKey Of(CensusRow row) => new(row.Site, row.Group);
}

/// <summary>A row that says something of a site.</summary>
internal readonly record struct SiteRow(SiteKey Key, SheetRow Cells);

/// <summary>A sheet that may hold sites' attributes: the site table, the census or its effort.</summary>
internal sealed class SiteSheet(Columns columns, Sheet sheet, IEnumerable<SiteRow> rows)
{
    // A census may have a million rows and no attribute, so they are sorted only when asked for.
    private readonly Lazy<ILookup<string, SiteRow>> bySite = new(() => rows.ToLookup(row => row.Key.Site));

    public Account Account => columns.Account;

    public Header Header => columns.Header;

    public IEnumerable<string> Sites => bySite.Value.Select(site => site.Key);

    /// <summary>None if its columns are named for sites, since a row is then about several.</summary>
    public static IEnumerable<SiteSheet> Of(Source? source)
    {
        if (source is null || source.Layout.HeadingsName == Role.Site)
        {
            return [];
        }

        IEnumerable<SiteRow> rows = source.Entries.Select(entry => new SiteRow(SiteKey.Of(entry.Row), entry.Source));
        return [new(source.Layout.Columns, source.Sheet, rows)];
    }

    public IEnumerable<SiteRow> RowsNamed(string site) => bySite.Value[site];

    public IEnumerable<SheetRow> RowsOf(SiteKey site)
    {
        bool IsInGroup(SiteRow row) => row.Key.Group is null || site.Group is null || row.Key.Group == site.Group;
        return RowsNamed(site.Site).Where(IsInGroup).Select(row => row.Cells);
    }

    public Heading? Find(string name, Option by) => columns.Take(name, by, mayBeElsewhere: true);

    public NumberColumn Numbers(Heading column) => new(column, role: null, columns, sheet);

    public void Problem(SheetRow row, Heading column, Fault fault) =>
        Account.Problem(row.Line, column.Index, column.Text, row[column.Index], fault);
}
