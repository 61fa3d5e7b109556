using System.Text;
using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;

namespace VoleFit.Reports.Exports;

/// <summary>Every file that is made of a document, once its figures are drawn.</summary>
internal sealed class ReportFiles : IDisposable
{
    public const string Pdf = "report.pdf";
    public const string Html = "report.html";
    public const string Word = "report.docx";
    public const string Paragraphs = "paragraphs.txt";
    public const string References = "references.bib";
    public const string FiguresFolder = "figures";
    public const string TablesFolder = "tables";

    private readonly Document document;
    private readonly FigureFormat format;
    private readonly Pen pen;

    /// <summary>At the report's full width.</summary>
    private readonly Dictionary<Figure, FigureArt> inReport = [];

    /// <summary>At the width that the user asked for. It may be the same drawing.</summary>
    private readonly Dictionary<Figure, FigureArt> alone = [];

    public ReportFiles(Document document, FigureFormat format, Pen pen)
    {
        this.document = document;
        this.format = format;
        this.pen = pen;
    }

    /// <summary>Of the pictures in the page and the Word file, which a higher resolution would only make heavy.</summary>
    private FigureFormat OfPictures => FigureFormat.Usual with { Dpi = Math.Min(format.Dpi, FigureFormat.Usual.Dpi) };

    public static string PathOfTable(int number) => $"{TablesFolder}/table-{number}.csv";

    public void DrawFigures(Work work)
    {
        Figure[] figures = [.. document.Blocks.OfType<Figure>()];
        bool isFullWidth = format.WidthMm == FigureFormat.Usual.WidthMm;
        foreach (Figure figure in figures)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            work.Report("drawing", inReport.Count / (double)figures.Length);
            inReport[figure] = FigureArt.Draw(figure, pen);
            alone[figure] = isFullWidth ? inReport[figure] : FigureArt.Draw(figure, pen, format.Width);
        }
    }

    public void Write(string folder, string version, Work work)
    {
        WordFigure WithPng(FigureArt art) => new(art, new(() => FigureFiles.Png(art, OfPictures.Dpi)));
        Dictionary<Figure, WordFigure> pictures = inReport.ToDictionary(one => one.Key, one => WithPng(one.Value));
        Dictionary<Figure, byte[]> Pngs() => pictures.ToDictionary(one => one.Key, one => one.Value.Png.Value);

        // The slowest start first. The page comes last, since it needs every PNG.
        OutputFile[] files =
        [
            new([Word], () => WordWriter.Write(document, pictures)),
            new([Pdf], () => PdfWriter.Write(document, inReport, pen)),
            .. FigureNames.Of(alone.Keys).SelectMany(one => FilesOf(one.Key, one.Value, pictures[one.Key])),
            .. document.Blocks.OfType<Table>().Select(FileOf),
            .. ForPaper(version),
            new([Html], () => Encoding.UTF8.GetBytes(HtmlWriter.Write(document, Pngs()))),
        ];
        Directory.CreateDirectory(Path.Combine(folder, FiguresFolder));
        work.For(files.Length, file => files[file].WriteIn(folder));
    }

    public void Dispose()
    {
        foreach (FigureArt art in inReport.Values.Union(alone.Values))
        {
            art.Dispose();
        }
    }

    private static OutputFile FileOf(Table table, int index) =>
        new([PathOfTable(index + 1)], () => TableFile.Of(table));

    private OutputFile[] FilesOf(Figure figure, string name, WordFigure picture)
    {
        FigureArt art = alone[figure];
        byte[] Png() => format == OfPictures ? picture.Png.Value : FigureFiles.Png(art, format.Dpi);

        // Programs know a PNG by its numbered name.
        string[] pngNames = [.. new[] { name, figure.Name }.Distinct().Select(one => $"{FiguresFolder}/{one}.png")];
        return
        [
            new(pngNames, Png),
            new([$"{FiguresFolder}/{name}.svg"], () => FigureFiles.Svg(art)),
            new([$"{FiguresFolder}/{name}.pdf"], () => FigureFiles.Pdf(art)),
        ];
    }

    private IEnumerable<OutputFile> ForPaper(string version)
    {
        if (document.Blocks.OfType<Prose>().Any())
        {
            IEnumerable<Reference> cited = document.Blocks.OfType<Reference>();
            Dictionary<Figure, string> names = FigureNames.Of(alone.Keys);
            yield return new([Paragraphs], () => Encoding.UTF8.GetBytes(ParagraphsFile.Of(document, names)));
            yield return new([References], () => Encoding.UTF8.GetBytes(Bibliography.Of(cited, version)));
        }
    }

    /// <summary>Bytes that are made when they are written, under one name or more.</summary>
    private sealed record OutputFile(string[] Names, Func<byte[]> Make)
    {
        public void WriteIn(string folder)
        {
            byte[] bytes = Make();
            foreach (FileInfo file in Names.Select(name => new FileInfo(Path.Combine(folder, name))))
            {
                file.Directory?.Create();
                File.WriteAllBytes(file.FullName, bytes);
            }
        }
    }
}
