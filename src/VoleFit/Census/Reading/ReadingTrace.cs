namespace VoleFit.Census.Reading;

/// <summary>How far the reader came with each file of a census.</summary>
internal sealed class ReadingTrace
{
    private readonly Dictionary<InputFile, SheetTrace> sheets = [];

    public SheetTrace Begin(InputFile file, Account account) => sheets[file] = new(account);

    /// <summary>Null if the reader never opened it.</summary>
    public SheetTrace? Of(InputFile file) => sheets.GetValueOrDefault(file);

    /// <summary>For a file that the reader never reached, because it refused another first.</summary>
    public SheetTrace Glance(InputFile file, ReadingOptions options)
    {
        try
        {
            Source.Open(file, options with { Trace = this }, new Account(file.Name));
        }
        catch (InputException)
        {
            // Its own refusal comes once the other file is mended.
        }

        return sheets[file];
    }
}

/// <summary>One file's cells and roles, as far as they were found.</summary>
internal sealed class SheetTrace(Account account)
{
    private Dictionary<int, Role>? settled;

    public Account Account => account;

    public Header? Header { get; private set; }

    /// <summary>All but the header.</summary>
    public IReadOnlyList<SheetRow> Rows { get; private set; } = [];

    public IReadOnlyList<Heading> Headings => Header?.Columns ?? [];

    public void Found(Sheet sheet, Header header)
    {
        Header = header;
        Rows = sheet.Rows.FindAll(row => row.Line != header.Line);
    }

    public void Settled(Layout layout) => Settled(layout.Roles.Concat(layout.Slots.SelectMany(slot => slot.Measures)));

    public void Settled(IEnumerable<KeyValuePair<Role, Heading>> roles)
    {
        settled = [];
        foreach ((Role role, Heading column) in roles)
        {
            settled.TryAdd(column.Index, role);
        }
    }

    /// <summary>Where the roles were never settled, it is the one that the heading suggests.</summary>
    public Role? RoleOf(Heading column)
    {
        if (settled is null)
        {
            return column.Role;
        }

        return settled.TryGetValue(column.Index, out Role role) ? role : null;
    }
}
