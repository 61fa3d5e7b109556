using VoleFit.Census.Reading;

namespace VoleFit.Cli.Serve;

/// <summary>Which page of which file to show.</summary>
/// <param name="Census">As for any reading.</param>
/// <param name="File">Its place in <see cref="ReadingReply.Files"/>. By default, the first that has a fault.</param>
/// <param name="Start">How many rows come before the page. By default, it is the page of the first fault.</param>
/// <param name="OnlyMarked">Only the rows that are faulty or left out.</param>
internal sealed record GridRequest(PageRequest? Census, int? File, int? Start, bool OnlyMarked);

/// <summary>A page of a sheet, as it was read.</summary>
internal sealed record GridReply(
    int File,
    int Start,
    int Total,
    IReadOnlyList<GridColumn> Columns,
    IReadOnlyList<GridRow> Rows
)
{
    private const int LongestCell = 200;

    public int PageSize { get; } = RowsOnPage;

    public required int Faulty { get; init; }

    public required int LeftOut { get; init; }

    private static int RowsOnPage => 100;

    public static GridReply Of(SheetReading reading, GridRequest request)
    {
        // A file that is read may still have had problems that were turned into a warning.
        bool HasFaults(SheetTrace one) => reading.Refusal is not null && one.Account.FaultyPlaces.Any();
        int firstFaulty = reading.Traces.ToList().FindIndex(HasFaults);
        int file = Math.Clamp(request.File ?? firstFaulty, 0, reading.Traces.Count - 1);
        SheetTrace sheet = reading.Traces[file];
        ILookup<int, FaultyPlace> faults = (HasFaults(sheet) ? sheet.Account.FaultyPlaces : []).ToLookup(one =>
            one.Line
        );
        ILookup<int, Omission> leftOut = sheet.Account.LeftOut.ToLookup(row => row.Line, row => row.Why);

        bool IsFaulty(SheetRow row) => faults.Contains(row.Line);
        bool IsLeftOut(SheetRow row) => leftOut.Contains(row.Line);
        List<SheetRow> listed = [.. sheet.Rows.Where(row => !request.OnlyMarked || IsFaulty(row) || IsLeftOut(row))];
        int wanted = Math.Clamp(request.Start ?? listed.FindIndex(IsFaulty), 0, Math.Max(0, listed.Count - 1));
        int start = wanted - (wanted % RowsOnPage);
        GridRow[] rows =
        [
            .. listed.Skip(start).Take(RowsOnPage).Select(row => RowOf(row, faults[row.Line], leftOut[row.Line])),
        ];
        return new(file, start, listed.Count, ColumnsOf(sheet, rows), rows)
        {
            Faulty = sheet.Rows.Count(IsFaulty),
            LeftOut = sheet.Rows.Count(IsLeftOut),
        };
    }

    private static GridRow RowOf(SheetRow row, IEnumerable<FaultyPlace> faults, IEnumerable<Omission> omissions)
    {
        static string Shortened(string cell) => cell.Length > LongestCell ? $"{cell[..LongestCell]}…" : cell;
        static GridFault Worded(FaultyPlace fault) => new(fault.Column, fault.What.In(FormWords.Spell));
        string[] cells = [.. row.Cells.Take(ReadingReply.MostColumns).Select(Shortened)];
        return new(row.Line, cells, omissions.FirstOrDefault()?.Reason, [.. faults.Select(Worded)]);
    }

    /// <summary>Cells beyond the header get columns with no name.</summary>
    private static GridColumn[] ColumnsOf(SheetTrace sheet, GridRow[] rows)
    {
        CoordinateColumns? coordinates = sheet.Header is { } header ? CoordinateColumns.In(header) : null;
        GridColumn ColumnOf(Heading column)
        {
            bool placesSites = column == coordinates?.East || column == coordinates?.North;
            string? otherUse = placesSites ? "coordinate" : null;
            return new(column.Text, sheet.RoleOf(column) is { } role ? FormWords.Of(role) : otherUse);
        }

        GridColumn[] named = [.. sheet.Headings.Take(ReadingReply.MostColumns).Select(ColumnOf)];
        int widest = rows.Select(row => Array.FindLastIndex(row.Cells, cell => cell.Length > 0) + 1)
            .DefaultIfEmpty()
            .Max();
        return [.. named, .. Enumerable.Repeat(new GridColumn("", null), Math.Max(0, widest - named.Length))];
    }
}

/// <summary>Its role is in words, and null if it is not used.</summary>
internal sealed record GridColumn(string Name, string? Role);

/// <summary>If it is left out, the reason is given.</summary>
internal sealed record GridRow(int Line, string[] Cells, string? LeftOut, IReadOnlyList<GridFault> Faults);

/// <summary>With no column, the fault is the whole row's.</summary>
internal sealed record GridFault(int? Column, string Text);
