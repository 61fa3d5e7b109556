namespace VoleFit.Census.Reading;

/// <summary>Turns a sheet's rows into entries, and accounts for those that are none.</summary>
internal sealed class RowReader
{
    private static readonly Omission NoSite = new("no site is named", MayHoldCatch: true);
    private static readonly Omission NoSpecies = new("no species is named", MayHoldCatch: true);
    private static readonly Omission ThirdSeason = new("the season is neither spring nor fall", MayHoldCatch: true);
    private static readonly Omission NotChosen = new("faulty, and not chosen by the options");
    private static readonly Fault Disagreement = new(
        "disagrees with another column of the row.",
        "Correct one of them."
    );

    private readonly Layout layout;
    private readonly Account account;
    private readonly KeyColumn[] keys;
    private readonly KeyColumn[] times;
    private readonly NameColumn? sites;
    private readonly NameColumn? groups;
    private readonly NameColumn? species;
    private readonly KeyColumn? visits;
    private readonly NumberColumn?[] covariates;
    private readonly SlotReader[] slots;
    private readonly SkipRules skipRules;
    private readonly RowWidth width;
    private readonly List<Entry> entries = [];

    /// <summary>Of the row that is being read.</summary>
    private readonly List<RowFault> faults = [];

    private RowReader(Layout layout, Sheet sheet)
    {
        this.layout = layout;
        Columns columns = layout.Columns;
        account = columns.Account;

        // Where each row is a trap or an animal, a blank species is none, and not the one above.
        KeyColumn KeyOf(Role role) =>
            new(role, columns, blankMeansNone: role == Role.Species && layout.Kind != RowKind.Census);
        keys = [.. Roles.OfNames.Concat(Roles.OfTime).Where(layout.Roles.ContainsKey).Select(KeyOf)];
        times = Array.FindAll(keys, key => key.Time is not null);
        NameColumn? NamesOf(Role role) =>
            Array.Find(keys, key => key.Role == role) is { } key ? new(key, columns, layout.Kind) : null;
        sites = NamesOf(Role.Site);
        groups = NamesOf(Role.Group);
        species = NamesOf(Role.Species);
        visits = columns.Has(Role.Visit) ? KeyOf(Role.Visit) : null;

        Dictionary<int, NumberColumn> numbers = NumberColumns(layout, sheet);
        covariates = Array.ConvertAll(layout.Covariates, column => column is null ? null : numbers[column.Index]);
        slots =
        [
            .. layout.Slots.Zip(TimesOfHeadings(layout), (slot, time) => new SlotReader(slot, time, layout, numbers)),
        ];
        skipRules = new(layout, keys, [.. numbers.Keys]);
        width = new(layout, sheet);
    }

    public static List<Entry> Read(Layout layout, Sheet sheet)
    {
        List<SheetRow> body = layout.Columns.Header.Body;
        Limits.Check(layout.Columns.Account.File, (long)body.Count * layout.Slots.Length, 1);
        var reader = new RowReader(layout, sheet);
        reader.entries.Capacity = body.Count;
        body.ForEach(reader.Read);
        foreach (KeyColumn key in reader.keys.Where(key => key.Filled > 0))
        {
            reader.account.Note(
                $"{Words.Count(key.Filled, "blank cell")} in {key.Heading.Quoted} took the value above."
            );
        }

        return reader.entries;
    }

    private static Dictionary<int, NumberColumn> NumberColumns(Layout layout, Sheet sheet)
    {
        IEnumerable<(Heading Column, Role? Role)> measures = layout
            .Slots.SelectMany(slot => slot.Measures)
            .Select(one => (one.Value, (Role?)one.Key));
        IEnumerable<(Heading Column, Role? Role)> covariates = layout
            .Covariates.OfType<Heading>()
            .Select(one => (one, (Role?)null));
        Dictionary<int, NumberColumn> numbers = measures
            .Concat(covariates)
            .DistinctBy(one => one.Column.Index)
            .ToDictionary(
                one => one.Column.Index,
                one => new NumberColumn(one.Column, one.Role, layout.Columns, sheet)
            );

        HashSet<char> shown = [.. numbers.Values.SelectMany(column => column.Marks.Shown)];
        foreach (NumberColumn column in numbers.Values)
        {
            column.Marks.ShownInSheet = shown;
        }

        return numbers;
    }

    private static IEnumerable<TimeParts> TimesOfHeadings(Layout layout)
    {
        Columns columns = layout.Columns;
        IEnumerable<Heading> dated = layout
            .Slots.Select(slot => slot.Of)
            .OfType<Heading>()
            .Where(heading => heading.IsDate);
        var dates = new TimeColumn(
            Role.Date,
            "the header",
            dated.Select(heading => (columns.Header.Line, heading.Text)),
            columns
        );
        foreach (Heading? heading in layout.Slots.Select(slot => slot.Of))
        {
            CellTime time = heading is { IsDate: true }
                ? dates.Read(heading.Text)
                : new(new(heading?.Year, heading?.Month, Season: heading?.Season ?? Season.None));
            if (time.Fault is { } fault)
            {
                throw columns.Refusal($"the heading {heading?.Quoted} {fault.What}", fault.Cure);
            }

            yield return time.Parts;
        }
    }

