namespace VoleFit.Census;

/// <summary>
/// One site at one census. A number that the file does not give is NaN; a name that it does not give is null.
/// </summary>
internal sealed record CensusRow(string Site, int Year, Season Season)
{
    // More than there are values of Season, so that the steps of two years never meet.
    private const int StepsPerYear = 4;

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

    /// <summary>The kind of trap or other method, if the user named a column of those.</summary>
    public string? Method { get; init; }

    public Location? Location { get; init; }

    /// <summary>Its group's value of the attribute that the user named as a gradient.</summary>
    public double Gradient { get; init; } = double.NaN;

    /// <summary>The line of the file, for messages.</summary>
    public int Line { get; init; }

    public Schedule Schedule
    {
        get
        {
            if (Date is not null)
            {
                return Schedule.Dated;
            }

            return Season == Season.None ? Schedule.Yearly : Schedule.Seasonal;
        }
    }

    /// <summary>A number for the census, in the order of time.</summary>
    public int Step => Date?.DayNumber ?? ((StepsPerYear * Year) + (int)Season);

    public string When => Date is { } date ? Words.Date(date) : $"{Season.Name()} {Year}".TrimStart();

    /// <summary>For messages. A sheet with no site column has no site to name.</summary>
    public string WhereAndWhen =>
        Site == CensusTable.UnnamedSite ? $"the census of {When}" : $"{Words.Quote(Site)} in {When}";
}
