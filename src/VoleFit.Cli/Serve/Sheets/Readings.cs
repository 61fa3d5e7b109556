using VoleFit.Requests;

namespace VoleFit.Cli.Serve;

/// <summary>Reads the page's census. It keeps the last reading, so that turning the grid's pages costs nothing.</summary>
internal sealed class Readings(Uploads uploads)
{
    private volatile SheetReading? last;

    public SheetReading Of(PageRequest request) => Of(Submission.Of(Offer.Fit, request, uploads));

    public SheetReading Of(Submission given)
    {
        if (last is { } kept && AreAlike(kept.Given, given))
        {
            return kept;
        }

        return last = new SheetReading(given);
    }

    private static bool AreAlike(Submission one, Submission other) =>
        (one.Sheet, one.Effort, one.SiteTable, one.Options)
        == (other.Sheet, other.Effort, other.SiteTable, other.Options);
}
