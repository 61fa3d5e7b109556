using VoleFit.Census.Reading;

namespace VoleFit.Census;

/// <summary>Reads a census as it was saved, says how it read it, and refuses what it cannot know.</summary>
internal static class CensusReader
{
    public static CensusTable Read(string path) => Read(InputFile.Open(path), new());

    public static CensusTable Read(InputFile file, ReadingOptions options)
    {
        if (options.Decimal is not (null or "point" or "comma"))
        {
            throw new InputException($"--decimal {Words.Quote(options.Decimal)} is not known. Write point or comma.");
        }

        Account account = new(file.Name), effortAccount = new(options.Effort?.Name ?? "");
        (Layout layout, List<Entry> entries, bool trapRows) = Entries(file, options, account, givesEffort: false);
        (Layout? effortLayout, List<Entry> visits, _) = options.Effort is null ? (null, [], false) : Entries(options.Effort, options with { Sheet = null, Effort = null }, effortAccount, givesEffort: true);
        RequireNamed(options, layout, effortLayout, account);
        Sessions.Assign(entries, visits, options.SeasonMonths, account, effortAccount);
        List<CensusRow> rows;
        if (effortLayout is null)
        {
            rows = trapRows ? Tally.TrapNights(entries, layout, account) : Tally.Censuses(entries, layout, account);
        }
        else
        {
            List<CensusRow> effort = Tally.Censuses(visits.ConvertAll(visit => visit with { Row = visit.Row with { Count = double.NaN, Density = double.NaN, Effort = effortLayout.HasEffort && double.IsNaN(visit.Row.Effort) ? 0 : visit.Row.Effort } }), effortLayout, effortAccount);
            effortAccount.ThrowIfProblems();
            rows = Tally.Captures(entries, effort, layout, account).ConvertAll(row => row.Effort == 0 ? row with { Count = double.NaN } : row);
        }

        Oddities.RefuseStrayYears(rows, account);
        account.ThrowIfProblems();
        RequireOneGrid(rows, account);
        Measure measure = ChooseMeasure(rows, layout, account);
        var census = new CensusTable(file.Name, file.Sha256, rows, measure)
        {
            Covariates = options.Covariates,
            Notes = [.. account.Notes, .. effortLayout is null ? [] : effortAccount.Notes.Prepend($"SHA-256 {options.Effort!.Sha256}.").Select(note => $"{effortAccount.File}: {note}")],
        };
        return census with { Warnings = [.. account.Warnings, .. effortAccount.Warnings, .. Oddities.Of(census)] };
    }

    /// <summary>Each heading with the role that it is given, even in a sheet that is then refused. Empty if there is no header to show.</summary>
    public static (string Name, string? Role)[] Columns(InputFile file, ReadingOptions options)
    {
        (Header? header, Layout? layout, Account account) = (null, null, new(file.Name));
        try
        {
            header = Header.Find(Sheet.Read(file, options, account, Header.Scorer(options)), Header.Scorer(options), account);
            layout = new(header, options, account, givesEffort: false);
        }
        catch (InputException)
        {
            // Reading the census gives the refusal itself.
        }

        return [.. (header?.Columns ?? []).Where(name => name.Text.Length > 0).Take(200).Select(name =>
            (name.Text, layout is null ? name.Role : layout.Roles.Concat(layout.Slots.SelectMany(slot => slot.Measures)).FirstOrDefault(role => role.Value == name).Key))];
    }

    private static (Layout, List<Entry>, bool TrapRows) Entries(InputFile file, ReadingOptions options, Account account, bool givesEffort)
    {
        Func<string[], int> score = Header.Scorer(options);
        Sheet sheet = Sheet.Read(file, options, account, score);
        Header header = Header.Find(sheet, score, account);
        var layout = new Layout(header, options, account, givesEffort);
        var reader = new RowReader(layout, header, sheet.Delimiter, options, account);
        List<Entry> entries = reader.Read();
        if (entries.Count == 0)
        {
            account.ThrowIfProblems();
            throw account.Refusal("the file holds no census below its header. Add one row for each census.", header.Line);
        }

        return (layout, entries, reader.SpeciesMayBeEmpty);
    }

