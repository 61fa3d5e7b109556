using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace VoleFit.Tests;

internal static class Workbooks
{
    /// <summary>Writes a workbook with a sheet of text cells for each name and its lines of CSV.</summary>
    public static string Write(string path, params (string Name, IEnumerable<string> Lines)[] sheets)
    {
        using var document = SpreadsheetDocument.Create(path, SpreadsheetDocumentType.Workbook);
        var book = document.AddWorkbookPart();
        book.Workbook = new Workbook();
        var contents = book.Workbook.AppendChild(new Sheets());
        foreach (var (name, lines) in sheets)
        {
            var part = book.AddNewPart<WorksheetPart>();
            part.Worksheet = new Worksheet();
            part.Worksheet.AppendChild(new SheetData(lines.Select(RowOf)));
            var number = (uint)contents.ChildElements.Count + 1;
            contents.AppendChild(
                new Sheet
                {
                    Id = book.GetIdOfPart(part),
                    SheetId = number,
                    Name = name,
                }
            );
        }

        return path;
    }

    private static Row RowOf(string line) => new(line.Split(',').Select(CellOf));

    private static Cell CellOf(string text) => new() { DataType = CellValues.String, CellValue = new(text) };
}
