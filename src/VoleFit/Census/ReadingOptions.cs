namespace VoleFit.Census;

/// <summary>The options that settle what a file alone cannot. Each is the command-line option of the same name.</summary>
internal sealed record ReadingOptions
{
    public IReadOnlyList<string> Column { get; init; } = [];

    public IReadOnlyList<string> Missing { get; init; } = [];

    public IReadOnlyList<string> Covariates { get; init; } = [];

    public string? Group { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public string? DateFormat { get; init; }

    public string? Decimal { get; init; }

    public string? SeasonMonths { get; init; }

    public InputFile? Effort { get; init; }
}

/// <summary>What the reader takes. Each is far above real use.</summary>
internal static class Limits
{
    public const int FileBytes = 128 << 20, UnpackedBytes = 256 << 20, Rows = 2_000_000, Columns = 5_000, Cells = 25_000_000, FieldLength = 32_767, Problems = 20;
    public const int FirstYear = 1500, LastYear = 2999;

    public static InputException Passed(string place, string what, string cure = "Split the file, or save only the census.") => new($"{place}: this is past the limit of {what}. {cure}");

    public static void Check(string place, long rows, long columns)
    {
        if (rows > Rows || columns > Columns || rows * columns > Cells)
        {
            throw Passed(place, rows > Rows ? Words.Count(Rows, "row") : columns > Columns ? Words.Count(Columns, "column") : Words.Count(Cells, "cell"));
        }
    }
}
