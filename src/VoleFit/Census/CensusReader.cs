using VoleFit.Census.Reading;
using VoleFit.Requests;

namespace VoleFit.Census;

/// <summary>Reads a census as it was saved, says how it read it, and refuses what it cannot know.</summary>
internal static class CensusReader
{
    public static CensusTable Read(string path) => Read(InputFile.Open(path), new ReadingOptions());

    public static CensusTable Read(InputFile file, ReadingOptions options)
    {
        options.RequireKnownDecimalMark();
        Source? effort = options.Effort is { } table
            ? Source.Read(table, options with { Sheet = null }, SheetOf.Effort)
            : null;
        HashSet<string> trapped = [.. effort?.Entries.Select(entry => entry.Row.Site) ?? []];
        Source catches = Source.Read(file, options with { SitesInEffort = trapped }, SheetOf.Catches);
        SiteTable? sites = options.SiteTable is { } ofSites ? SiteTable.Read(ofSites, options) : null;
        RequireNamedColumns(options, catches, effort, sites);

        SeasonsFrom seasonsFrom = Hemispheres.SourceOfSeasons(catches.Entries);
        Sessions.Assign(catches, effort);
        MethodCheck.RequireOneEach(catches);
        if (effort is not null)
        {
            MethodCheck.RequireOneEach(effort);
        }

        List<CensusRow> rows = Tally(catches, effort);

        Account account = catches.Account;
        StrayYears.Find(rows, options.Choice, account);
        account.ThrowIfProblems();
        RequireOneSchedule(rows, account);
        RequireGridWithinLimit(rows, account);
        rows = new SiteAttributes(sites, catches, effort).AddTo(rows);

        Measure measure = MeasureChoice.Settle(rows, catches.Layout, account);
        var census = new CensusTable(file.Name, file.Sha256, rows, measure)
        {
            Origin = file.Origin,
            Covariates = options.Covariates,
            MethodColumn = options.Catchability,
            GradientColumn = options.Gradient?.Column,
            Notes = [.. account.Notes, .. NotesOnEffort(effort), .. NotesOn(sites?.Sheet.Account)],
        };
        MethodCheck.RequireNamed(census, catches, effort);
        bool hemisphereIsAssumed = options is { Hemisphere: null, SeasonMonths: null, Visits: null };
        return census with
        {
            LooksSouthern = hemisphereIsAssumed && Hemispheres.LookSouthern(census, seasonsFrom),
            Warnings = [.. Doubts(census, catches, effort), .. sites?.Sheet.Account.Warnings ?? []],
        };
    }

    private static List<CensusRow> Tally(Source catches, Source? effort)
    {
        if (effort is not null)
        {
            return CaptureTally.Of(catches, WhenTrapped.ByTable(effort));
        }

        if (catches.Options.EqualEffort)
        {
            return CaptureTally.Of(catches, WhenTrapped.Alike(catches));
        }

        bool hasRowPerTrap = catches.Layout.Kind == RowKind.TrapNight;
        return hasRowPerTrap ? CaptureTally.Of(catches, WhenTrapped.ByTrapNights(catches)) : CensusTally.Of(catches);
    }

    private static string[] Doubts(CensusTable census, Source catches, Source? effort)
    {
        Source ofEffort = effort ?? catches;
        bool areCounts = census.Measure == Measure.Count;
        if (areCounts && ofEffort.Layout.Kind == RowKind.Census && !catches.Options.EqualEffort)
        {
            UnusedColumns.WarnOfEffort(ofEffort);
        }

        UnusedColumns.WarnOfSite(catches, census.Rows.Count);
        return
        [
            .. catches.Account.Warnings,
            .. effort?.Account.Warnings ?? [],
            .. areCounts && !catches.Options.AllowsForFullTraps ? FullTraps.In(census, ofEffort.Layout) : [],
            .. Oddities.Of(census, catches.Options.Choice),
        ];
    }

    /// <summary>With two files, a column that an option names may be in either.</summary>
    private static void RequireNamedColumns(ReadingOptions options, Source catches, Source? effort, SiteTable? sites)
    {
        string[] ofCensus = [.. catches.Headings, .. effort?.Headings ?? []];
        void Require(string? name, bool mayDescribeSites)
        {
            Heading[] ofSites = mayDescribeSites ? sites?.Sheet.Header.Columns ?? [] : [];
            string[] known = [.. ofCensus.Union(ofSites.Select(column => column.Text))];
            if (name is not null && !known.Select(Tokens.Fold).Contains(Tokens.Fold(name)))
            {
                string?[] places =
                [
                    "here",
                    effort is null ? null : "in the effort",
                    ofSites.Length == 0 ? null : "in the site table",
                ];
                throw catches.Account.Refusal(
                    $"there is no column {Words.Quote(name)}, {Words.List(places.OfType<string>(), last: "or")}.",
                    Words.Suggest(name, known)
                );
            }
        }

        foreach (ColumnChoice choice in catches.Layout.Columns.Choices.Named)
        {
            Require(choice.Heading, mayDescribeSites: choice.Role is Role.Site or Role.Group or null);
        }

        foreach (string? name in options.Covariates.Append(options.Catchability))
        {
            Require(name, mayDescribeSites: false);
        }

        Require(options.Gradient?.Column, mayDescribeSites: true);
    }

    private static IEnumerable<string> NotesOn(Account? other) =>
        other?.Notes.Select(note => $"{other.File}: {note}") ?? [];

    private static IEnumerable<string> NotesOnEffort(Source? effort)
    {
        if (effort is null)
        {
            return [];
        }

        IEnumerable<string> notes = effort.Account.Notes.Prepend($"SHA-256 {effort.File.Sha256}.");
        return notes.Select(note => $"{effort.Account.File}: {note}");
    }

    private static void RequireOneSchedule(List<CensusRow> rows, Account account)
    {
        if (rows.Count == 0)
        {
            throw account.Refusal(
                "no census is left.",
                $"Check the months of {Option.SeasonMonths}, and that some row names a catch."
            );
        }

        CensusRow first = rows[0];
        if (rows.Find(row => row.Schedule != first.Schedule) is { } other)
        {
            string fault = $"this row has {TimeGiven(other)}, and line {first.Line} has {TimeGiven(first)}.";
            throw account.Refusal(fault, "Give every row the same.", other.Line);
        }
    }

    private static string TimeGiven(CensusRow row) =>
        row.Schedule switch
        {
            Schedule.Dated => "a date",
            Schedule.Seasonal => "a season",
            _ => "only a year",
        };

    private static void RequireGridWithinLimit(List<CensusRow> rows, Account account)
    {
        long sites = rows.DistinctBy(row => row.Site).Count();
        long censuses = CensusesSpanned(rows);
        if (sites * censuses > Panel.MostCells)
        {
            string limit = $"{Words.Count(Panel.MostCells, "cell")} for sites × censuses";
            string size = $"{Words.Count(sites, "site")} and {Words.Count(censuses, "census", "censuses")}";
            throw Limits.Passed(account.File, $"{limit}, with {size}", "Look for a mistyped year, or split the file.");
        }
    }

    private static int CensusesSpanned(List<CensusRow> rows)
    {
        Schedule schedule = rows[0].Schedule;
        if (schedule == Schedule.Dated)
        {
            return rows.DistinctBy(row => row.Date).Count();
        }

        int firstYear = rows.Min(row => row.Year);
        int lastYear = rows.Max(row => row.Year);
        return (lastYear - firstYear + 1) * schedule.SlotsPerYear();
    }
}
