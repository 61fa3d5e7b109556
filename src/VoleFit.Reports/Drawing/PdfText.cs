namespace VoleFit.Reports.Drawing;

/// <summary>Sets running text down the pages: paragraphs, bullets, captions and tinted boxes.</summary>
internal sealed class PdfText(PageFlow flow, Pen pen)
{
    /// <summary>A paragraph starts on a page only if this many of its lines fit there.</summary>
    private const int OpeningLines = 3;

    private const float BulletIndent = 2;
    private const float BulletTextInset = 12;

    /// <summary>About the width of "Figure 10." and a space.</summary>
    private const float CaptionLeadWidth = 48;

    private const float BoxSidePadding = 8;
    private const float BoxTopPadding = 6;
    private const float SpaceAfterBox = 9;

    /// <summary>A box is never split, so a text that is too long for a page goes into several.</summary>
    private const int MostLinesInBox = 45;

    public static TextStyle Body { get; } = new(9.5f);

    public static TextStyle Small { get; } = new(8.3f, Colour: Colours.SmallText);

    /// <summary>The lead is set in bold before the text, and the inset moves every line to the right.</summary>
    public void SetParagraph(string text, TextStyle style, float spaceAfter, string lead = "", float inset = 0)
    {
        TextStyle leadStyle = style with { Bold = true };
        float left = PageFlow.Left + inset;
        float indent = lead.Length > 0 ? pen.Width(lead + " ", leadStyle) : 0;
        List<string> lines = pen.Wrap(text, style, PageFlow.Width - inset, indent);
        flow.MakeRoom(Math.Min(lines.Count, OpeningLines) * style.Leading);
        pen.Draw(flow.Canvas, lead, left, flow.Y + style.Size, leadStyle);
        foreach (string line in lines)
        {
            flow.MakeRoom(style.Leading);
            pen.Draw(flow.Canvas, line, left + indent, flow.Y + style.Size, style);
            flow.Advance(style.Leading);
            indent = 0;
        }

        flow.Advance(spaceAfter);
    }

    public void SetBullet(string text)
    {
        flow.MakeRoom(2 * Body.Leading);
        pen.Draw(flow.Canvas, "•", PageFlow.Left + BulletIndent, flow.Y + Body.Size, Body);
        SetParagraph(text, Body, spaceAfter: 3, inset: BulletTextInset);
    }

    public float CaptionHeight(string caption) =>
        pen.Wrap(caption, Small, PageFlow.Width, CaptionLeadWidth).Count * Small.Leading;

    public void SetCaption(string lead, string caption, float spaceAfter) =>
        SetParagraph(caption, Small, spaceAfter, lead);

    public void SetBox(string text, TextStyle style, uint background)
    {
        List<string> allLines = pen.Wrap(text, style, PageFlow.Width - (2 * BoxSidePadding));
        foreach (string[] lines in allLines.Chunk(MostLinesInBox))
        {
            float height = (lines.Length * style.Leading) + (2 * BoxTopPadding);
            flow.MakeRoom(height);
            pen.Fill(flow.Canvas, PageFlow.Left, flow.Y, PageFlow.Width, height, background);
            float firstBaseline = flow.Y + BoxTopPadding + style.Size;
            foreach ((int index, string line) in lines.Index())
            {
                float baseline = firstBaseline + (index * style.Leading);
                pen.Draw(flow.Canvas, line, PageFlow.Left + BoxSidePadding, baseline, style);
            }

            flow.Advance(height + SpaceAfterBox);
        }
    }
}