    /// <summary>With two files, a column that an option names may be in either.</summary>
    private static void RequireNamed(ReadingOptions options, Layout layout, Layout? effort, Account account)
    {
        string[] known = [.. new[] { layout, effort }.OfType<Layout>().SelectMany(one => one.Used.Concat(one.Unused)).Select(name => name.Text)];
        if (options.Column.Select(choice => choice.Split('=', 2)[1].Trim()).Concat(options.Covariates).Append(options.Group ?? "")
            .FirstOrDefault(name => name is not ("" or "*") && !known.Any(text => Vocabulary.Fold(text) == Vocabulary.Fold(name))) is { } unknown)
        {
            throw account.Refusal($"there is no column {Words.Quote(unknown)}, here or in the effort. {Words.Suggest(unknown, known)}");
        }
    }

    private static void RequireOneGrid(List<CensusRow> rows, Account account)
    {
        static string Kind(CensusRow row) => row.Date is not null ? "a date" : row.Season != Season.None ? "a season" : "only a year";
        if (rows.Count == 0)
        {
            throw account.Refusal("no census is left. Check the months of --season-months, and that some row names a catch.");
        }

        if (rows.Find(row => Kind(row) != Kind(rows[0])) is { } other)
        {
            throw account.Refusal($"this row has {Kind(other)}, and line {rows[0].Line} has {Kind(rows[0])}. Give every row the same.", other.Line);
        }

        long sites = rows.DistinctBy(row => row.Site).Count();
        long censuses = rows[0].Date is not null ? rows.DistinctBy(row => row.Date).Count() : (rows.Max(row => row.Year) - rows.Min(row => row.Year) + 1) * (rows[0].Season == Season.None ? 1 : 2);
        if (sites * censuses > Panel.MostCells)
        {
            throw Limits.Passed(account.File, $"{Words.Count(Panel.MostCells, "cell")} for sites × censuses, with {Words.Count(sites, "site")} and {Words.Count(censuses, "census", "censuses")}", "Look for a mistyped year, or split the file.");
        }
    }

    private static Measure ChooseMeasure(List<CensusRow> rows, Layout layout, Account account)
    {
        bool effort = rows.Exists(row => row.Effort > 0);
        if (effort && layout.Slots[0].Measures.GetValueOrDefault("amount") is { } amount && rows.TrueForAll(row => !(row.Density % 1 > 0) && !(row.Density > 0 && !(row.Effort > 0))))
        {
            account.Note($"{Words.Quote(amount.Text)} has whole numbers and comes with effort, so it is read as a count. If it is an index, add --column {Words.Quote("density=" + amount.Text)}.");
            for (int i = 0; i < rows.Count; i++)
            {
                rows[i] = rows[i] with { Count = rows[i].Density, Density = double.NaN };
            }
        }

        bool counts = rows.Exists(row => row.Count >= 0), densities = rows.Exists(row => row.Density >= 0);
        Measure measure = densities && !(counts && effort) ? Measure.Density : Measure.Count;
        account.Note(counts && densities ? effort ? "The file has counts and densities. The counts are used, since they come with effort." : "The file has counts and densities. The densities are used, since the counts come with no effort."
            : densities ? "The values are an index of density." : effort ? "The values are counts, with effort." : "No effort is given, so every census is taken to have had the same effort.");
        for (int i = 0; i < rows.Count && effort && measure == Measure.Count; i++)
        {
            // Nothing caught with no effort recorded was not trapped.
            rows[i] = rows[i] is { Count: 0, Effort: double.NaN } ? rows[i] with { Effort = 0 } : rows[i];
        }

        return measure;
    }
}
