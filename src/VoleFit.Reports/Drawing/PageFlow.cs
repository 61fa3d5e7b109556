using SkiaSharp;

namespace VoleFit.Reports.Drawing;

/// <summary>
/// The place that has been reached on a run of A4 pages, each with a footer. Lengths are in points, and are measured
/// from the top left corner.
/// </summary>
internal sealed class PageFlow(SKDocument pdf, Pen pen, string footer)
{
    public const float Left = Margin;
    public const float Width = PageWidth - (2 * Margin);

    private const float PageWidth = 595;
    private const float PageHeight = 842;
    private const float Margin = 50;
    private const float Bottom = PageHeight - 52;
    private const float FooterBaseline = PageHeight - 28;
    private const float PageNumberWidth = 40;

    private static readonly TextStyle FooterStyle = new(7.5f, Colour: Colours.Muted);

    private int pageNumber = 1;
    private HeldBack? heldBack;

    public SKCanvas Canvas { get; private set; } = pdf.BeginPage(PageWidth, PageHeight);

    /// <summary>The top of whatever is set next.</summary>
    public float Y { get; private set; } = Margin;

    public bool IsPageEmpty => Y <= Margin;

    public void Advance(float height) => Y += height;

    public bool HasRoomFor(float height) => Y + height + (heldBack?.Height ?? 0) <= Bottom;

    /// <summary>Turns the page if this height does not fit on it, and then sets whatever was held back.</summary>
    public void MakeRoom(float height)
    {
        if (!HasRoomFor(height) && !IsPageEmpty)
        {
            EndPage();
            Canvas = pdf.BeginPage(PageWidth, PageHeight);
            Y = Margin;
            pageNumber++;
        }

        if (heldBack is { } waiting)
        {
            heldBack = null;
            waiting.Set();
        }
    }

    /// <summary>Turns the page, unless it is still empty.</summary>
    public void StartFreshPage() => MakeRoom(PageHeight);

    /// <summary>Holds a heading back until what follows has room too, so that it never ends a page.</summary>
    public void KeepWithNext(float height, Action set)
    {
        // A heading that is already waiting goes first.
        MakeRoom(0);
        heldBack = new HeldBack(height, set);
    }

    /// <summary>A line across the page, which takes no room.</summary>
    public void DrawRule(float thickness, uint colour) => pen.Fill(Canvas, Left, Y, Width, thickness, colour);

    public void EndPage()
    {
        string name = pen.Shorten(footer, FooterStyle, Width - PageNumberWidth);
        pen.Draw(Canvas, name, Left, FooterBaseline, FooterStyle);
        pen.DrawEndingAt(Canvas, $"{pageNumber}", Left + Width, FooterBaseline, FooterStyle);
        pdf.EndPage();
    }

    private sealed record HeldBack(float Height, Action Set);
}
