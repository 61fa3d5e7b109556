namespace VoleFit.Census;

internal enum Season
{
    None,
    Spring,
    Fall,
}

internal static class Seasons
{
    public static Season Named(string name) => Reading.Vocabulary.SeasonOf(Reading.Vocabulary.Fold(name));

    public static string? Name(this Season season) => season switch { Season.Spring => "spring", Season.Fall => "fall", _ => null };
}

/// <summary>One site at one census. A number that the file does not give is NaN; a name that it does not give is null.</summary>
internal sealed record CensusRow(string Site, int Year, Season Season)
{
    public string? Group { get; init; }

    public string? Species { get; init; }

    public double Count { get; init; } = double.NaN;

    public double Effort { get; init; } = double.NaN;

    public double Density { get; init; } = double.NaN;

    public DateOnly? Date { get; init; }

    /// <summary>Animals taken out after this census, up to and including the next.</summary>
    public double Removed { get; init; } = double.NaN;

    /// <summary>In the order of <see cref="CensusTable.Covariates"/>.</summary>
    public double[] Covariates { get; init; } = [];

    /// <summary>The line of the file, for messages.</summary>
    public int Line { get; init; }

    /// <summary>A number for the census, in the order of time.</summary>
    public int Step => Date?.DayNumber ?? ((4 * Year) + (int)Season);

    public string When => Date is { } date ? Words.Date(date) : $"{Season.Name()} {Year}".TrimStart();
}
