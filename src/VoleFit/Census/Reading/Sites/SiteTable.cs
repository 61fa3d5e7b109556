using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>The file of <c>--site-table</c>: a row for each site.</summary>
internal sealed class SiteTable
{
    private const int MostSitesNamed = 8;

    private static readonly Omission Comment = new("a comment");

    private readonly Heading? groups;

    private SiteTable(SiteSheet sheet, Heading? groups)
    {
        Sheet = sheet;
        this.groups = groups;
    }

    public SiteSheet Sheet { get; }

    public static SiteTable Read(InputFile file, ReadingOptions options)
    {
        var account = new Account(file.Name);
        ReadingOptions own = options with { Sheet = null };
        (Sheet sheet, Header header) = Source.Open(file, own, account);
        var columns = new Columns(header, own, account);
        columns.ObeyChoices(mayBeElsewhere: true);
        RoleClaims.Settle(columns, [Role.Site, Role.Group]);
        options.Trace?.Of(file)?.Settled(columns.Given);
        if (!columns.Given.TryGetValue(Role.Site, out Heading? sites))
        {
            throw columns.Refusal("no column names the sites.", "Head that column \"site\".");
        }

        Heading? groups = columns.Given.GetValueOrDefault(Role.Group);
        List<SiteRow> rows = RowsOf(columns, sheet, sites, groups);
        account.ThrowIfProblems();
        string ofGroups = groups is null ? "" : $" and their groups from {groups.Quoted}";
        account.Note($"SHA-256 {file.Sha256}. Sites are read from {sites.Quoted}{ofGroups}.");
        return new(new(columns, sheet, rows), groups);
    }

    /// <summary>The census's rows with their groups. Every chosen site must be in the table.</summary>
    public List<CensusRow> Join(List<CensusRow> rows, RowChoice choice, Account ofCensus)
    {
        CensusRow[] firsts = [.. rows.Where(choice.MayTake).DistinctBy(SiteKey.Of)];
        RequireListed(firsts, ofCensus);
        if (groups is not { } column)
        {
            return rows;
        }

        Dictionary<SiteKey, string?> groupOf = firsts.ToDictionary(SiteKey.Of, row => GroupOf(row, column, ofCensus));
        Sheet.Account.ThrowIfProblems();
        return rows.ConvertAll(row => row with { Group = groupOf.GetValueOrDefault(SiteKey.Of(row), row.Group) });
    }

    private static List<SiteRow> RowsOf(Columns columns, Sheet sheet, Heading sites, Heading? groups)
    {
        Account account = columns.Account;
        int width = columns.Header.Columns.Length;
        var groupNames = groups is null ? null : new KeyColumn(Role.Group, columns, blankMeansNone: false);
        Dictionary<SiteKey, SiteRow> rows = [];
        foreach (SheetRow row in columns.Header.Body)
        {
            if (row.StartsLikeComment && row.FilledCells == 1)
            {
                account.LeaveOut(row.Line, Comment);
                continue;
            }

            string? group = groupNames?.Take(row) is { } cell ? CsvText.Unguard(cell) : null;
            var key = new SiteKey(CsvText.Unguard(row[sites.Index]), group);
            bool overflows = sheet.Delimiter is not null && row.Cells.Skip(width).Any(extra => extra.Length > 0);
            if (overflows)
            {
                const string Cure = "Look for a stray separator, or a decimal comma.";
                account.Problem(row.Line, new("the row has more cells than the header.", Cure));
            }
            else if (key.Site.Length == 0)
            {
                account.Problem(row.Line, new("the row names no site.", "Write the site on every row."));
            }
            else if (!rows.TryAdd(key, new(key, row)))
            {
                string fault = $"{Words.Quote(key.Site)} is already on line {rows[key].Cells.Line}.";
                account.Problem(row.Line, new(fault, "Keep one row for each site."));
            }
        }

        if (groupNames is { Filled: > 0 })
        {
            string blanks = Words.Count(groupNames.Filled, "blank cell");
            account.Note($"{blanks} in {groupNames.Heading.Quoted} took the value above.");
        }

        return [.. rows.Values];
    }

    private void RequireListed(CensusRow[] firsts, Account ofCensus)
    {
        CensusRow[] missing = [.. firsts.Where(row => !Sheet.RowsNamed(row.Site).Any()).DistinctBy(row => row.Site)];
        if (missing is not [var first, .. var others])
        {
            return;
        }

        string table = Sheet.Account.File;
        if (first.Site == CensusTable.UnnamedSite)
        {
            throw ofCensus.Refusal(
                $"{table} describes sites, and no column here names them.",
                $"Name it with {Role.Site.GivenTo("NAME")}, or leave out {Option.SiteTable}."
            );
        }

        string[] spare = [.. Sheet.Sites.Except(firsts.Select(row => row.Site))];
        string? nearest = spare.MinBy(name => Words.Distance(Tokens.Fold(name), Tokens.Fold(first.Site)));
        string spelling = nearest is null ? "" : $" If it is {Words.Quote(nearest)} there, spell the two alike.";
        string names = Words.List(others.Select(row => Words.Quote(row.Site)), MostSitesNamed);
        string alsoMissing = others.Length == 0 ? "" : $" The same goes for {names}.";
        throw ofCensus.Refusal(
            $"the site {Words.Quote(first.Site)} is not in {table}.",
            $"Add a row for it there, or choose the other sites with {Option.Site}.{spelling}{alsoMissing}",
            first.Line
        );
    }

    private string? GroupOf(CensusRow row, Heading column, Account ofCensus)
    {
        SiteRow[] listed = [.. Sheet.RowsNamed(row.Site)];
        bool agrees = Array.Exists(listed, one => one.Key.Group is null || one.Key.Group == row.Group);
        if (row.Group is { } own && !agrees)
        {
            string fault = $"disagrees with {ofCensus.File}, line {row.Line}, whose group is {Words.Quote(own)}.";
            Sheet.Problem(listed[0].Cells, column, new(fault, "Correct one of them."));
        }
        else if (row.Group is null && listed.Length > 1)
        {
            string fault = $"is a second group for {Words.Quote(row.Site)}, after line {listed[0].Cells.Line}.";
            Sheet.Problem(listed[1].Cells, column, new(fault, "Keep one row, or add the groups to the census."));
        }
        else if (row.Group is null && listed[0].Key.Group is null)
        {
            Sheet.Problem(listed[0].Cells, column, new("is blank.", "Write the group on every row."));
        }

        return row.Group ?? listed[0].Key.Group;
    }
}
