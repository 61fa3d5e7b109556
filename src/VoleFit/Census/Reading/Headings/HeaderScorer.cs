namespace VoleFit.Census.Reading;

/// <summary>How much a row looks like a header: two points for each role, and one if it runs through times.</summary>
internal sealed class HeaderScorer(ColumnChoices choices)
{
    private const int MostCellsScored = 40;
    private const int ShortestRun = 3;

    private readonly Dictionary<string, Heading> known = [];
    private readonly HashSet<string> chosen = [.. choices.Headings.Select(Tokens.Fold)];

    public int Score(string[] cells)
    {
        // Counted before they are read: a wrong delimiter leaves a whole line in one cell, which is slow to read.
        string[] filled = [.. cells.Take(MostCellsScored).Where(cell => cell.Length > 0)];
        if (filled.Length < 2)
        {
            return 0;
        }

        Heading[] headings = Array.ConvertAll(filled, Read);
        int roles = headings.Select(RoleWord).OfType<string>().Distinct().Count();

        // A row of data may hold a site called "Plot" or "Area", but it also holds plain numbers.
        bool hasNumbers = Array.Exists(headings, heading => !heading.IsTimed && double.TryParse(heading.Text, out _));
        bool mayNumberItsSites = headings[0].Role is Role.Year or Role.Date or Role.Session;
        if (roles < 2 && hasNumbers && !mayNumberItsSites)
        {
            return 0;
        }

        return (2 * roles) + (RunsThroughTimes(headings) ? 1 : 0);
    }

    private static bool RunsThroughTimes(Heading[] headings) =>
        headings.Count(heading => heading.Year is not null || heading.IsDate) >= ShortestRun
        || headings.Count(heading => heading.Season != Season.None) >= 2
        || headings.Count(heading => heading.Month is not null) >= ShortestRun;

    /// <summary>A heading that the user named counts as a role of its own.</summary>
    private string? RoleWord(Heading heading)
    {
        if (chosen.Contains(Tokens.Fold(heading.Text)))
        {
            return heading.Text;
        }

        return heading.Name.Length > 0 ? null : heading.Role?.Word();
    }

    private Heading Read(string cell)
    {
        if (!known.TryGetValue(cell, out Heading? heading))
        {
            known[cell] = heading = HeadingReader.Read(0, cell, Vocabulary.English);
        }

        return heading;
    }
}
