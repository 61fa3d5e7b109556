using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;

namespace VoleFit.Census.Reading;

/// <summary>Reads one sheet of an .xlsx or .xls workbook as text cells.</summary>
internal static class Workbook
{
    public static Sheet Read(byte[] bytes, string? asked, Account account, Func<string[], int> score)
    {
        try
        {
            if (bytes[0] == 'P')
            {
                Measure(bytes, account);
            }

            System.Text.Encoding legacy = Encodings.Strict(1252);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(
                new MemoryStream(bytes),
                new() { FallbackEncoding = legacy }
            );
            List<(string Name, Sheet Sheet)> sheets = [];
            List<string> names = [];
            do
            {
                names.Add(reader.Name ?? "");
                if (
                    asked is null
                    || names[^1].Trim().Equals(asked.Trim(), StringComparison.OrdinalIgnoreCase)
                    || asked == $"{names.Count}"
                )
                {
                    sheets.Add((names[^1], Rows(reader, account)));
                }
            } while (reader.NextResult());

            int best = sheets.Select(one => one.Sheet.Header(score).Score).DefaultIfEmpty().Max();
            sheets = asked is not null
                ? [.. sheets.OrderBy(one => one.Name != asked).Take(1)]
                :
                [
                    .. sheets
                        .Where(one =>
                            one.Sheet.Header(score).Score >= Math.Min(best, 3)
                            && (best == 0 || one.Sheet.Rows.Count > 2 || one.Sheet.Header(score).Score == best)
                        )
                        .Take(best > 0 ? 100 : 1),
                ];
            if (sheets is not [var (name, sheet)])
            {
                throw account.Refusal(
                    asked is not null
                        ? $"there is no sheet {Words.Quote(asked)}. {Words.Suggest(asked, names)}"
                        : $"the sheets {Words.List(sheets.Select(one => Words.Quote(one.Name)))} could each be the census. Choose one with --sheet."
                );
            }

            account.Note(
                $"Read from the sheet {Words.Quote(name)}."
                    + (
                        names.Count > 1
                            ? $" Not read: {Words.List(names.Where(other => other != name).Select(Words.Quote))}."
                            : ""
                    )
            );
            return sheet;
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // The library reports a damaged workbook by many kinds of exception.
            throw account.Refusal(
                "the workbook cannot be read. It may be damaged, locked with a password, or not from Excel. Open it, and save the sheet as .xlsx or CSV."
            );
        }
    }

    /// <summary>Counts bytes and rows without parsing them, so that a workbook past a limit is refused at once.</summary>
    private static void Measure(byte[] bytes, Account account)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
        {
            throw Limits.Passed(
                account.File,
                $"{Limits.UnpackedBytes >> 20} MB for an unpacked workbook",
                "Save the census's sheet as CSV."
            );
        }

        var buffer = new byte[1 << 20];
        foreach (
            ZipArchiveEntry entry in archive.Entries.Where(entry =>
                entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            using Stream stream = entry.Open();
            int errors = 0;
            for (
                int read, rows = 0;
                (read = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;

            )
            {
                Limits.Check(account.File, rows += buffer.AsSpan(0, read).Count("<row"u8), 1);
                errors += buffer.AsSpan(0, read).Count(" t=\"e\""u8);
            }

            // The library gives an error cell as a blank.
            if (errors > 0)
            {
                account.Warnings.Add(
                    $"The workbook has {Words.Count(errors, "cell")} with an error such as #DIV/0! or #N/A, which is read as blank. Check that no census is among them."
                );
            }
        }
    }

    private static Sheet Rows(IExcelDataReader reader, Account account)
    {
        List<SheetRow> rows = [];
        Limits.Check(account.File, reader.RowCount, 1);
        for (int line = 1; reader.Read(); line++)
        {
            int width = reader.FieldCount;
            while (width > 0 && reader.GetValue(width - 1) is null)
            {
                width--;
            }

            Limits.Check($"{account.File}, line {line}", rows.Count + 1, width);
            string[] cells = [.. Enumerable.Range(0, width).Select(i => Text(reader, i))];
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                rows.Add(
                    Array.Exists(cells, cell => cell.Length > Limits.FieldLength)
                        ? throw Limits.Passed(
                            $"{account.File}, line {line}",
                            $"{Words.Count(Limits.FieldLength, "character")} in a cell"
                        )
                        : new(line, cells)
                );
            }
        }

        return new(rows, null);
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            DateTime date => date.ToString(
                reader.GetNumberFormatString(column) is { } format
                && format.Contains('y', StringComparison.OrdinalIgnoreCase)
                && !format.Contains('d', StringComparison.OrdinalIgnoreCase)
                && date.Day == 1
                    ? "yyyy-MM"
                    : "yyyy-MM-dd",
                CultureInfo.InvariantCulture
            ),
            double number
                when number % 1 == 0
                    && reader.GetNumberFormatString(column) is { Length: > 1 } zeros
                    && zeros.All(c => c == '0') => number.ToString(zeros, CultureInfo.InvariantCulture),

            // A fourth decimal keeps a true 1.234 from being taken for 1,234.
            double number => number.ToString("G15", CultureInfo.InvariantCulture) is var text
            && NumberColumn.IsAmbiguous(text)
                ? text + "0"
                : text,
            var other => Sheet.Trim(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };
}
