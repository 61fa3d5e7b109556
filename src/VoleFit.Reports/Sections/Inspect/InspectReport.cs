using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The account that <c>inspect</c> gives.</summary>
internal static class InspectReport
{
    private const string Caption = "Each site's censuses. A gap is never read as a zero.";
    private const int MostSites = 200;

    // Fewer gaps are listed where each takes more than so many characters.
    private const int LongGap = 25;
    private const int MostLongGaps = 2;
    private const int MostShortGaps = 4;

    private static readonly string[] TextHeadings = ["Site", "From", "To", "Gaps"];
    private static readonly string[] NumberHeadings = ["Censuses", "Zeros"];

    public static IEnumerable<Block> Blocks(InspectResult result)
    {
        IReadOnlyList<string> notes = result.Run.Input?.Notes ?? [];
        return
        [
            new Title("How the file is read", Titles.Source(result.Run)),
            .. notes.Select(note => new Paragraph(note, InTerminal: true)),
            .. PopulationPages.Bullets(result.Run.Warnings),
            .. Sites(result.Populations),
            .. MethodsPage.ToReproduce(Command.Inspect, result.Run),
        ];
    }

    private static IEnumerable<Block> Sites(IReadOnlyList<PopulationCoverage> populations)
    {
        bool areNamed = populations.Any(population => population.Name.Label.Length > 0);
        List<string[]> rows = [];
        foreach (PopulationCoverage population in populations)
        {
            string[] name = areNamed ? [population.Name.Label] : [];
            foreach (SiteCoverage site in population.Sites)
            {
                rows.Add([.. name, .. Cells(site)]);
            }
        }

        string[] textHeadings = areNamed ? ["Population", .. TextHeadings] : TextHeadings;
        string[] header = [.. textHeadings, .. NumberHeadings];
        yield return new Table(Caption, header, [.. rows.Take(MostSites)], textHeadings.Length, InTerminal: true);

        int unlisted = rows.Count - MostSites;
        if (unlisted > 0)
        {
            yield return new Paragraph($"There are {unlisted} more. {Option.Json} has them all.", InTerminal: true);
        }
    }

    private static string[] Cells(SiteCoverage site) =>
        [
            site.Site,
            site.First ?? "never trapped",
            site.Last ?? "",
            Gaps(site.Gaps),
            $"{site.Censuses}",
            $"{site.Zeros}",
        ];

    private static string Gaps(IReadOnlyList<string> gaps)
    {
        if (gaps.Count == 0)
        {
            return "none";
        }

        return Words.List(gaps, gaps[0].Length > LongGap ? MostLongGaps : MostShortGaps);
    }
}
