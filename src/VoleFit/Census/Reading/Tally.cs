namespace VoleFit.Census.Reading;

/// <summary>Adds entries up to one row for each site, species and census.</summary>
internal static class Tally
{
    public static List<CensusRow> Censuses(List<Entry> entries, Layout layout, Account account)
    {
        RefuseRepeats(entries, layout, account);
        if (entries.TrueForAll(entry => entry.Part.Length == 0))
        {
            return entries.ConvertAll(entry => entry.Row);
        }

        List<List<CensusRow>> groups = Grouped(entries.Select(entry => entry.Row));
        if (groups.Count == entries.Count)
        {
            return entries.ConvertAll(entry => entry.Row);
        }

        if (
            layout.HasValues
            && !layout.HasEffort
            && entries.TrueForAll(entry =>
                entry.Row.Count == 1 || (entry.Row.Count > 0 && layout.Roles.ContainsKey("trap"))
            )
        )
        {
            throw NeedsEffort(account);
        }

        account.Note(
            $"{Words.Count(entries.Count, "row")}, told apart by night, date or trap, are added up to {Words.Count(groups.Count, "census", "censuses")}. An index or a covariate is averaged."
                + (layout.HasEffort ? "" : " Each row is one unit of effort.")
        );
        return groups.ConvertAll(rows =>
            Sum(layout.HasEffort ? rows : rows.ConvertAll(row => row with { Effort = 1 }))
        );
    }

    /// <summary>One row a trap night, with the species that it caught: every trap is effort for every species.</summary>
    public static List<CensusRow> TrapNights(List<Entry> entries, Layout layout, Account account)
    {
        static bool Empty(CensusRow row) =>
            row.Species is "" or "0"
            || (row.Species != "NA" && NumberColumn.IsMissing(row.Species!))
            || Vocabulary.Is("empty trap", Vocabulary.Fold(row.Species!));
        Dictionary<string, bool> empty = entries
            .Select(entry => entry.Row)
            .DistinctBy(row => row.Species)
            .ToDictionary(row => row.Species!, Empty);
        if (!entries.Exists(entry => empty[entry.Row.Species!] || entry.Row.Count == 0))
        {
            throw NeedsEffort(account);
        }

        foreach (Entry entry in entries.Where(entry => empty[entry.Row.Species!] && entry.Row.Count > 0))
        {
            account.Problem(
                entry.Row.Line,
                "animals were caught, and no species is named. Write the species on every such row."
            );
        }

        account.Note("Each row is a trap on one night, and a blank species is an empty trap.");
        List<CensusRow> effort = Grouped(
                entries
                    .DistinctBy(entry => (Place(entry.Row), entry.Part))
                    .Select(entry =>
                        entry.Row with
                        {
                            Species = null,
                            Count = 0,
                            Effort = layout.HasEffort ? entry.Row.Effort : 1,
                        }
                    )
            )
            .ConvertAll(Sum);
        return Captures(entries.FindAll(entry => !empty[entry.Row.Species!]), effort, layout, account);
    }

