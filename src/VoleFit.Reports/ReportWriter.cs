using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports;

/// <summary>Turns a stored result into report.pdf, report.html and figures/*.png. It needs nothing but the result.</summary>
internal static class ReportWriter
{
    public const string PdfName = "report.pdf", HtmlName = "report.html";

    // ScottPlot shares its fonts between plots, so only one report is drawn at a time.
    private static readonly Lock Drawing = new();

    public static Document Compose(StoredResult result)
    {
        try
        {
            return new($"VoleFit {result.Volefit} · {FitReport.Source(result)}", [.. result.Command switch
            {
                "fit" => FitReport.Blocks(result),
                "test" => TestReport.Blocks(result),
                "criteria" => CriteriaReport.Blocks(result),
                "power" => PowerReport.Blocks(result),
                "inspect" => InspectReport.Blocks(result),
                "sweep" => SweepReport.Blocks(result),
                "replicate" => ReplicationReport.Blocks(result),
                "compare" => CompareReport.Blocks(result),
                "simulate" when result.Results[0].Checks is not null => SimulationReport.Checked(result),
                "simulate" => SimulationReport.Blocks(result),
                _ => throw new InputException($"This VoleFit has no report for the command {Words.Quote(result.Command)}. Install the version that wrote the result, or a later one."),
            }]);
        }
        catch (Exception error) when (error is NullReferenceException or KeyNotFoundException or ArgumentException)
        {
            throw new InputException($"{ResultJson.FileName} lacks parts that its report needs. If it was edited, run the analysis again.");
        }
    }

    /// <summary>Page one's verdicts, for a terminal.</summary>
    public static string Digest(StoredResult result) => string.Join('\n', Compose(result).Blocks.Select(block => block switch
    {
        Title title => Words.Printable(title.Subtitle),
        Answer answer => Words.Printable($"  {answer.Question} {answer.Verdict}"),
        Paragraph { InTerminal: true } paragraph => Words.Printable("  " + paragraph.Text),
        Table { InTerminal: true } table => Columns(table),
        _ => null,
    }).OfType<string>());

    private static string Columns(Table table)
    {
        string[][] rows = [.. table.Rows.Prepend(table.Header).Select(row => Array.ConvertAll(row, Words.Printable))];
        int[] widths = [.. table.Header.Select((_, j) => rows.Max(row => row[j].Length))];
        return string.Concat(rows.Select(row => "\n  " + string.Join("  ", row.Select((cell, j) => j < table.TextColumns ? cell.PadRight(widths[j]) : cell.PadLeft(widths[j]))).TrimEnd())) + "\n";
    }

    /// <summary>A census alone, as a PNG.</summary>
    public static byte[] Preview(CensusSummary census)
    {
        using Lock.Scope turn = Drawing.EnterScope();
        using var pen = new Pen();
        using FigureArt art = FigureArt.Draw(Figures.AbundanceFigures.Overview(census), pen);
        return art.Png();
    }

    /// <summary>Returns any warnings about the drawing.</summary>
    public static IReadOnlyList<string> Write(StoredResult result, string folder, Work work)
    {
        using Lock.Scope turn = Drawing.EnterScope();
        Document document = Compose(result);
        Figure[] figures = [.. document.Blocks.OfType<Figure>()];
        using var pen = new Pen();
        Dictionary<Figure, FigureArt> art = [];
        try
        {
            foreach (Figure figure in figures)
            {
                work.Cancellation.ThrowIfCancellationRequested();
                work.Report("drawing", art.Count / (double)figures.Length);
                art[figure] = FigureArt.Draw(figure, pen);
            }

            Directory.CreateDirectory(Path.Combine(folder, "figures"));
            byte[][] files = work.Map(figures.Length + 1, i => i == 0 ? PdfWriter.Write(document, art, pen) : art[figures[i - 1]].Png());
            foreach ((int i, byte[] bytes) in files.Index())
            {
                File.WriteAllBytes(i == 0 ? Path.Combine(folder, PdfName) : Path.Combine(folder, "figures", figures[i - 1].Name + ".png"), bytes);
            }

            File.WriteAllText(Path.Combine(folder, HtmlName), HtmlWriter.Write(document, figures.Zip(files.Skip(1)).ToDictionary()));
        }
        finally
        {
            art.Values.ToList().ForEach(drawn => drawn.Dispose());
        }

        return pen.Missing.Count == 0 ? [] :
            [$"No installed font has {Words.List(pen.Missing.Select(char.ConvertFromUtf32), 6)}, so the report shows their codes. Install a font that has them, and run volefit report on the folder."];
    }
}
