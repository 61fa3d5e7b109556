using VoleFit.Census.Reading;

namespace VoleFit.Census;

/// <summary>s1, s2, w1 and w2 from a paper, with their standard errors if it gives them.</summary>
internal sealed record CoefficientRow(string? Name, double[] Values, double[]? Errors);

internal sealed record CoefficientTable(string File, string Sha256, IReadOnlyList<CoefficientRow> Rows, IReadOnlyList<string> Notes)
{
    public static IReadOnlyList<string> Names { get; } = ["s1", "s2", "w1", "w2"];

    public static CoefficientTable Read(InputFile file, ReadingOptions options)
    {
        static int Score(string[] cells) => cells.Take(100).Select(Vocabulary.Fold).Intersect(Names).Count();
        var account = new Account(file.Name);
        Sheet sheet = Sheet.Read(file, options, account, Score);
        SheetRow top = sheet.Rows.Count > 0 ? sheet.Rows[sheet.Header(Score).Index] : new(1, []);
        string[] header = Array.ConvertAll(top.Cells, Vocabulary.Fold);
        int[] values = [.. Names.Select(name => Array.IndexOf(header, name))], errors = [.. Names.Select(name => Array.FindIndex(header, head => head == name + "se" || head == "se" + name))];
        if (values.Contains(-1) || (errors.Contains(-1) && errors.Max() >= 0))
        {
            throw account.Refusal("the header needs the columns s1, s2, w1 and w2, and either all or none of s1_se, s2_se, w1_se and w2_se.", top.Line);
        }

        double Number(SheetRow row, int column)
        {
            if (!double.TryParse(row[column].Replace('−', '-').Replace('–', '-').Replace(',', '.'), System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out double value) || (sheet.Delimiter is not null && row.Cells.Length > header.Length && row.Cells[^1].Length > 0))
            {
                account.Problem(row.Line, column, top[column], row[column], "is not a number in its place. Correct it, and check that the row has as many cells as the header.");
            }

            return value;
        }

        CoefficientRow[] rows = [.. sheet.Rows.Where(row => row.Line > top.Line && !row[0].StartsWith('#')).Select(row => new CoefficientRow(
            values.Contains(0) || errors.Contains(0) ? $"line {row.Line}" : row[0], Array.ConvertAll(values, column => Number(row, column)), errors[0] < 0 ? null : Array.ConvertAll(errors, column => Number(row, column))))];
        account.ThrowIfProblems();
        return new(file.Name, file.Sha256, rows, [.. account.Notes]);
    }
}
