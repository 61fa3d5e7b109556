using System.IO.Compression;
using VoleFit.Reports;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Drawing;
using VoleFit.Reports.Exports;
using VoleFit.Results;

namespace VoleFit.Cli.Serve;

/// <summary>A run's folder and report, from which its downloads are made.</summary>
internal sealed class FinishedRun
{
    public const string ZipName = "results.zip";

    private readonly string folder;
    private readonly HashSet<string> written;
    private readonly Dictionary<Figure, string> figureNames;

    public FinishedRun(string folder, Output output)
    {
        this.folder = folder;
        written = [.. Manifest.Listed(folder)];
        Document document = ReportWriter.Compose(output.Result);
        figureNames = FigureNames.Of(document.Blocks.OfType<Figure>());
        Contents = ContentsReply.Of(document, figureNames, output, written);
    }

    public ContentsReply Contents { get; }

    /// <summary>Null unless the run wrote this very file, so that a request can reach no other.</summary>
    public byte[]? Read(string name)
    {
        if (name == ZipName)
        {
            return Zip();
        }

        string path = Path.Combine(folder, name);
        return written.Contains(name) && File.Exists(path) ? File.ReadAllBytes(path) : null;
    }

    /// <summary>A figure's file at another size. Null if the name is not a figure's.</summary>
    public byte[]? Redraw(string name, FigureFormat format)
    {
        string stem = Path.ChangeExtension(name, null);
        Figure? figure = figureNames.Keys.FirstOrDefault(one =>
            $"{ReportFiles.FiguresFolder}/{figureNames[one]}" == stem
        );
        Func<FigureArt, byte[]>? toFile = Path.GetExtension(name) switch
        {
            ".png" => art => FigureFiles.Png(art, format.Dpi),
            ".svg" => FigureFiles.Svg,
            ".pdf" => FigureFiles.Pdf,
            _ => null,
        };
        return figure is null || toFile is null ? null : ReportWriter.Draw(figure, format, toFile);
    }

    private byte[] Zip()
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder, zip, CompressionLevel.Fastest, includeBaseDirectory: false);
        return zip.ToArray();
    }
}
