using System.Text;
using ExcelDataReader;
using VoleFit.Problems;
using VoleFit.Requests;

namespace VoleFit.Census.Reading;

/// <summary>Finds the sheet of an .xlsx or .xls workbook that holds the census.</summary>
internal static class Workbook
{
    /// <summary>A header with one role and a run of years has this score.</summary>
    private const int ScoreOfCensus = 3;

    public static bool IsOne(byte[] bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Sheet Read(byte[] bytes, string? asked, Account account, HeaderScore score)
    {
        try
        {
            using XlsxParts? parts = IsZip(bytes) ? new XlsxParts(bytes, account) : null;
            List<string> names = [];
            List<Worksheet> sheets = ReadSheets(bytes, parts, asked, names, account);
            account.SheetNames = names;
            Worksheet chosen = asked is null ? Likeliest(sheets, score, account) : Named(sheets, asked, names, account);

            string[] others = [.. names.Where(name => name != chosen.Name).Select(Words.Quote)];
            string notRead = others.Length > 0 ? $" Not read: {Words.List(others)}." : "";
            account.Note($"Read from the sheet {Words.Quote(chosen.Name)}.{notRead}");
            chosen.Tell(account);
            return chosen.Sheet;
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // The library reports a damaged workbook by many kinds of exception.
            throw account.Refusal(
                "the workbook cannot be read. It may be damaged, locked with a password, or not from Excel.",
                "Open it, and save the sheet as .xlsx or CSV."
            );
        }
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>
    /// All of them, or those that answer to the name or number that was asked for. Every name is listed.
    /// </summary>
    private static List<Worksheet> ReadSheets(
        byte[] bytes,
        XlsxParts? parts,
        string? asked,
        List<string> names,
        Account account
    )
    {
        // The configuration's constructor asks for a code page, and .NET has none until they are registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var configuration = new ExcelReaderConfiguration
        {
            FallbackEncoding = Encodings.Strict(Encodings.WesternEuropean),
        };
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), configuration);
        List<Worksheet> sheets = [];
        do
        {
            string name = reader.Name ?? "";
            names.Add(name);
            bool hasName = name.Trim().Equals(asked?.Trim(), StringComparison.OrdinalIgnoreCase);
            if (asked is null || hasName || asked == $"{names.Count}")
            {
                sheets.Add(new(reader, parts, account));
            }
        } while (reader.NextResult());
        return sheets;
    }

    private static Worksheet Named(List<Worksheet> sheets, string asked, List<string> names, Account account) =>
        sheets.OrderBy(sheet => sheet.Name != asked).FirstOrDefault()
        ?? throw account.Refusal($"there is no sheet {Words.Quote(asked)}.", Words.Suggest(asked, names));

    /// <summary>A hidden sheet is the census only if no visible one holds anything.</summary>
    private static Worksheet Likeliest(List<Worksheet> all, HeaderScore score, Account account)
    {
        List<Worksheet> visible = all.FindAll(sheet => !sheet.IsHidden && sheet.Sheet.Rows.Count > 0);
        List<Worksheet> sheets = visible.Count > 0 ? visible : all;
        int best = sheets.Max(sheet => sheet.Sheet.Header(score).Score);
        if (best == 0)
        {
            return sheets[0];
        }

        bool CouldBeCensus(Worksheet sheet)
        {
            int own = sheet.Sheet.Header(score).Score;
            return own == best || (own >= ScoreOfCensus && sheet.Sheet.Rows.Count > 2);
        }

        List<Worksheet> possible = sheets.FindAll(CouldBeCensus);
        if (possible.Count > 1)
        {
            throw account.Refusal(
                $"the sheets {Words.List(possible.Select(sheet => Words.Quote(sheet.Name)))} could each be the census.",
                $"Choose {Phrase.Either(possible.Select(Phrase (sheet) => $"{Option.Sheet.With(sheet.Name)}"))}."
            );
        }

        return possible[0];
    }
}
