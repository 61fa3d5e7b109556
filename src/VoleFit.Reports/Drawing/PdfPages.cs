using SkiaSharp;
using VoleFit.Reports.Documents;

namespace VoleFit.Reports.Drawing;

/// <summary>Sets a document on A4 pages: the look of each kind of block. Lengths are in points.</summary>
internal sealed class PdfPages : IDisposable
{
    private const float TitleRuleThickness = 1.2f;
    private const float SpaceBeforeTitle = 24;
    private const float SpaceAfterTitleRule = 10;
    private const float SpaceBeforeHeading = 8;
    private const float SpaceAfterGlance = 9;
    private const float SpaceAfterTable = 13;
    private const float SpaceUnderPicture = 2;

    // The room that is asked for before a block is begun. Each has a little to spare.
    private const float RoomForHeading = 34;
    private const float RoomForAnswer = 60;
    private const float RoomForGlance = 42;
    private const float RoomUnderPicture = 3;
    private const float RoomUnderTableCaption = 4;

    /// <summary>A figure shrinks to this share of its size to stay on a page that is well filled.</summary>
    private const float LeastShrunk = 0.9f;

    private static readonly TextStyle TitleStyle = new(19, Bold: true);
    private static readonly TextStyle SubtitleStyle = new(10, Colour: Colours.Muted);
    private static readonly TextStyle HeadingStyle = new(13, Bold: true, Colours.Accent);
    private static readonly TextStyle QuestionStyle = new(9.5f, Bold: true, Colours.Accent);
    private static readonly TextStyle VerdictStyle = new(11, Bold: true);
    private static readonly TextStyle AlertStyle = new(10, Bold: true, Colours.AlertText);
    private static readonly TextStyle CodeStyle = new(9);

    private readonly Document document;
    private readonly PageFlow flow;
    private readonly Pen pen;
    private readonly PdfText text;
    private readonly IReadOnlyDictionary<Figure, FigureArt> art;
    private int figureNumber;
    private int tableNumber;

    public PdfPages(Document document, IReadOnlyDictionary<Figure, FigureArt> art, Pen pen, ShortPage? shortPage)
    {
        this.document = document;
        this.pen = pen;
        this.art = art;
        flow = new(pen, shortPage);
        text = new(flow, pen);
        Contents = new(flow, pen);
        foreach ((int place, Block block) in document.Blocks.Index())
        {
            Set(block, place);
        }

        flow.MakeRoom(0);
        flow.EndPage();
    }

    public List<PageFlow.Page> Pages => flow.Pages;

    public PdfContents Contents { get; }

    public void Dispose() => flow.Dispose();

    private void Set(Block block, int place)
    {
        switch (block)
        {
            case Title title:
                SetTitle(title, place);
                break;
            case Heading heading:
                HoldHeading(heading, place);
                break;
            case Documents.Contents:
                HoldHeading(new(Documents.Contents.Name, NewPage: true), place);
                Contents.Set(document.Listed);
                break;
            case Glance glance:
                SetGlance(glance.Answer);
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
            case Prose prose:
                text.SetParagraph(prose.Text, PdfText.Body, spaceAfter: 6);
                break;
            case Reference reference:
                text.SetParagraph(reference.Text, PdfText.Small, spaceAfter: 3);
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

    private void SetTitle(Title title, int place)
    {
        flow.PreferFreshPage();
        flow.Advance(flow.IsPageEmpty ? 0 : SpaceBeforeTitle);
        Contents.Mark(place);
        text.SetParagraph(title.Text, TitleStyle, spaceAfter: 1);
        text.SetParagraph(title.Subtitle, SubtitleStyle, spaceAfter: 5);
        flow.DrawRule(TitleRuleThickness, Colours.Accent);
        flow.Advance(SpaceAfterTitleRule);
    }

    private void HoldHeading(Heading heading, int place)
    {
        if (heading.NewPage)
        {
            flow.PreferFreshPage();
        }

        flow.KeepWithNext(RoomForHeading, SetHeading);

        void SetHeading()
        {
            flow.Advance(flow.IsPageEmpty ? 0 : SpaceBeforeHeading);
            Contents.Mark(place);
            text.SetParagraph(heading.Text, HeadingStyle, spaceAfter: 5);
        }
    }

    private void SetGlance(Answer answer)
    {
        flow.MakeRoom(RoomForGlance);
        text.SetParagraph(answer.Question, QuestionStyle, spaceAfter: 0);
        text.SetParagraph(answer.Verdict, VerdictStyle, spaceAfter: 0);
        text.SetParagraph(answer.Brief, PdfText.Small, spaceAfter: SpaceAfterGlance);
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
        float rowsHeight = layout.OpeningRowsHeight(mayBeSplit: flow.IsMostlyBlank);
        flow.MakeRoom(captionHeight + layout.HeaderHeight + rowsHeight + RoomUnderTableCaption);
        text.SetCaption($"Table {tableNumber}.", table.Caption, spaceAfter: 3);
        layout.Set(flow);
        flow.Advance(SpaceAfterTable);
    }

    private void SetFigure(Figure figure)
    {
        figureNumber++;
        FigureArt drawn = art[figure];
        float fullScale = PageFlow.Width / drawn.Width;
        float underneath = RoomUnderPicture + text.CaptionHeight(figure.Caption);
        float ShareThatFits() => Math.Min(1, (flow.Room - underneath) / (drawn.Height * fullScale));

        bool staysOnPage = ShareThatFits() >= (flow.IsMostlyBlank ? PageFlow.LeastFill : LeastShrunk);
        flow.MakeRoom(staysOnPage ? 0 : PageFlow.PageHeight);
        float scale = fullScale * Math.Max(ShareThatFits(), 0.1f);

        SKCanvas canvas = flow.Canvas;
        canvas.Save();
        canvas.Translate(PageFlow.Left + ((PageFlow.Width - (scale * drawn.Width)) / 2), flow.Y);
        canvas.Scale(scale);
        canvas.DrawPicture(drawn.Picture);
        canvas.Restore();
        flow.Advance((drawn.Height * scale) + SpaceUnderPicture);
        text.SetCaption($"Figure {figureNumber}.", figure.Caption, spaceAfter: 12);
    }
}
