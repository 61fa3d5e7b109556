namespace VoleFit.Census.Reading;

/// <summary>A row's trimmed cells, and the line of the file on which it starts.</summary>
internal readonly record struct SheetRow(int Line, string[] Cells)
{
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>The rows of a text file or a workbook that hold anything. A workbook has no <c>Delimiter</c>.</summary>
internal sealed record Sheet(List<SheetRow> Rows, string? Delimiter)
{
    public const int HeaderWithin = 100;

    /// <summary><paramref name="score"/> says how much a row looks like the header, which chooses among delimiters and among a workbook's sheets.</summary>
    public static Sheet Read(InputFile file, ReadingOptions options, Account account, Func<string[], int> score)
    {
        account.IsWorkbook = file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];
        return account.IsWorkbook ? Workbook.Read(file.Bytes, options.Sheet, account, score)
            : options.Sheet is not null
                ? throw account.Refusal(
                    "--sheet chooses from a workbook, and this is a text file. Leave the option out."
                )
            : DelimitedText.Read(Encodings.Decode(file.Bytes, options.Encoding, account), account, score);
    }

    public static string Trim(string cell) =>
        cell.Length > 0 && (Blank(cell[0]) || Blank(cell[^1])) ? cell.Trim().Trim('\u200B', '\uFEFF').Trim() : cell;

    /// <summary>The first of the rows that look most like a header.</summary>
    public (int Index, int Score) Header(Func<string[], int> score) =>
        Rows.Take(HeaderWithin).Select((row, i) => (i, score(row.Cells))).DefaultIfEmpty().MaxBy(row => row.Item2);

    private static bool Blank(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF';
}
