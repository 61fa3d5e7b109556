using System.Diagnostics;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Exports;
using VoleFit.Reports.Figures;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports;

/// <summary>Turns a result into its report, figures and tables. It needs nothing but the result.</summary>
internal static class ReportWriter
{
    private const int MostCharactersListed = 6;

    private static readonly FigureFormat PreviewFormat = new(WidthMm: 105, Dpi: 200);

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
        return new Document($"VoleFit {result.Run.Version} · {subject}", [.. blocks]).WithContents();
    }

    /// <summary>Page one's verdicts, for a terminal.</summary>
    public static string Digest(CommandResult result) => TerminalDigest.Of(Compose(result));

    /// <summary>A census alone, as a PNG.</summary>
    public static byte[] Preview(CensusSummary census) =>
        Draw(AbundanceFigures.Overview(census), PreviewFormat, art => FigureFiles.Png(art, PreviewFormat.Dpi));

    /// <summary>One figure at any width, in one kind of file.</summary>
    public static byte[] Draw(Figure figure, FigureFormat format, Func<FigureArt, byte[]> toFile)
    {
        using Lock.Scope turn = Drawing.EnterScope();
        using var pen = new Pen();
        using FigureArt art = FigureArt.Draw(figure, pen, format.Width);
        return toFile(art);
    }

    /// <summary>Returns any warnings about the drawing.</summary>
    public static IReadOnlyList<string> Write(
        CommandResult result,
        string folder,
        Work work,
        FigureFormat? format = null
    )
    {
        using Lock.Scope turn = Drawing.EnterScope();
        using var pen = new Pen();
        using var files = new ReportFiles(Compose(result), format ?? FigureFormat.Usual, pen);
        files.DrawFigures(work);
        files.Write(folder, result.Run.Version, work);
        return pen.Missing.Count == 0 ? [] : [FontWarning(pen.Missing)];
    }

    private static string FontWarning(IEnumerable<int> missing)
    {
        string characters = Words.List(missing.Select(char.ConvertFromUtf32), MostCharactersListed);
        return $"No installed font has {characters}, so the report shows their codes. "
            + "Install a font that has them, and run volefit report on the folder.";
    }
}
