using System.Globalization;
using System.Text;
using VoleFit.Census;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Exports;

/// <summary>A table of the report as a CSV file, with the cells that the report shows.</summary>
internal static class TableFile
{
    public static byte[] Of(Table table)
    {
        var csv = new CsvText(table.Header);
        foreach (string[] row in table.Rows)
        {
            csv.Row([.. row.Select((cell, column) => table.HoldsNumbers(column) ? AsNumber(cell) : cell)]);
        }

        // Without the mark, Excel takes UTF-8 for the local encoding.
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(csv.ToString())];
    }

    /// <summary>A spreadsheet knows no true minus sign. A cell with more than one number stays text.</summary>
    private static object? AsNumber(string cell)
    {
        string plain = cell.Replace('−', '-');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : cell;
    }
}