    private void Read(SheetRow row)
    {
        if (skipRules.WhyNoCensus(row) is { } reason)
        {
            account.LeaveOut(row.Line, reason);
            if (reason == SkipRules.Heading)
            {
                Array.ForEach(keys, key => key.TakeAsHeading(row));
            }

            return;
        }

        if (width.FaultOf(row) is { } shifted)
        {
            account.Problem(row.Line, shifted);
            return;
        }

        faults.Clear();
        var place = new Place(Name(sites, row), Name(groups, row), Name(species, row), TimeOf(row), visits?.Take(row));
        if (WhyLeftOut(place) is { } omission)
        {
            account.LeaveOut(row.Line, omission);
            return;
        }

        if (groups is not null && place.Group is null)
        {
            faults.Add(new(Blank(Role.Group), groups.Key.Heading));
        }

        double[] values = covariates.Length == 0 ? [] : ReadCovariates(row);
        int ofWholeRow = faults.Count;
        foreach (SlotReader slot in slots)
        {
            faults.RemoveRange(ofWholeRow, faults.Count - ofWholeRow);
            ReadCensus(row, place, slot, values);
        }
    }

    private static Fault Blank(Role role) => new("is blank.", $"Write the {role.Word()} on every row.");

    private double[] ReadCovariates(SheetRow row) =>
        Array.ConvertAll(covariates, column => column is null ? double.NaN : SlotReader.ValueOf(column, row, faults));

    private Omission? WhyLeftOut(Place place) =>
        place switch
        {
            { Site: null } when sites is not null => NoSite,
            { Species: null } when species is not null && layout is { Kind: RowKind.Census, HasCatch: true } =>
                NoSpecies,
            { Time.IsThirdSeason: true } => ThirdSeason,
            _ => null,
        };

    private string? Name(NameColumn? column, SheetRow row)
    {
        string? name = column?.Read(row);
        if (NameColumn.FaultOf(name) is { } fault)
        {
            faults.Add(new(fault, column?.Key.Heading));
        }

        return name;
    }

    private TimeParts TimeOf(SheetRow row)
    {
        TimeParts time = default;
        foreach (KeyColumn key in times)
        {
            CellTime read =
                key is { Time: { } column } && key.Take(row) is { } cell
                    ? column.Read(cell)
                    : new(default, Blank(key.Role));
            if ((read.Fault ?? (time.Contradicts(read.Parts) ? Disagreement : null)) is { } fault)
            {
                faults.Add(new(fault, key.Heading));
            }

            time = time.With(read.Parts);
        }

        return time;
    }

    private void ReadCensus(SheetRow row, Place place, SlotReader slot, double[] values)
    {
        string site = (layout.HeadingsName == Role.Site ? slot.Slot.Of?.Name : place.Site) ?? CensusTable.UnnamedSite;
        string? name = layout.HeadingsName == Role.Species ? slot.Slot.Of?.Name : place.Species;
        TimeParts time = place.Time.With(slot.Time);
        if (faults.Count == 0 && TimeFault(row, place.Time, slot.Time) is { } fault)
        {
            faults.Add(new(fault));
        }

        Measures measures = slot.Read(row, faults);
        if (faults.Count > 0 || time.Year is not { } year)
        {
            Report(row, isChosen: layout.Columns.Options.Choice.MayTake(site, name, time.Year));
            return;
        }

        var census = new CensusRow(site, year, time.Season)
        {
            Group = place.Group,
            Species = name,
            Date = time.Date,
            Count = measures.Count,
            Effort = measures.Effort,
            Density = measures.Density,
            Removed = measures.Removed,
            Covariates = values,
            Method = MethodOf(row),
            Line = row.Line,
        };
        Add(row, census, place, isFirst: slot == slots[0]);
    }

    private string? MethodOf(SheetRow row)
    {
        string cell = layout.Methods is { } column ? row[column.Index] : "";
        return cell.Length == 0 || Vocabulary.SaysMissing(cell) ? null : CsvText.Unguard(cell);
    }

    private void Add(SheetRow row, CensusRow census, Place place, bool isFirst)
    {
        string? CellOf(Role role) => layout.Roles.TryGetValue(role, out Heading? column) ? row[column.Index] : null;
        entries.Add(
            new(census, row, new(CellOf(Role.Night), CellOf(Role.Trap), Day: null))
            {
                Visit = place.Visit,
                Animal = CellOf(Role.Animal) is { } mark && Entry.IsMark(mark) ? mark : null,
                LacksSpecies = species is not null && place.Species is null,
            }
        );
        double added = isFirst && census.Count >= 0 ? census.Count : 0;
        skipRules.ReadSoFar = (skipRules.ReadSoFar.Total + added, entries.Count);
    }

    private Fault? TimeFault(SheetRow row, TimeParts ofRow, TimeParts ofHeading)
    {
        Fault? fault = ofRow.With(ofHeading) switch
        {
            _ when ofRow.Contradicts(ofHeading) => Disagreement,
            { Year: null } => new("has no year.", "Write all four digits of it."),
            { Exists: false } => new("is not in the calendar.", "Correct it."),
            _ => null,
        };
        return fault is null ? null : fault with { What = $"the time {TimeAsTyped(row)} {fault.What}" };
    }

    private string TimeAsTyped(SheetRow row) => Words.Quote(string.Join(' ', times.Select(key => key.CellOf(row))));

    /// <summary>Rows that were not chosen cannot stop a file.</summary>
    private void Report(SheetRow row, bool isChosen)
    {
        if (!isChosen)
        {
            account.LeaveOut(row.Line, NotChosen);
            return;
        }

        foreach ((Fault fault, Heading? column) in faults)
        {
            if (column is null)
            {
                account.Problem(row.Line, fault);
            }
            else
            {
                account.Problem(row.Line, column.Index, column.Text, row[column.Index], fault);
            }
        }
    }

    /// <summary>What a row's own cells say of where and when.</summary>
    private readonly record struct Place(string? Site, string? Group, string? Species, TimeParts Time, string? Visit);
}
