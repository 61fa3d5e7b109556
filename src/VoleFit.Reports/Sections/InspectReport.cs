using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The account that <c>inspect</c> gives.</summary>
internal static class InspectReport
{
    private const int MostSites = 200;

    public static IEnumerable<Block> Blocks(StoredResult stored)
    {
        (string Label, SiteCoverage Site)[] sites = [.. stored.Results.SelectMany(result => result.Coverage!.Select(site => (result.Label, site)))];
        int skip = sites.All(one => one.Label.Length == 0) ? 1 : 0;
        return
        [
            new Title("How the file is read", FitReport.Source(stored)),
            .. stored.Input!.Notes.Select(note => new Paragraph(note, InTerminal: true)),
            .. stored.Warnings.Select(warning => new Bullet(warning)),
            new Table("Each site's censuses. A gap is never read as a zero.", ((string[])["Population", "Site", "From", "To", "Gaps", "Censuses", "Zeros"])[skip..],
                [.. sites.Take(MostSites).Select(one => ((string[])[one.Label, one.Site.Site, one.Site.First ?? "never trapped", one.Site.Last ?? "",
                    one.Site.Gaps.Count == 0 ? "none" : Words.List(one.Site.Gaps, one.Site.Gaps[0].Length > 25 ? 2 : 4), $"{one.Site.Censuses}", $"{one.Site.Zeros}"])[skip..])], 5 - skip, InTerminal: true),
            .. sites.Length > MostSites ? [new Paragraph($"There are {sites.Length - MostSites} more. --json has them all.", InTerminal: true)] : Array.Empty<Block>(),
            new Heading("To reproduce"),
            new Code(CommandLine.Of(stored)),
        ];
    }
}
