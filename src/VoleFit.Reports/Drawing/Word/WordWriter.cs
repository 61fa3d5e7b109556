using System.IO.Packaging;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using VoleFit.Reports.Documents;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace VoleFit.Reports.Drawing;

/// <summary>A figure as Word takes it. Its PNG may still be in the making.</summary>
internal sealed record WordFigure(FigureArt Art, Lazy<byte[]> Png);

/// <summary>Sets a document as a Word file, with real headings, tables, captions and subscripts.</summary>
internal sealed class WordWriter
{
    // In twentieths of a point: A4, with 18 mm margins about a full-width figure.
    private const uint PageWidth = 11906;
    private const uint PageHeight = 16838;
    private const int Margin = 1020;

    private readonly W.Body body = new();
    private readonly Document document;
    private readonly MainDocumentPart main;
    private readonly IReadOnlyDictionary<Figure, WordFigure> figures;
    private readonly List<(ImagePart Part, WordFigure Figure)> images = [];
    private int tableNumber;

    private WordWriter(Document document, MainDocumentPart main, IReadOnlyDictionary<Figure, WordFigure> figures)
    {
        this.document = document;
        this.main = main;
        this.figures = figures;
    }

    public static byte[] Write(Document document, IReadOnlyDictionary<Figure, WordFigure> figures)
    {
        using var bytes = new MemoryStream();
        using (var word = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            word.CompressionOption = CompressionOption.SuperFast;
            new WordWriter(document, word.AddMainDocumentPart(), figures).WriteAll();
        }

        return bytes.ToArray();
    }

    private static W.Run[] WithLead(string lead, string text) =>
        lead.Length > 0 ? [WordText.Bold($"{lead} "), WordText.Run(text)] : [WordText.Run(text)];

    private void WriteAll()
    {
        const string FooterId = "footer";
        WordStyles.AddTo(main);
        foreach ((int place, Block block) in document.Blocks.Index())
        {
            Write(block, place);
        }

        W.Paragraph footer = WordText.Paragraph(
            WordStyles.Small,
            WordText.Run($"{document.Name} · "),
            WordText.Field("PAGE", 1)
        );
        main.AddNewPart<FooterPart>(FooterId).Footer = new(footer);
        body.Append(
            new W.SectionProperties(
                new W.FooterReference { Id = FooterId, Type = W.HeaderFooterValues.Default },
                new W.PageSize { Width = PageWidth, Height = PageHeight },
                new W.PageMargin
                {
                    Top = Margin,
                    Bottom = Margin,
                    Left = Margin,
                    Right = Margin,
                    Footer = Margin / 2,
                }
            )
        );
        main.Document = new(body);

        // Last, since other threads are encoding them meanwhile.
        foreach ((ImagePart part, WordFigure figure) in images)
        {
            using var png = new MemoryStream(figure.Png.Value);
            part.FeedData(png);
        }
    }

    private void Write(Block block, int place)
    {
        switch (block)
        {
            case Title { Population: { } population } title:
                AddHeading(WordStyles.Heading(1), population, place, startsPage: true);
                Add(WordStyles.Subtitle, WordText.Run(title.Subtitle));
                break;
            case Title title:
                AddHeading(WordStyles.Title, title.Text, place, startsPage: false);
                Add(WordStyles.Subtitle, WordText.Run(title.Subtitle));
                break;
            case Heading heading:
                AddHeading(WordStyles.Heading(heading.IsOfPopulation ? 2 : 1), heading.Text, place, startsPage: false);
                break;
            case Contents:
                AddContents(place);
                break;
            case Glance glance:
                AddAnswer(glance.Answer, glance.Answer.Brief);
                break;
            case Answer answer:
                AddAnswer(answer, answer.Detail);
                break;
            case Paragraph paragraph:
                Add(paragraph.Small ? WordStyles.Small : WordStyles.Normal, WithLead(paragraph.Lead, paragraph.Text));
                break;
            case Prose prose:
                Add(WordStyles.Normal, [.. Subscripts.Split(prose.Text).Select(WordText.Run)]);
                break;
            case Reference reference:
                Add(WordStyles.Small, WordText.Run(reference.Text));
                break;
            case Bullet bullet:
                Add(WordStyles.Bullet, WordText.Run(bullet.Text));
                break;
            case Alert alert:
                Add(WordStyles.Alert, WordText.Run(alert.Text));
                break;
            case Code code:
                Add(WordStyles.Code, WordText.Run(code.Text));
                break;
            case Table table:
                AddTable(table);
                break;
            case Figure figure:
                AddFigure(figure);
                break;
        }
    }

    private W.Paragraph Add(string style, params OpenXmlElement[] parts) =>
        body.AppendChild(WordText.Paragraph(style, parts));

    private void AddHeading(string style, string text, int place, bool startsPage)
    {
        var start = new W.BookmarkStart { Id = $"{place}", Name = OutlineEntry.AnchorOf(place) };
        W.Paragraph heading = Add(style, start, WordText.Run(text), new W.BookmarkEnd { Id = $"{place}" });
        heading.ParagraphProperties?.PageBreakBefore = startsPage ? new() : null;
    }

    private void AddContents(int place)
    {
        AddHeading(WordStyles.Heading(1), Contents.Name, place, startsPage: true);
        foreach (OutlineEntry entry in document.Listed)
        {
            Add(WordStyles.Listed, new W.Hyperlink(WordText.Run(entry.Text)) { Anchor = entry.Anchor });
        }
    }

    private void AddAnswer(Answer answer, string detail)
    {
        Add(WordStyles.Question, WordText.Run(answer.Question));
        Add(WordStyles.Normal, WithLead(answer.Verdict, detail));
    }

    /// <summary>The number is a field, so Word counts it again wherever it is pasted.</summary>
    private W.Paragraph AddCaption(string kind, int number, string caption) =>
        Add(
            WordStyles.Caption,
            WordText.Run($"{kind} "),
            WordText.Field($"SEQ {kind} \\* ARABIC", number),
            WordText.Run($". {caption}")
        );

    private void AddTable(Table table)
    {
        tableNumber++;
        AddCaption("Table", tableNumber, table.Caption).ParagraphProperties?.KeepNext = new();
        body.Append(WordTable.Of(table, (int)PageWidth - (2 * Margin)));

        // Two tables with nothing between them would be joined.
        Add(WordStyles.Cell);
    }

    private void AddFigure(Figure figure)
    {
        int number = images.Count + 1;
        string id = $"figure{number}";
        images.Add((main.AddImagePart(ImagePartType.Png, id), figures[figure]));
        Add(WordStyles.Picture, new W.Run(WordPicture.Of(figures[figure].Art, id, number)));
        AddCaption("Figure", number, figure.Caption);
    }
}
