using System.Globalization;
using VoleFit.Census.Reading;

namespace VoleFit.Census;

/// <summary>s1, s2, w1 and w2 from a paper, with their standard errors if it gives them.</summary>
internal sealed record CoefficientRow(string? Name, double[] Values, double[]? Errors);

/// <summary>A table of published seasonal coefficients, one population a row.</summary>
internal sealed record CoefficientTable(
    string File,
    string Sha256,
    IReadOnlyList<CoefficientRow> Rows,
    IReadOnlyList<string> Notes
)
{
    private const int Absent = -1;
    private const int MostHeadingsScored = 100;

    public Origin Origin { get; init; } = new();

    /// <summary>In the order of a row's values and errors.</summary>
    public static IReadOnlyList<string> Names { get; } = ["s1", "s2", "w1", "w2"];

    public static CoefficientTable Read(InputFile file, ReadingOptions options)
    {
        var account = new Account(file.Name);
        Sheet sheet = Sheet.Read(file, options, account, NamesAmong);
        SheetRow header = sheet.Rows.Count > 0 ? sheet.Rows[sheet.Header(NamesAmong).Index] : new SheetRow(1, []);
        var reader = new Reader(sheet, header, account);
        IEnumerable<SheetRow> body = sheet.Rows.Where(row => row.Line > header.Line && !row[0].StartsWith('#'));
        CoefficientRow[] rows = [.. body.Select(reader.Read)];
        account.ThrowIfProblems();
        return new(file.Name, file.Sha256, rows, [.. account.Notes]) { Origin = file.Origin };
    }

    private static int NamesAmong(string[] cells) =>
        cells.Take(MostHeadingsScored).Select(Tokens.Fold).Intersect(Names).Count();

    /// <summary>Reads the rows below one header.</summary>
    private sealed class Reader
    {
        private readonly Sheet sheet;
        private readonly SheetRow header;
        private readonly Account account;
        private readonly int[] valueColumns;
        private readonly int[] errorColumns;

        public Reader(Sheet sheet, SheetRow header, Account account)
        {
            this.sheet = sheet;
            this.header = header;
            this.account = account;
            string[] headings = Array.ConvertAll(header.Cells, Tokens.Fold);
            valueColumns = [.. Names.Select(name => Array.IndexOf(headings, name))];
            errorColumns = [.. Names.Select(name => ErrorColumn(headings, name))];
            if (valueColumns.Contains(Absent) || (HasErrors && errorColumns.Contains(Absent)))
            {
                throw account.Refusal(
                    "the header lacks a coefficient.",
                    "It needs the columns s1, s2, w1 and w2, and either all or none of s1_se, s2_se, w1_se and w2_se.",
                    header.Line
                );
            }
        }

        private bool HasErrors => errorColumns.Any(column => column != Absent);

        private bool FirstColumnHoldsNumbers => valueColumns.Contains(0) || errorColumns.Contains(0);

        public CoefficientRow Read(SheetRow row)
        {
            string name = FirstColumnHoldsNumbers ? $"line {row.Line}" : row[0];
            double[] values = Numbers(row, valueColumns);
            return new(name, values, HasErrors ? Numbers(row, errorColumns) : null);
        }

        private static int ErrorColumn(string[] headings, string name) =>
            Array.FindIndex(headings, heading => heading == name + "se" || heading == "se" + name);

        private double[] Numbers(SheetRow row, int[] columns) =>
            Array.ConvertAll(columns, column => Number(row, column));

        private double Number(SheetRow row, int column)
        {
            string text = row[column].Replace('−', '-').Replace('–', '-').Replace(',', '.');
            bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
            if (!isNumber || SpillsPastHeader(row))
            {
                const string Cure = "Correct it, and check that the row has as many cells as the header.";
                account.Problem(
                    row.Line,
                    column,
                    header[column],
                    row[column],
                    new("is not a number in its place.", Cure)
                );
            }

            return value;
        }

        /// <summary>In a text file, a decimal comma splits a number in two and shifts the cells after it.</summary>
        private bool SpillsPastHeader(SheetRow row) =>
            sheet.Delimiter is not null && row.Cells.Length > header.Cells.Length && row.Cells[^1].Length > 0;
    }
}
