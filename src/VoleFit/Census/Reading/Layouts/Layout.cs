using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>Which of a census's two files a sheet is.</summary>
internal enum SheetOf
{
    Catches,
    Effort,
}

/// <summary>What a sheet's rows are, each column's role, and the censuses that one row holds.</summary>
internal sealed class Layout
{
    private const int MostListed = 40;
    private const int MostOfOneRole = 6;

    private Layout(Columns columns, RowKind kind, Slot[] slots, Heading?[] covariates)
    {
        Columns = columns;
        Kind = kind;
        Slots = slots;
        Covariates = covariates;
        HeadingsName = Reading.Slots.NamedFor(columns, slots);
        HasCatch = slots[0].HasCatch;
        HasEffort = Array.Exists(slots, slot => slot.EffortColumn is not null);
    }

    public Columns Columns { get; }

    public RowKind Kind { get; }

    public Slot[] Slots { get; }

    /// <summary>In the order of the options. One that is in the other file is null.</summary>
    public Heading?[] Covariates { get; }

    /// <summary>The column of <c>--catchability</c>, if it is in this file.</summary>
    public Heading? Methods { get; private init; }

    /// <summary>The column of <c>--gradient</c>, if it is in this file.</summary>
    public Heading? Gradient { get; private init; }

    /// <summary>The site or the species, where columns are named for those.</summary>
    public Role? HeadingsName { get; }

    public bool HasCatch { get; }

    public bool HasEffort { get; }

    public Dictionary<Role, Heading> Roles => Columns.Given;

    public IEnumerable<Heading> Used =>
        Roles
            .Values.Concat(Covariates.Append(Methods).Append(Gradient).OfType<Heading>())
            .Concat(Slots.SelectMany(slot => slot.Measures.Values))
            .DistinctBy(one => one.Index);

    public IEnumerable<Heading> Unused =>
        Columns
            .Header.Columns.ExceptBy(Used.Select(one => one.Index), one => one.Index)
            .Where(one => one.Text.Length > 0);

    /// <summary>First where and when, then what a row is, and only then which columns can be its catch.</summary>
    public static Layout Of(Header header, ReadingOptions options, Account account, SheetOf sheet)
    {
        var columns = new Columns(header, options, account);
        bool hasTwoFiles = options.Effort is not null;
        columns.ObeyChoices(options.HasOtherFiles);
        Heading? methods = options.Catchability is { } named
            ? columns.Take(named, Option.Catchability, hasTwoFiles)
            : null;
        Heading? gradient = options.Gradient is { } along
            ? columns.Take(along.Column, Option.Gradient, options.HasOtherFiles)
            : null;
        Heading?[] covariates =
        [
            .. options.Covariates.Select(name => columns.Take(name, Option.Covariate, hasTwoFiles)),
        ];
        KeyRoles.Settle(columns);

        var rows = new RowEvidence(columns);
        RowKind kind = sheet == SheetOf.Effort ? RowKind.Census : rows.Kind;
        Slot[] wide = sheet == SheetOf.Effort ? SlotsOfEffort(columns) : SlotsOfCatches(columns, rows, kind);
        Slot[] slots = wide.Length > 0 ? wide : [Reading.Slots.One(columns)];
        RequireTime(columns, slots);
        if (sheet == SheetOf.Catches)
        {
            RequireCatch(columns, rows, kind, slots[0]);
        }

        var layout = new Layout(columns, kind, slots, covariates) { Methods = methods, Gradient = gradient };
        layout.Describe(account);
        return layout;
    }

    private static Slot[] SlotsOfEffort(Columns columns)
    {
        MeasureRoles.OfEffortTable(columns);
        return Reading.Slots.OfEffort(columns);
    }

    private static Slot[] SlotsOfCatches(Columns columns, RowEvidence rows, RowKind kind)
    {
        MeasureRoles.OfCatches(columns, kind);
        bool mayBeWide = kind == RowKind.Census && !columns.Has(Reading.Roles.OfCatch);
        return mayBeWide ? Reading.Slots.OfCatches(columns, new WideColumns(columns, rows).Choose()) : [];
    }

    private static void RequireTime(Columns columns, Slot[] slots)
    {
        bool headingsHaveYears = Array.TrueForAll(slots, slot => slot.Of is { Year: not null } or { IsDate: true });
        if (!headingsHaveYears && !columns.Has(Role.Year, Role.Date, Role.Session))
        {
            throw LayoutQuestions.WhichIsTheYear(columns);
        }
    }

    private static void RequireCatch(Columns columns, RowEvidence rows, RowKind kind, Slot slot)
    {
        if (kind == RowKind.Animal && !columns.Options.HasEffort)
        {
            throw LayoutQuestions.NeedsEffort(columns.Account);
        }

        if (kind == RowKind.TrapNight && !columns.Has(Role.Species) && !slot.HasCatch)
        {
            throw columns.Refusal(
                "the rows are trap nights, and no column says what each trap caught.",
                $"Name it with {Role.Species.GivenTo("NAME")} or {Role.Count.GivenTo("NAME")}."
            );
        }

        if (kind == RowKind.Census && !slot.HasCatch)
        {
            bool listsOnlySpecies = columns.Has(Role.Species) && WideColumns.Candidates(columns).Length == 0;
            throw listsOnlySpecies
                ? LayoutQuestions.NeedsEffort(columns.Account)
                : LayoutQuestions.WhereIsTheCatch(columns, rows);
        }
    }

    private void Describe(Account account)
    {
        IEnumerable<string> byRole = Roles
            .OrderBy(role => role.Value.Index)
            .Select(role => $"{role.Key.Word()} from {role.Value.Quoted}");
        IEnumerable<string> covariates = Covariates
            .OfType<Heading>()
            .Select(column => $"a covariate from {column.Quoted}");
        IEnumerable<string> sideBySide = Slots
            .SelectMany(slot => slot.Measures)
            .Where(measure => !Roles.ContainsValue(measure.Value))
            .GroupBy(measure => measure.Key, measure => measure.Value.Quoted)
            .Select(same => $"{same.Key.Word()} from {Words.List(same.Distinct(), MostOfOneRole)}");
        string[] methods = Methods is null ? [] : [$"the method from {Methods.Quoted}"];
        account.Note($"Columns read: {Words.List([.. byRole, .. covariates, .. methods, .. sideBySide], MostListed)}.");

        if (HeadingsName is { } named)
        {
            account.Note($"Each of those columns is named for a {named.Word()}.");
        }

        CoordinateColumns? coordinates = CoordinateColumns.In(Columns.Header);
        Heading[] unused = [.. Unused.Where(column => column != coordinates?.East && column != coordinates?.North)];
        if (unused.Length > 0)
        {
            account.Note($"Columns not used: {Words.List(unused.Select(column => column.Quoted), MostListed)}.");
        }
    }
}