    /// <summary>Where traps were set and no animal is listed, the catch is zero.</summary>
    public static List<CensusRow> Captures(List<Entry> captures, List<CensusRow> effort, Layout layout, Account account)
    {
        if (layout.HasValues && captures.Exists(entry => entry.Row.Density >= 0))
        {
            throw account.Refusal(
                "--effort goes with counts or captured animals, and this file holds an index. Leave the option out."
            );
        }

        Dictionary<Visit, CensusRow> set = effort.DistinctBy(Place).ToDictionary(Place);
        foreach (
            CensusRow row in captures
                .Select(entry => entry.Row)
                .Where(row =>
                    !(layout.HasValues && !(row.Count > 0))
                    && set.GetValueOrDefault(Place(row)) is null or { Effort: 0 }
                )
        )
        {
            account.Problem(
                row.Line,
                $"an animal was caught at {Words.Quote(row.Site)} in {row.When}, and the effort has no traps there then. Correct the row, or add that census to the effort."
            );
        }

        var caught = captures.Select(entry => entry.Row).ToLookup(row => (Place(row), row.Species));
        string?[] species = [.. captures.Select(entry => entry.Row.Species).Distinct().DefaultIfEmpty()];
        Dictionary<string, string?> groups = captures
            .DistinctBy(entry => entry.Row.Site)
            .ToDictionary(entry => entry.Row.Site, entry => entry.Row.Group);
        Limits.Check(account.File, (long)species.Length * set.Count, 1);
        account.Note(
            (
                layout.HasValues
                    ? "Counts are added up for each census."
                    : "Each row is one captured animal, so a recapture counts again."
            ) + " Where traps were set and none is listed, the catch is zero."
        );
        return
        [
            .. from visit in set.Values
            from name in species
            let rows = caught[(Place(visit), name)].ToList()
            select visit with
            {
                Species = name,
                Group = visit.Group ?? groups.GetValueOrDefault(visit.Site),
                Count =
                    !layout.HasValues ? rows.Count
                    : rows.Count > 0 && rows.TrueForAll(row => double.IsNaN(row.Count)) ? double.NaN
                    : rows.Sum(row => row.Count > 0 ? row.Count : 0),
                Removed = rows.Exists(row => row.Removed >= 0)
                    ? rows.Sum(row => row.Removed > 0 ? row.Removed : 0)
                    : visit.Removed,
                Covariates =
                [
                    .. visit.Covariates.Select(
                        (value, i) =>
                            double.IsNaN(value)
                                ? Inference.Stats.KnownMean([.. rows.Select(row => row.Covariates[i])])
                                : value
                    ),
                ],
                Line = rows.Count > 0 ? rows[0].Line : visit.Line,
            },
        ];
    }

    private static InputException NeedsEffort(Account account) =>
        account.Refusal(
            "every row is a capture, so nothing tells a zero from a gap. Add --effort FILE, with a row for each site and census at which traps were set."
        );

    private static Visit Place(CensusRow row) => new(row.Site, row.Step);

    private static List<List<CensusRow>> Grouped(IEnumerable<CensusRow> rows) =>
        [.. rows.GroupBy(row => new Identity(Place(row), row.Group, row.Species, "")).Select(same => same.ToList())];

    private static void RefuseRepeats(List<Entry> entries, Layout layout, Account account)
    {
        Dictionary<Identity, int> seen = new(entries.Count);
        for (int i = 0; i < entries.Count; i++)
        {
            (CensusRow row, string part, SheetRow source) = entries[i];
            if (!seen.TryAdd(new(Place(row), row.Group, row.Species, part), i))
            {
                SheetRow first = entries[seen[new(Place(row), row.Group, row.Species, part)]].Source;
                ColumnName? differs = layout.Unused.FirstOrDefault(name =>
                    first[name.Index] != source[name.Index] && !name.IsOther
                );
                account.Problem(
                    row.Line,
                    $"{Words.Quote(row.Site)} in {row.When} is already on line {first.Line}. Keep one row for each census, or add them up."
                        + (
                            differs is null
                                ? ""
                                : $" If {Words.Quote(differs.Text)} tells them apart, give it a role: --column site=, species=, season=, night= or trap= and its name."
                        )
                );
            }
        }
    }

    /// <summary>A night whose catch was not recorded adds no effort.</summary>
    private static CensusRow Sum(List<CensusRow> all)
    {
        List<CensusRow> rows = all.FindAll(row => row.Count >= 0 || row.Density >= 0) is { Count: > 0 } recorded
            ? recorded
            : all;
        double Total(List<CensusRow> some, Func<CensusRow, double> value) =>
            some.Exists(row => value(row) >= 0) ? some.Sum(row => value(row) > 0 ? value(row) : 0) : double.NaN;
        double Weight(CensusRow row) =>
            row.Density >= 0
                ? row.Effort >= 0
                    ? row.Effort
                    : 1
                : 0;
        return all[0] with
        {
            Count = Total(rows, row => row.Count),
            Effort = Total(rows, row => row.Effort),
            Density = Total(rows, row => row.Density * Weight(row)) / rows.Sum(Weight),
            Removed = Total(all, row => row.Removed),
            Covariates =
            [
                .. all[0]
                    .Covariates.Select((_, i) => Inference.Stats.KnownMean([.. all.Select(row => row.Covariates[i])])),
            ],
        };
    }

    private readonly record struct Visit(string Site, int Step);

    private readonly record struct Identity(Visit Visit, string? Group, string? Species, string Part);
}
