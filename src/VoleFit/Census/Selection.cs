using VoleFit.Census.Reading;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Census;

/// <summary>The part of a census that the user asked for.</summary>
internal static class Selection
{
    private const string PooledSite = "all sites";

    /// <summary>With no sites named, every site is kept, and likewise for species and years.</summary>
    public static CensusTable Select(
        this CensusTable census,
        IReadOnlyList<string> sites,
        IReadOnlyList<string> species,
        YearRange? years
    )
    {
        Func<CensusRow, bool> isAtSite = HasName(census, Option.Site, sites, row => row.Site);
        Func<CensusRow, bool> isOfSpecies = HasName(census, Option.Species, species, row => row.Species);
        CensusRow[] kept = [.. census.Rows.Where(IsChosen)];
        if (kept.Length == 0)
        {
            throw NothingChosen(census);
        }

        if (kept.Length == census.Rows.Count)
        {
            return census;
        }

        return census.Narrowed(kept, $"The options chose {kept.Length} of the {census.Rows.Count} censuses.");

        bool IsChosen(CensusRow row) =>
            isAtSite(row) && isOfSpecies(row) && (years is null || years.Contains(row.Year));
    }

    /// <summary>One season's censuses, as a yearly series.</summary>
    public static CensusTable OneSeason(this CensusTable census, string name)
    {
        Season season = Seasons.Named(name);
        if (season == Season.None)
        {
            throw new InputException($"{Option.Season} {Words.Quote(name)} is not a season.", "Write spring or fall.");
        }

        IEnumerable<CensusRow> inSeason = census.Rows.Where(row => row.Season == season);
        CensusRow[] kept = [.. inSeason.Select(row => row with { Season = Season.None })];
        if (kept.Length == 0)
        {
            throw new InputException(
                $"{Words.Printable(census.File)} has no {season.Name()} censuses.",
                $"Leave out {Option.Season}, or name the other one."
            );
        }

        return census.Narrowed(kept, $"The {kept.Length} {season.Name()} censuses are taken as a yearly series.");
    }

    /// <summary>All sites as one: the total catch with the total effort, or the mean index.</summary>
    public static CensusTable Pooled(this CensusTable census)
    {
        if (census.Rows.All(row => row.Site == census.Rows[0].Site))
        {
            return census;
        }

        var byCensus = census.Rows.Where(census.IsTrapped).GroupBy(row => row.Step);
        return census with { Rows = [.. byCensus.Select(sites => Pool(sites, census.Measure))] };
    }

    /// <summary>The years before this one, and the rest. A side with no rows is left out.</summary>
    public static IEnumerable<CensusTable> Split(this CensusTable census, int? year)
    {
        if (year is null)
        {
            return [census];
        }

        CensusTable before = census with { Rows = [.. census.Rows.Where(row => row.Year < year)] };
        CensusTable after = census with { Rows = [.. census.Rows.Where(row => row.Year >= year)] };
        return new[] { before, after }.Where(side => side.Rows.Count > 0);
    }

    /// <summary>One part for each species and group, in order of their names.</summary>
    public static IEnumerable<CensusTable> Populations(this CensusTable census, bool bySpecies = true) =>
        census
            .Rows.GroupBy(row => new Population(bySpecies ? row.Species : null, row.Group))
            .OrderBy(part => part.Key.Species, StringComparer.Ordinal)
            .ThenBy(part => part.Key.Group, StringComparer.Ordinal)
            .Select(part => census with { Rows = [.. part] });

    private static CensusTable Narrowed(this CensusTable census, CensusRow[] rows, string note) =>
        census with
        {
            Rows = rows,
            Notes = [.. census.Notes, note],
        };

    private static CensusRow Pool(IEnumerable<CensusRow> sites, Measure measure)
    {
        if (sites.DistinctBy(row => row.Method).Skip(1).Any())
        {
            throw new InputException(
                $"this model adds the sites up, and they used different methods in {sites.First().When}.",
                $"Choose sites that changed together with {Option.Site}, or fit another model."
            );
        }

        bool areCounts = measure == Measure.Count;
        return sites.First() with
        {
            Location = null,
            Site = PooledSite,
            Count = areCounts ? sites.Sum(row => row.Count) : double.NaN,
            Effort = areCounts ? sites.Sum(EffortOrOne) : double.NaN,
            Density = areCounts ? double.NaN : sites.Average(row => row.Density),
        };
    }

    private static double EffortOrOne(CensusRow row) => row.Effort > 0 ? row.Effort : 1;

    private static InputException NothingChosen(CensusTable census)
    {
        int firstYear = census.Rows.Min(row => row.Year);
        int lastYear = census.Rows.Max(row => row.Year);
        var problem = new Problem(
            $"no census matches {Option.Site}, {Option.Species} and {Option.Years} together. "
                + $"The file runs from {firstYear} to {lastYear}.",
            "Widen the choice."
        );
        return new InputException(problem.At(Words.Printable(census.File)));
    }

    /// <summary>The test of whether a row has one of the names that an option asks for.</summary>
    private static Func<CensusRow, bool> HasName(
        CensusTable census,
        Option option,
        IReadOnlyList<string> asked,
        Func<CensusRow, string?> nameOf
    )
    {
        if (asked.Count == 0)
        {
            return _ => true;
        }

        string[] known = [.. census.Rows.Select(nameOf).OfType<string>().Distinct()];
        HashSet<string?> wanted = [];
        foreach (string name in asked.SelectMany(text => NamesIn(text, known)))
        {
            string? found = Find(name, known);
            if (found is null)
            {
                var problem = new Problem(
                    $"{option} {Words.Quote(name)} is not in the file.",
                    Words.Suggest(name, known)
                );
                throw new InputException(problem.At(Words.Printable(census.File)));
            }

            wanted.Add(found);
        }

        return row => wanted.Contains(nameOf(row));
    }

    /// <summary>Commas part names, unless the file has a name with those commas in it.</summary>
    private static string[] NamesIn(string text, string[] known) =>
        Find(text, known) is null ? text.Split(',') : [text];

    /// <summary>The name as the file has it: the same, or else the only one that is spelt alike.</summary>
    private static string? Find(string name, string[] known)
    {
        if (known.Contains(name))
        {
            return name;
        }

        string[] alike = Array.FindAll(known, other => AreSpeltAlike(name, other));
        return alike.Length == 1 ? alike[0] : null;
    }

    private static bool AreSpeltAlike(string one, string other)
    {
        // Folding drops commas, and the list "1,2" must not be taken for the site "12".
        bool agreeOnCommas =
            one.Contains(',', StringComparison.Ordinal) == other.Contains(',', StringComparison.Ordinal);
        string folded = Tokens.Fold(other);
        return agreeOnCommas && folded.Length > 0 && folded == Tokens.Fold(one);
    }

    private readonly record struct Population(string? Species, string? Group);
}
