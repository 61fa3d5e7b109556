using VoleFit.Requests;

namespace VoleFit.Census;

/// <summary>The part of a census that the user asked for.</summary>
internal static class Selection
{
    public static CensusTable Select(this CensusTable census, IReadOnlyList<string> sites, IReadOnlyList<string> species, string? years) =>
        census.Choose(sites, species, years is null ? null : YearRange.Parse(years));

    public static CensusTable Choose(this CensusTable census, IReadOnlyList<string> sites, IReadOnlyList<string> species, YearRange? years)
    {
        IEnumerable<CensusRow> rows = census.Rows;
        rows = Keep(census, rows, sites, "--site", row => row.Site);
        rows = Keep(census, rows, species, "--species", row => row.Species);
        if (years is not null)
        {
            rows = rows.Where(row => years.Contains(row.Year));
        }

        CensusRow[] kept = [.. rows];
        if (kept.Length == 0)
        {
            throw new InputException($"{Words.Printable(census.File)}: no census matches --site, --species and --years together. "
                + $"The file runs from {census.Rows.Min(row => row.Year)} to {census.Rows.Max(row => row.Year)}. Widen the choice.");
        }

        return kept.Length == census.Rows.Count ? census
            : census with { Rows = kept, Notes = [.. census.Notes, $"The options chose {kept.Length} of the {census.Rows.Count} censuses."] };
    }

    /// <summary>One season's censuses, as a yearly series.</summary>
    public static CensusTable OneSeason(this CensusTable census, string name)
    {
        Season season = Seasons.Named(name) is not Season.None and var known ? known : throw new InputException($"--season {Words.Quote(name)} is not a season. Write spring or fall.");
        CensusRow[] kept = [.. census.Rows.Where(row => row.Season == season).Select(row => row with { Season = Season.None })];
        return kept.Length > 0 ? census with { Rows = kept, Notes = [.. census.Notes, $"The {kept.Length} {season.Name()} censuses are taken as a yearly series."] }
            : throw new InputException($"{Words.Printable(census.File)} has no {season.Name()} censuses. Leave out --season, or name the other one.");
    }

    /// <summary>All sites as one: the total catch with the total effort, or the mean index.</summary>
    public static CensusTable Pooled(this CensusTable census) => census.Rows.All(row => row.Site == census.Rows[0].Site) ? census : census with
    {
        Rows = [.. census.Rows.Where(row => census.Value(row) >= 0).GroupBy(row => row.Step).Select(same => same.First() with
        {
            Site = "all sites",
            Count = census.Measure == Measure.Count ? same.Sum(row => row.Count) : double.NaN,
            Effort = census.Measure == Measure.Count ? same.Sum(row => row.Effort > 0 ? row.Effort : 1) : double.NaN,
            Density = census.Measure == Measure.Density ? same.Average(row => row.Density) : double.NaN,
        })],
    };

    /// <summary>The years before this one, and the rest.</summary>
    public static IEnumerable<CensusTable> Split(this CensusTable census, int? year) => year is null ? [census]
        : census.Rows.GroupBy(row => row.Year >= year).OrderBy(part => part.Key).Select(part => census with { Rows = [.. part] });

    /// <summary>One part for each species and group, in order of their names.</summary>
    public static IEnumerable<CensusTable> Populations(this CensusTable census, bool bySpecies = true) =>
        census.Rows.GroupBy(row => new Population(bySpecies ? row.Species : null, row.Group))
            .OrderBy(part => part.Key.Species, StringComparer.Ordinal).ThenBy(part => part.Key.Group, StringComparer.Ordinal)
            .Select(part => census with { Rows = [.. part] });

    private static IEnumerable<CensusRow> Keep(CensusTable census, IEnumerable<CensusRow> rows, IReadOnlyList<string> asked, string option, Func<CensusRow, string?> nameOf)
    {
        if (asked.Count == 0)
        {
            return rows;
        }

        string[] known = [.. census.Rows.Select(nameOf).OfType<string>().Distinct()];
        string? Find(string name) => known.Contains(name) ? name
            : known.Where(other => Reading.Vocabulary.Fold(other) is { Length: > 0 } folded && folded == Reading.Vocabulary.Fold(name) && other.Contains(',', StringComparison.Ordinal) == name.Contains(',', StringComparison.Ordinal)).ToArray() is [string only] ? only : null;
        HashSet<string?> wanted = [.. asked.SelectMany(name => Find(name) is null ? name.Split(',') : [name]).Select(name => Find(name)
            ?? throw new InputException($"{Words.Printable(census.File)}: {option} {Words.Quote(name)} is not in the file. {Words.Suggest(name, known)}"))];
        return rows.Where(row => wanted.Contains(nameOf(row)));
    }

    private readonly record struct Population(string? Species, string? Group);
}
