using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>
/// Counts a list of captures against where and when traps were set. Where none is listed, the catch is zero.
/// </summary>
internal sealed class CaptureTally
{
    /// <summary>
    /// A long list always has a few captures that its effort lacks. Up to this share are left out, with a warning.
    /// </summary>
    private const double MostStrayShare = 0.02;
    private const int LeastCapturesForStrays = 200;

    private static readonly Omission NoSpecies = new("no species is named", MayHoldCatch: true);
    private static readonly Omission Stray = new("the effort has no traps at that site and time", MayHoldCatch: true);
    private static readonly Omission StrayNotChosen = new("without effort, and not chosen by the options");

    private readonly Source source;
    private readonly Dictionary<SiteCensus, CensusRow> trapping;
    private readonly Dictionary<(SiteCensus Census, string? Species), Catch> catches = [];
    private readonly HashSet<(Catch Catch, string Mark)> seen = [];
    private readonly Dictionary<string, string?> groups = [];
    private readonly List<CensusRow> strays = [];
    private readonly HashSet<string?> species = [];
    private int recaptures;

    private CaptureTally(Source source, IEnumerable<CensusRow> effort)
    {
        this.source = source;
        trapping = effort.DistinctBy(SiteCensus.Of).ToDictionary(SiteCensus.Of);
    }

    public static List<CensusRow> Of(Source source, IEnumerable<CensusRow> effort)
    {
        if (source.Entries.Exists(entry => entry.Row.Density >= 0))
        {
            throw source.Account.Refusal(
                $"{Option.Effort} goes with counts or captured animals, and this file holds an index.",
                "Leave the option out."
            );
        }

        RequireSitesIfEffortHasThem(source);
        var tally = new CaptureTally(source, effort);
        source.Entries.ForEach(tally.Add);
        tally.AccountForStrays();
        tally.Describe();
        return tally.Rows();
    }

    private static void RequireSitesIfEffortHasThem(Source source)
    {
        IReadOnlySet<string> trapped = source.Options.SitesInEffort;
        bool effortNamesSites = trapped.Count > 0 && !trapped.Contains(CensusTable.UnnamedSite);
        if (
            effortNamesSites
            && source.Entries.Count > 0
            && source.Entries.TrueForAll(one => one.Row.Site == CensusTable.UnnamedSite)
        )
        {
            throw source.Account.Refusal(
                "the effort table names sites, and no column here does.",
                $"Name it with {Role.Site.GivenTo("NAME")}, or add a column \"site\"."
            );
        }
    }

    private void Add(Entry entry)
    {
        CensusRow row = entry.Row;
        double animals = source.Layout.HasCatch ? row.Count : 1;
        if (entry.LacksSpecies)
        {
            // An empty trap is no loss, but an animal that nobody named is.
            bool isEmptyTrap = source.Layout.HasCatch ? !(animals > 0) : source.Layout.Kind == RowKind.TrapNight;
            if (!isEmptyTrap)
            {
                source.Account.LeaveOut(row.Line, NoSpecies);
            }

            return;
        }

        species.Add(row.Species);
        groups.TryAdd(row.Site, row.Group);
        var census = SiteCensus.Of(row);
        if (trapping.GetValueOrDefault(census) is null or { Effort: 0 })
        {
            strays.AddRange(animals > 0 ? [row] : []);
            return;
        }

        if (!catches.TryGetValue((census, row.Species), out Catch? own))
        {
            catches[(census, row.Species)] = own = new();
        }

        bool isRecapture = entry.Animal is { } mark && !seen.Add((own, mark));
        recaptures += isRecapture ? 1 : 0;
        own.Add(row, isRecapture ? 0 : animals);
    }

    private void AccountForStrays()
    {
        RowChoice choice = source.Options.Choice;
        int chosenCaptures = strays.Count > 0 ? source.Entries.Count(entry => choice.MayTake(entry.Row)) : 0;
        bool areFew =
            chosenCaptures >= LeastCapturesForStrays && strays.Count(choice.MayTake) <= MostStrayShare * chosenCaptures;
        Fault? fault = null;
        foreach (CensusRow row in strays)
        {
            if (areFew || !choice.MayTake(row))
            {
                source.Account.LeaveOut(row.Line, choice.MayTake(row) ? Stray : StrayNotChosen);
                continue;
            }

            fault ??= new(
                $"an animal was caught at {row.WhereAndWhen}, and the effort has no traps there then.",
                $"Correct the row, add that census to the effort, or leave it out with {Option.Site} or {Option.Years}."
            );
            source.Account.Problem(row.Line, fault);
        }
    }

    private void Describe()
    {
        string counting = source.Layout.HasCatch
            ? "Counts are added up for each census."
            : "Each row is one captured animal.";
        string again = source.Layout.Roles.TryGetValue(Role.Animal, out Heading? marks)
            ? $"By {marks.Quoted}, each individual counts once a census, which leaves out "
                + $"{Words.Count(recaptures, "recapture")}."
            : $"A recapture counts again, unless {Role.Animal.GivenTo("NAME")} names the marks.";
        source.Account.Note($"{counting} {again} Where traps were set and none is listed, the catch is zero.");
    }

    private List<CensusRow> Rows()
    {
        string?[] names = [.. species.DefaultIfEmpty()];
        Limits.Check(source.Account.File, (long)names.Length * trapping.Count, 1);
        return
        [
            .. from visit in trapping
            from name in names
            select RowOf(visit.Value, name, catches.GetValueOrDefault((visit.Key, name))),
        ];
    }

    private CensusRow RowOf(CensusRow visit, string? name, Catch? caught)
    {
        double Covariate(double ofVisit, int place) =>
            double.IsNaN(ofVisit) && caught is not null ? CensusTally.MeanCovariate(caught.Rows, place) : ofVisit;
        double removed = caught is null ? double.NaN : CensusTally.Total(caught.Rows.Select(row => row.Removed));
        return visit with
        {
            Species = name,
            Method = visit.Method ?? CensusTally.MethodOf(caught?.Rows ?? []),
            Group = visit.Group ?? groups.GetValueOrDefault(visit.Site),
            Count = visit.Effort == 0 ? double.NaN : caught?.Count ?? 0,
            Density = double.NaN,
            Removed = removed >= 0 ? removed : visit.Removed,
            Covariates = visit.Covariates.Length == 0 ? [] : [.. visit.Covariates.Select(Covariate)],
            Line = caught?.Rows[0].Line ?? visit.Line,
        };
    }

    /// <summary>One species at one site and census.</summary>
    private sealed class Catch
    {
        public List<CensusRow> Rows { get; } = [];

        /// <summary>NaN while every row has left its count blank.</summary>
        public double Count { get; private set; } = double.NaN;

        public void Add(CensusRow row, double animals)
        {
            Rows.Add(row);
            if (animals >= 0)
            {
                Count = (Count >= 0 ? Count : 0) + animals;
            }
        }
    }
}
