using VoleFit.Inference;
using VoleFit.Problems;

namespace VoleFit.Census.Reading;

/// <summary>One site at one census.</summary>
internal readonly record struct SiteCensus(string Site, int Step)
{
    public static SiteCensus Of(CensusRow row) => new(row.Site, row.Step);
}

/// <summary>
/// Adds the entries of a sheet of censuses, or of nights, up to one row for each site, species and census.
/// </summary>
internal static class CensusTally
{
    /// <summary>One or two repeated censuses are slips. From this share of the rows, they are meant.</summary>
    private const double RepeatedShare = 0.2;

    private static readonly Omission NotChosen = new("repeated, and not chosen by the options");

    public static List<CensusRow> Of(Source source)
    {
        Layout layout = source.Layout;
        List<Entry> entries = WithoutRepeats(source);
        List<CensusRow> rows = entries.ConvertAll(entry => entry.Row);
        List<List<CensusRow>> censuses = entries.TrueForAll(entry => entry.Occasion.IsWholeCensus)
            ? []
            : ByCensus(rows);
        if (censuses.Count == 0 || censuses.Count == rows.Count)
        {
            return rows;
        }

        bool hasTraps = layout.Roles.ContainsKey(Role.Trap);
        if (
            layout is { HasCatch: true, HasEffort: false }
            && rows.TrueForAll(row => row.Count == 1 || (hasTraps && row.Count > 0))
        )
        {
            throw LayoutQuestions.NeedsEffort(source.Account);
        }

        string unit = layout.HasEffort ? "" : " Each row is one unit of effort.";
        source.Account.Note(
            $"{Words.Count(rows.Count, "row")}, told apart by night, date or trap, are added up to "
                + $"{Words.Count(censuses.Count, "census", "censuses")}. An index or a covariate is averaged.{unit}"
        );
        return censuses.ConvertAll(nights => Sum(layout.HasEffort ? nights : nights.ConvertAll(AsOneUnit)));
    }

    /// <summary>A row that says that no traps were set keeps its effort of zero.</summary>
    public static CensusRow AsOneUnit(CensusRow row) => row.Effort == 0 ? row : row with { Effort = 1 };

    public static List<List<CensusRow>> ByCensus(IEnumerable<CensusRow> rows) =>
        [.. rows.GroupBy(row => (SiteCensus.Of(row), row.Group, row.Species)).Select(same => same.ToList())];

    /// <summary>A night whose catch was not recorded adds no effort. An index is weighted by effort.</summary>
    public static CensusRow Sum(List<CensusRow> all)
    {
        List<CensusRow> recorded = all.FindAll(row => row.Count >= 0 || row.Density >= 0);
        List<CensusRow> nights = recorded.Count > 0 ? recorded : all;
        static double EffortOrOne(CensusRow row) => row.Effort >= 0 ? row.Effort : 1;
        double weights = nights.Where(row => row.Density >= 0).Sum(EffortOrOne);
        return all[0] with
        {
            Count = Total(nights.Select(row => row.Count)),
            Effort = Total(nights.Select(row => row.Effort)),
            Density = Total(nights.Select(row => row.Density * EffortOrOne(row))) / weights,
            Removed = Total(all.Select(row => row.Removed)),
            Method = MethodOf(all),
            Covariates = [.. all[0].Covariates.Select((_, covariate) => MeanCovariate(all, covariate))],
        };
    }

    /// <summary>Of those that are known, or NaN if none is.</summary>
    public static double Total(IEnumerable<double> values) =>
        values.Where(value => value >= 0).DefaultIfEmpty(double.NaN).Sum();

    public static string? MethodOf(List<CensusRow> rows) => rows.Find(row => row.Method is not null)?.Method;

    public static double MeanCovariate(List<CensusRow> rows, int covariate) =>
        Stats.KnownMean([.. rows.Select(row => row.Covariates[covariate])]);

    private static List<Entry> WithoutRepeats(Source source)
    {
        Dictionary<(SiteCensus, string? Group, string? Species, Occasion), int> firsts = new(source.Entries.Count);
        List<Entry> kept = new(source.Entries.Count);
        List<(Entry First, Entry Again)> repeats = [];
        foreach (Entry entry in source.Entries)
        {
            CensusRow row = entry.Row;
            var key = (SiteCensus.Of(row), row.Group, row.Species, entry.Occasion);
            if (firsts.TryAdd(key, kept.Count))
            {
                kept.Add(entry);
            }
            else if (source.Options.Choice.MayTake(row))
            {
                repeats.Add((kept[firsts[key]], entry));
            }
            else
            {
                source.Account.LeaveOut(row.Line, NotChosen);
            }
        }

        if (repeats.Count > 0)
        {
            Fault fault = Repeated(
                source,
                repeats[0].First,
                repeats[0].Again,
                repeats.Count >= RepeatedShare * source.Entries.Count
            );
            repeats.ForEach(repeat => source.Account.Problem(repeat.Again.Row.Line, fault));
        }

        return kept;
    }

    private static Fault Repeated(Source source, Entry first, Entry again, bool isCommon)
    {
        Layout layout = source.Layout;
        List<Phrase> cures = ["Keep one row for each census, or add them up."];

        // With no zero and no effort, the rows may be only those occasions on which something was caught.
        bool mayBeCaptures = isCommon && !layout.HasEffort && source.Entries.TrueForAll(entry => entry.Row.Count > 0);
        if (mayBeCaptures)
        {
            cures =
            [
                $"If the rows list what was caught, they are added up once the effort is known. "
                    + $"{LayoutQuestions.EffortCure}",
            ];
        }

        bool Differs(Heading column) =>
            column.Otherness <= Otherness.InPart && first.Source[column.Index] != again.Source[column.Index];
        Heading? column = new RowEvidence(layout.Columns).TellsRowsApart ?? layout.Unused.FirstOrDefault(Differs);
        if (column is not null && layout.Unused.Contains(column))
        {
            IEnumerable<Role> open = new[] { Role.Site, Role.Species, Role.Night, Role.Trap }.Where(role =>
                !layout.Roles.ContainsKey(role) && role != layout.HeadingsName
            );
            Phrase[] roles =
            [
                .. open.Take(mayBeCaptures ? 1 : 2)
                    .Where(role => !mayBeCaptures || Roles.OfNames.Contains(role))
                    .Select(Phrase (role) => $"{role.GivenTo(column.Text)}"),
            ];
            cures.AddRange(
                roles.Length > 0
                    ? [$"If {column.Quoted} tells them apart, give it a role, as in {Phrase.Either(roles)}."]
                    : []
            );
        }

        CensusRow row = again.Row;
        return new($"{row.WhereAndWhen} is already on line {first.Row.Line}.", Phrase.Joined(cures, " "));
    }
}
