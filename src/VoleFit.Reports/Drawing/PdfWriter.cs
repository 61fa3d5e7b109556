using SkiaSharp;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>Binds a document's pages into a PDF, with footers, page numbers in the contents, and bookmarks.</summary>
internal static class PdfWriter
{
    private const float FooterBaseline = PageFlow.PageHeight - 28;
    private const float PageNumberWidth = 40;

    /// <summary>When two pages share what they hold, the first may fill this much more than half of it.</summary>
    private const float Slack = 0.08f;

    private static readonly TextStyle FooterStyle = new(7.5f, Colour: Colours.Muted);

    public static byte[] Write(Document document, IReadOnlyDictionary<Figure, FigureArt> art, Pen pen)
    {
        using var plain = new PdfPages(document, art, pen, shortPage: null);
        if (plain.Pages is not [_, .., var before, { Fill: < PageFlow.LeastFill } last])
        {
            return Bind(document, plain, pen);
        }

        float share = Math.Max(PageFlow.LeastFill, (before.Fill + last.Fill) / 2) + Slack;
        using var balanced = new PdfPages(document, art, pen, new(plain.Pages.Count - 1, share));
        return Bind(document, EmptiestEnding(balanced) > EmptiestEnding(plain) ? balanced : plain, pen);
    }

    private static float EmptiestEnding(PdfPages set) => set.Pages.TakeLast(2).Min(page => page.Fill);

    private static byte[] Bind(Document document, PdfPages set, Pen pen)
    {
        SKDocumentPdfMetadata metadata = SKDocumentPdfMetadata.Default;
        metadata.Title = document.Name;
        metadata.Creator = "VoleFit";
        string footer = pen.Shorten(document.Name, FooterStyle, PageFlow.Width - PageNumberWidth);

        using var bytes = new MemoryStream();
        using (var pdf = SKDocument.CreatePdf(bytes, metadata))
        {
            foreach ((int index, PageFlow.Page page) in set.Pages.Index())
            {
                int number = index + 1;
                SKCanvas canvas = pdf.BeginPage(PageFlow.PageWidth, PageFlow.PageHeight);
                canvas.DrawPicture(page.Picture);
                set.Contents.Finish(canvas, number);
                pen.Draw(canvas, footer, PageFlow.Left, FooterBaseline, FooterStyle);
                pen.DrawEndingAt(canvas, $"{number}", PageFlow.Left + PageFlow.Width, FooterBaseline, FooterStyle);
                pdf.EndPage();
            }

            pdf.Close();
        }

        return PdfBookmarks.Add(bytes.ToArray(), [.. document.Outline]);
    }
}
