using System.Text.Json.Serialization;
using VoleFit.Census;

namespace VoleFit.Summaries;

/// <summary>Which population of a file is meant, as far as the file has several.</summary>
/// <param name="Species">Null too where two are fitted together.</param>
/// <param name="Group">The value of the grouping column.</param>
/// <param name="Years">The side of a split, as in "before 1990".</param>
internal sealed record PopulationName(string? Species = null, string? Group = null, string? Years = null)
{
    public string Label => string.Join(", ", new[] { Species, Group, Years }.OfType<string>());
}

/// <summary>One population's census, as a result keeps it.</summary>
/// <param name="Data">Its design.</param>
/// <param name="Offset">What was added to each value to give observed log abundance.</param>
/// <param name="Abundance">Each site's series.</param>
internal sealed record CensusSummary(DataSummary Data, double Offset, Abundance Abundance)
{
    private const int Digits = 8;

    /// <summary>If it has several. Observed abundance is then on the first one's scale.</summary>
    public MethodSummary? Methods { get; init; }

    public static CensusSummary Of(Panel panel)
    {
        var data = new DataSummary(
            panel.Sites.Length,
            panel.FirstYear,
            LastYear: panel.Year(panel.Censuses - 1),
            Censuses: panel.Trapped,
            Gaps: panel.Values.Length - panel.Trapped,
            panel.Zeros,
            panel.Measure == Measure.Count ? "count" : "density",
            panel.Unit,
            panel.Centre
        )
        {
            LooksSouthern = panel.LooksSouthern ? true : null,
        };
        double[] times = [.. Enumerable.Range(0, panel.Censuses).Select(panel.Time)];
        SiteSeries[] sites = [.. panel.Sites.Select((name, site) => new SiteSeries(name, Observed(panel, site)))];
        return new(data, panel.Offset, new Abundance(times, sites));
    }

    private static double[] Observed(Panel panel, int site)
    {
        IEnumerable<int> cells = Enumerable.Range(site * panel.Censuses, panel.Censuses);
        return [.. cells.Select(cell => Words.Round(panel.Values[cell] / panel.Efforts[cell], Digits))];
    }
}

/// <summary><c>Censuses</c> counts each site's trapped ones. <c>Centre</c> is the mean observed log abundance.</summary>
internal sealed record DataSummary(
    int Sites,
    int FirstYear,
    int LastYear,
    int Censuses,
    int Gaps,
    int Zeros,
    string Measure,
    string Unit,
    double Centre
)
{
    /// <summary>Given only if the seasons were read as northern ones, and the file suggests that they are not.</summary>
    public bool? LooksSouthern { get; init; }
}

/// <summary>In the census's unit. The region is the geometric mean over sites.</summary>
internal sealed record Abundance(double[] Times, IReadOnlyList<SiteSeries> Sites, Bands? Region = null)
{
    private const double SpringPlace = 0.25;
    private const double FallPlace = 0.75;

    /// <summary>Of the region, or of the only site. Null if no model was fitted.</summary>
    [JsonIgnore]
    public Bands? Fitted => Region ?? Sites[0].Fitted;

    [JsonIgnore]
    public bool IsYearly => Times.All(double.IsInteger);

    /// <summary>The censuses are neither yearly ones, nor those of spring and fall.</summary>
    [JsonIgnore]
    public bool IsDated => !IsYearly && !AreSeasonal(Times);

    public static bool AreSeasonal(double[] times) =>
        Array.TrueForAll(times, time => time % 1 is SpringPlace or FallPlace);

    public static bool IsSpring(double time) => time % 1 == SpringPlace;
}

internal sealed record SiteSeries(string Site, double[] Observed, Bands? Fitted = null);

/// <summary>When a site was trapped, and when it was missed.</summary>
internal sealed record SiteCoverage(
    string Site,
    string? First,
    string? Last,
    int Censuses,
    int Zeros,
    IReadOnlyList<string> Gaps
);
