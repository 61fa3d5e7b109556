using VoleFit.Census;
using VoleFit.Census.Reading;

namespace VoleFit.Cli.Serve;

internal sealed record SheetReply(string Id, string Name);

/// <summary>How a sheet is read. One that is refused still has its columns, so that they can be given roles.</summary>
internal sealed record ReadingReply(IReadOnlyList<ColumnReply> Columns)
{
    public const int MostColumns = 200;

    public string? Error { get; init; }

    public IReadOnlyList<ProblemReply> Problems { get; init; } = [];

    /// <summary>As the terminal words them.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <inheritdoc cref="Notes"/>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IEnumerable<PieceReply[]> NotePieces => Notes.Select(PieceReply.AllOf);

    public IEnumerable<PieceReply[]> WarningPieces => Warnings.Select(PieceReply.AllOf);

    public IReadOnlyList<PlotReply> Plots { get; init; } = [];

    /// <summary>Species and groups that have no plot, each with the reason.</summary>
    public IReadOnlyList<string> Unplotted { get; init; } = [];

    /// <summary>The names of the files, in the order in which the grid numbers them.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public required KnownNames Known { get; init; }

    public static ReadingReply Of(SheetReading reading)
    {
        IEnumerable<Heading> named = reading.Catches.Headings.Where(column => column.Text.Length > 0).Take(MostColumns);
        var reply = new ReadingReply([.. named.Select(column => ColumnReply.Of(column, reading.Catches))])
        {
            Files = [.. reading.Traces.Select(trace => trace.Account.File)],
            Known = KnownNames.Of(reading),
        };
        if (reading.Refusal is { } refusal)
        {
            return reply with { Error = refusal.Message, Problems = ProblemReply.AllOf(refusal) };
        }

        CensusTable census = reading.Chosen ?? throw Uploads.Gone();
        (PlotReply[] plots, string[] unplotted) = PlotReply.AllOf(census);
        return reply with { Notes = census.Notes, Warnings = census.Warnings, Plots = plots, Unplotted = unplotted };
    }
}

/// <summary>A heading of the user's sheet, and the role that the reader gives its column, if any.</summary>
internal sealed record ColumnReply(string Name, string? Role)
{
    public static ColumnReply Of(Heading column, SheetTrace sheet) => new(column.Text, WordFor(sheet.RoleOf(column)));

    /// <summary>The route has always given these two roles by other words.</summary>
    private static string? WordFor(Role? role) =>
        role switch
        {
            Census.Reading.Role.Session => "when",
            Census.Reading.Role.Abundance => "amount",
            _ => role?.Word(),
        };
}

/// <summary>What the page's menus offer. Spare columns are those, in any of the files, that have no role.</summary>
internal sealed record KnownNames(
    IReadOnlyList<string> Sheets,
    IReadOnlyList<string> Sites,
    IReadOnlyList<string> Species,
    IReadOnlyList<int> Years,
    IReadOnlyList<string> SpareColumns
)
{
    public static KnownNames Of(SheetReading reading)
    {
        IReadOnlyList<CensusRow> rows = reading.Whole?.Rows ?? [];
        string[] Sorted(IEnumerable<string?> names) =>
            [.. names.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        IEnumerable<string> SpareIn(SheetTrace sheet) =>
            sheet.Headings.Where(column => sheet.RoleOf(column) is null or Role.Group).Select(column => column.Text);

        return new(
            reading.Catches.Account.SheetNames,
            Sorted(rows.Select(row => row.Site)),
            Sorted(rows.Select(row => row.Species)),
            [.. rows.Select(row => row.Year).Distinct().Order()],
            [.. reading.Traces.SelectMany(SpareIn).Where(name => name.Length > 0).Distinct()]
        );
    }
}
