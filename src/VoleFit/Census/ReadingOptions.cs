using VoleFit.Census.Reading;
using VoleFit.Requests;

namespace VoleFit.Census;

/// <summary>The options that settle what a file alone cannot. Each is the option of the same name.</summary>
internal sealed record ReadingOptions
{
    /// <summary>What <c>--effort</c> takes in place of a file.</summary>
    public const string EqualEffortWord = "equal";

    public IReadOnlyList<string> Column { get; init; } = [];

    public IReadOnlyList<string> Missing { get; init; } = [];

    public IReadOnlyList<string> Covariates { get; init; } = [];

    public string? Group { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public string? DateFormat { get; init; }

    public string? Decimal { get; init; }

    public string? SeasonMonths { get; init; }

    public string? Hemisphere { get; init; }

    public string? Visits { get; init; }

    public RowKind? Rows { get; init; }

    public InputFile? Effort { get; init; }

    public InputFile? SiteTable { get; init; }

    public string? Catchability { get; init; }

    public GradientChoice? Gradient { get; init; }

    /// <summary>A column that an option names may then be in another file.</summary>
    public bool HasOtherFiles => Effort is not null || SiteTable is not null;

    /// <summary>The analysis will, so the reader need not warn of them.</summary>
    public bool AllowsForFullTraps { get; init; }

    /// <summary>Once that table has been read. They are names, even one that looks like a gap, such as NA.</summary>
    public IReadOnlySet<string> SitesInEffort { get; init; } = new HashSet<string>();

    /// <summary>The user has no table of effort, and says that it was the same throughout.</summary>
    public bool EqualEffort { get; init; }

    public RowChoice Choice { get; init; } = RowChoice.All;

    /// <summary>Given by a caller that shows the sheets, even those that are refused.</summary>
    public ReadingTrace? Trace { get; init; }

    /// <summary>From outside the sheet of catches.</summary>
    public bool HasEffort => Effort is not null || EqualEffort;

    public bool IsSouthern => Hemisphere == "south";

    public char? DecimalMark =>
        Decimal switch
        {
            null => null,
            "comma" => ',',
            _ => '.',
        };

    public void RequireKnownDecimalMark()
    {
        IReadOnlyList<string> marks = Option.Decimal.Suggestions;
        if (Decimal is not null && !marks.Contains(Decimal))
        {
            throw new InputException(
                $"{Option.Decimal} {Words.Quote(Decimal)} is not known.",
                $"Write {Words.List(marks, last: "or")}."
            );
        }
    }
}
