using System.Globalization;
using System.Security.Cryptography;
using CsvHelper;

namespace VoleFit.Census;

/// <summary>s1, s2, w1 and w2 from a paper, with their standard errors if it gives them.</summary>
internal sealed record CoefficientRow(string? Name, double[] Values, double[]? Errors);

internal sealed record CoefficientTable(string File, string Sha256, IReadOnlyList<CoefficientRow> Rows, IReadOnlyList<string> Notes)
{
    public static IReadOnlyList<string> Names { get; } = ["s1", "s2", "w1", "w2"];

    public static CoefficientTable Read(string path)
    {
        byte[] bytes = TextFile.Bytes(path);
        string file = Words.Printable(Path.GetFileName(path));
        using var parser = new CsvParser(new StringReader(TextFile.Decode(bytes, file)), new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture) { BadDataFound = null });
        string[] header = parser.Read() ? [.. parser.Record!.Select(cell => cell.Trim().ToLowerInvariant())] : [];
        int[] values = [.. Names.Select(name => Array.IndexOf(header, name))];
        int[] errors = [.. Names.Select(name => Array.FindIndex(header, head => head == name + "_se" || head == "se_" + name))];
        if (values.Contains(-1) || (errors.Contains(-1) && errors.Max() >= 0))
        {
            throw new InputException($"{file}, line 1: the header needs the columns s1, s2, w1 and w2, and either all or none of s1_se, s2_se, w1_se and w2_se.");
        }

        List<CoefficientRow> rows = [];
        while (parser.Read())
        {
            double Number(int column) => double.TryParse(parser.Record!.ElementAtOrDefault(column)?.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? value : throw new InputException($"{file}, line {parser.RawRow}, column {header[column]}: this is not a number. Correct it.");
            rows.Add(new(values.Contains(0) || errors.Contains(0) ? $"line {parser.RawRow}" : parser.Record![0], [.. values.Select(Number)], errors[0] < 0 ? null : [.. errors.Select(Number)]));
        }

        return new(Path.GetFileName(path), Convert.ToHexStringLower(SHA256.HashData(bytes)), rows, []);
    }
}
