using SkiaSharp;

namespace VoleFit.Reports.Drawing;

/// <summary>A page that must end early, so that the one after it is not mostly blank.</summary>
/// <param name="Page">Counting from 1.</param>
/// <param name="Share">Of its height, that it may fill.</param>
internal sealed record ShortPage(int Page, float Share);

/// <summary>
/// The place that has been reached on a run of A4 pages. Lengths are in points, from the top left corner. The pages
/// are recorded, so that page numbers can be added once they are known.
/// </summary>
internal sealed class PageFlow : IDisposable
{
    public const float Left = Margin;
    public const float Width = PageWidth - (2 * Margin);
    public const float PageWidth = 595;
    public const float PageHeight = 842;
    public const float Height = Bottom - Margin;

    /// <summary>A page that is less full than this is mostly blank.</summary>
    public const float LeastFill = 0.55f;

    private const float Margin = 50;
    private const float Bottom = PageHeight - 52;

    private readonly SKPictureRecorder recorder = new();
    private readonly Pen pen;
    private readonly ShortPage? shortPage;
    private HeldBack? heldBack;

    public PageFlow(Pen pen, ShortPage? shortPage)
    {
        this.pen = pen;
        this.shortPage = shortPage;
        Canvas = BeginPage();
    }

    /// <summary>Those that have been ended.</summary>
    public List<Page> Pages { get; } = [];

    public int PageNumber => Pages.Count + 1;

    public SKCanvas Canvas { get; private set; }

    /// <summary>The top of whatever is set next.</summary>
    public float Y { get; private set; } = Margin;

    public bool IsPageEmpty => Y <= Margin;

    public bool IsMostlyBlank => Fill < LeastFill;

    /// <summary>What is left of the page, after any heading that waits.</summary>
    public float Room => End - Y - (heldBack?.Height ?? 0);

    private float Fill => (Y - Margin) / Height;

    private float End => shortPage?.Page == PageNumber ? Margin + (shortPage.Share * Height) : Bottom;

    public void Advance(float height) => Y += height;

    public bool HasRoomFor(float height) => height <= Room;

    /// <summary>Turns the page if this height does not fit on it, and then sets whatever was held back.</summary>
    public void MakeRoom(float height)
    {
        if (!HasRoomFor(height) && !IsPageEmpty)
        {
            EndPage();
            Canvas = BeginPage();
            Y = Margin;
        }

        if (heldBack is { } waiting)
        {
            heldBack = null;
            waiting.Set();
        }
    }

    /// <summary>Turns the page, unless it is still empty.</summary>
    public void StartFreshPage() => MakeRoom(PageHeight);

    /// <summary>Turns the page, unless that would leave it mostly blank.</summary>
    public void PreferFreshPage() => MakeRoom(IsMostlyBlank ? 0 : PageHeight);

    /// <summary>Holds a heading back until what follows has room too, so that it never ends a page.</summary>
    public void KeepWithNext(float height, Action set)
    {
        HeldBack? earlier = heldBack;
        void SetBoth()
        {
            earlier?.Set();
            set();
        }

        heldBack = new HeldBack(height + (earlier?.Height ?? 0), SetBoth);
    }

    /// <summary>A line across the page, which takes no room.</summary>
    public void DrawRule(float thickness, uint colour) => pen.Fill(Canvas, Left, Y, Width, thickness, colour);

    public void EndPage() => Pages.Add(new(recorder.EndRecording(), Fill));

    public void Dispose()
    {
        Pages.ForEach(page => page.Picture.Dispose());
        recorder.Dispose();
    }

    private SKCanvas BeginPage() => recorder.BeginRecording(SKRect.Create(PageWidth, PageHeight));

    /// <summary>A finished page, and the share of its height that is used.</summary>
    public sealed record Page(SKPicture Picture, float Fill);

    private sealed record HeldBack(float Height, Action Set);
}
