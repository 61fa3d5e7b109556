using SkiaSharp;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>Sets a document on A4 pages: the look of each kind of block. Lengths are in points.</summary>
internal sealed class PdfWriter
{
    private const float TitleRuleThickness = 1.2f;
    private const float SpaceAfterTitleRule = 10;
    private const float SpaceBeforeHeading = 8;
    private const float SpaceAfterTable = 13;
    private const float SpaceUnderPicture = 2;

    // The room that is asked for before a block is begun. Each has a little to spare.
    private const float RoomForHeading = 34;
    private const float RoomForAnswer = 60;
    private const float RoomUnderPicture = 3;
    private const float RoomUnderTableCaption = 4;

    private static readonly TextStyle TitleStyle = new(19, Bold: true);
    private static readonly TextStyle SubtitleStyle = new(10, Colour: Colours.Muted);
    private static readonly TextStyle HeadingStyle = new(13, Bold: true, Colours.Accent);
    private static readonly TextStyle QuestionStyle = new(9.5f, Bold: true, Colours.Accent);
    private static readonly TextStyle VerdictStyle = new(11.5f, Bold: true);
    private static readonly TextStyle AlertStyle = new(10, Bold: true, Colours.AlertText);
    private static readonly TextStyle CodeStyle = new(9);

    private readonly PageFlow flow;
    private readonly Pen pen;
    private readonly PdfText text;
    private readonly IReadOnlyDictionary<Figure, FigureArt> art;
    private int figureNumber;
    private int tableNumber;

    private PdfWriter(PageFlow flow, Pen pen, IReadOnlyDictionary<Figure, FigureArt> art)
    {
        this.flow = flow;
        this.pen = pen;
        this.art = art;
        text = new PdfText(flow, pen);
    }

    public static byte[] Write(Document document, IReadOnlyDictionary<Figure, FigureArt> art, Pen pen)
    {
        SKDocumentPdfMetadata metadata = SKDocumentPdfMetadata.Default;
        metadata.Title = document.Name;
        metadata.Creator = "VoleFit";

        using var bytes = new MemoryStream();
        using (var pdf = SKDocument.CreatePdf(bytes, metadata))
        {
            var flow = new PageFlow(pdf, pen, footer: document.Name);
            var writer = new PdfWriter(flow, pen, art);
            foreach (Block block in document.Blocks)
            {
                writer.Set(block);
            }

            flow.EndPage();
            pdf.Close();
        }

        return bytes.ToArray();
    }

    private void Set(Block block)
    {
        switch (block)
        {
            case Title title:
                SetTitle(title);
                break;
            case Heading heading:
                HoldHeading(heading);
                break;
            case Answer answer:
                SetAnswer(answer);
                break;
            case Paragraph { Small: true } paragraph:
                text.SetParagraph(paragraph.Text, PdfText.Small, spaceAfter: 3, paragraph.Lead);
                break;
            case Paragraph paragraph:
                text.SetParagraph(paragraph.Text, PdfText.Body, spaceAfter: 6, paragraph.Lead);
                break;
            case Bullet bullet:
                text.SetBullet(bullet.Text);
                break;
            case Alert alert:
                text.SetBox(alert.Text, AlertStyle, Colours.AlertBackground);
                break;
            case Code code:
                text.SetBox(code.Text, CodeStyle, Colours.CodeBackground);
                break;
            case Table table:
                SetTable(table);
                break;
            case Figure figure:
                SetFigure(figure);
                break;
        }
    }

    private void SetTitle(Title title)
    {
        flow.StartFreshPage();
        text.SetParagraph(title.Text, TitleStyle, spaceAfter: 1);
        text.SetParagraph(title.Subtitle, SubtitleStyle, spaceAfter: 5);
        flow.DrawRule(TitleRuleThickness, Colours.Accent);
        flow.Advance(SpaceAfterTitleRule);
    }

    private void HoldHeading(Heading heading)
    {
        if (heading.NewPage)
        {
            flow.StartFreshPage();
        }

        flow.KeepWithNext(RoomForHeading, () => SetHeading(heading));
    }

    private void SetHeading(Heading heading)
    {
        if (!flow.IsPageEmpty)
        {
            flow.Advance(SpaceBeforeHeading);
        }

        text.SetParagraph(heading.Text, HeadingStyle, spaceAfter: 5);
    }

    private void SetAnswer(Answer answer)
    {
        flow.MakeRoom(RoomForAnswer);
        text.SetParagraph(answer.Question, QuestionStyle, spaceAfter: 0);
        text.SetParagraph(answer.Verdict, VerdictStyle, spaceAfter: 1);
        text.SetParagraph(answer.Detail, PdfText.Body, spaceAfter: 9);
    }

    private void SetTable(Table table)
    {
        tableNumber++;
        var layout = new PdfTable(table, pen);
        float captionHeight = text.CaptionHeight(table.Caption);
        flow.MakeRoom(captionHeight + layout.HeaderHeight + layout.OpeningRowsHeight + RoomUnderTableCaption);
        text.SetCaption($"Table {tableNumber}.", table.Caption, spaceAfter: 3);
        layout.Set(flow);
        flow.Advance(SpaceAfterTable);
    }

    private void SetFigure(Figure figure)
    {
        const float scale = PageFlow.Width / FigureArt.Width;
        figureNumber++;
        FigureArt drawn = art[figure];
        float height = drawn.Height * scale;
        flow.MakeRoom(height + RoomUnderPicture + text.CaptionHeight(figure.Caption));

        SKCanvas canvas = flow.Canvas;
        canvas.Save();
        canvas.Translate(PageFlow.Left, flow.Y);
        canvas.Scale(scale);
        canvas.DrawPicture(drawn.Picture);
        canvas.Restore();

        flow.Advance(height + SpaceUnderPicture);
        text.SetCaption($"Figure {figureNumber}.", figure.Caption, spaceAfter: 12);
    }
}
