using System.Diagnostics;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Figures;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports;

/// <summary>Turns a result into report.pdf, report.html and figures/*.png. It needs nothing but the result.</summary>
internal static class ReportWriter
{
    public const string PdfName = "report.pdf";
    public const string HtmlName = "report.html";

    private const string FiguresFolder = "figures";
    private const int MostCharactersListed = 6;

    // ScottPlot shares its fonts between plots, so only one report is drawn at a time.
    private static readonly Lock Drawing = new();

    public static Document Compose(CommandResult result)
    {
        IEnumerable<Block> blocks = result switch
        {
            FitResult fit => FitReport.Blocks(fit),
            TestResult test => TestReport.Blocks(test),
            CompareResult comparison => CompareReport.Blocks(comparison),
            CriteriaResult criteria => CriteriaReport.Blocks(criteria),
            PowerResult power => PowerReport.Blocks(power),
            InspectResult inspection => InspectReport.Blocks(inspection),
            SimulationResult simulation => SimulationReport.Blocks(simulation),
            FixedCheckResult check => FixedCheckReport.Blocks(check),
            FormulaResult formula => FormulaReport.Blocks(formula),
            SweepResult sweep => SweepReport.Blocks(sweep),
            ReplicationResult replication => ReplicationReport.Blocks(replication),
            _ => throw new UnreachableException(),
        };
        string subject = result switch
        {
            CriteriaResult => Titles.Source(result.Run, CriteriaReport.WithoutFile),
            ReplicationResult => Titles.Source(result.Run, ReplicationReport.WithoutFile),
            _ => Titles.Source(result.Run),
        };
        return new($"VoleFit {result.Run.Version} · {subject}", [.. blocks]);
    }

    /// <summary>Page one's verdicts, for a terminal.</summary>
    public static string Digest(CommandResult result) => TerminalDigest.Of(Compose(result));

    /// <summary>A census alone, as a PNG.</summary>
    public static byte[] Preview(CensusSummary census)
    {
        using Lock.Scope turn = Drawing.EnterScope();
        using var pen = new Pen();
        using FigureArt art = FigureArt.Draw(AbundanceFigures.Overview(census), pen);
        return art.Png();
    }

    /// <summary>Returns any warnings about the drawing.</summary>
    public static IReadOnlyList<string> Write(CommandResult result, string folder, Work work)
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

            WriteFiles(document, art, pen, folder, work);
        }
        finally
        {
            foreach (FigureArt drawn in art.Values)
            {
                drawn.Dispose();
            }
        }

        return pen.Missing.Count == 0 ? [] : [FontWarning(pen.Missing)];
    }

    private static void WriteFiles(
        Document document,
        Dictionary<Figure, FigureArt> art,
        Pen pen,
        string folder,
        Work work
    )
    {
        // The PDF takes the longest, so it starts first, and the PNGs are encoded beside it.
        Figure[] figures = [.. art.Keys];
        byte[] Encode(int job) => job == 0 ? PdfWriter.Write(document, art, pen) : art[figures[job - 1]].Png();
        byte[][] files = work.Map(figures.Length + 1, Encode);
        Dictionary<Figure, byte[]> pngs = figures.Zip(files[1..]).ToDictionary();

        Directory.CreateDirectory(Path.Combine(folder, FiguresFolder));
        File.WriteAllBytes(Path.Combine(folder, PdfName), files[0]);
        foreach ((Figure figure, byte[] png) in pngs)
        {
            File.WriteAllBytes(Path.Combine(folder, FiguresFolder, $"{figure.Name}.png"), png);
        }

        File.WriteAllText(Path.Combine(folder, HtmlName), HtmlWriter.Write(document, pngs));
    }

    private static string FontWarning(IEnumerable<int> missing)
    {
        string characters = Words.List(missing.Select(char.ConvertFromUtf32), MostCharactersListed);
        return $"No installed font has {characters}, so the report shows their codes. "
            + "Install a font that has them, and run volefit report on the folder.";
    }
}
