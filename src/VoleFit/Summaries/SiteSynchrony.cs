using VoleFit.Census;

namespace VoleFit.Summaries;

/// <summary>
/// How alike the sites' series are. A spring and fall census has both seasons, and any other has the last.
/// </summary>
internal sealed record SiteSynchrony(SiteCorrelation? Spring, SiteCorrelation? Fall, SiteCorrelation? All)
{
    /// <summary>Those whose coordinates are known, if three or more are.</summary>
    public IReadOnlyList<MappedSite>? Sites { get; init; }

    public IEnumerable<(Season Season, SiteCorrelation Correlation)> BySeason()
    {
        (Season, SiteCorrelation?)[] all = [(Season.Spring, Spring), (Season.Fall, Fall), (Season.None, All)];
        foreach ((Season season, SiteCorrelation? correlation) in all)
        {
            if (correlation is not null)
            {
                yield return (season, correlation);
            }
        }
    }
}

/// <param name="Mean">Of the correlations between two sites' observed log abundance.</param>
/// <param name="Pairs">Of sites that had one.</param>
internal sealed record SiteCorrelation(double Mean, int Pairs)
{
    /// <summary>
    /// The same mean for the fitted model's residuals, which is what shared weather would have to explain.
    /// </summary>
    public Summary? Residuals { get; init; }

    public Correlogram? ByDistance { get; init; }

    public Correlogram? ResidualsByDistance { get; init; }
}

/// <summary>A site, in km east and north of the middle of them all.</summary>
internal sealed record MappedSite(string Site, double EastKm, double NorthKm);

/// <summary>The correlation of two sites against the distance between them.</summary>
/// <param name="Mean">Over all the pairs that have coordinates: the regional mean.</param>
/// <param name="PairKm">The distances of the pairs, or of an even sample of them.</param>
/// <param name="PairCorrelations">Of the same pairs.</param>
internal sealed record Correlogram(double Mean, double[] PairKm, double[] PairCorrelations)
{
    /// <summary>Null where the sites are too few.</summary>
    public DistanceClasses? Classes { get; init; }
}

/// <summary>The pairs in classes of equal number, from the nearest to the farthest.</summary>
/// <param name="Km">Each class's mean distance.</param>
/// <param name="Correlation">Its mean correlation.</param>
/// <param name="Bootstrap">That mean, when the sites are resampled.</param>
/// <param name="PValue">How often shuffling the sites' places makes correlation fall as steeply with distance.</param>
internal sealed record DistanceClasses(double[] Km, double[] Correlation, Bands Bootstrap, double PValue)
{
    /// <summary>Where the correlation falls to the regional mean. Null unless it clearly falls.</summary>
    public RangeOfSynchrony? RangeKm { get; init; }
}

/// <summary>With its 95% bootstrap interval.</summary>
internal sealed record RangeOfSynchrony(double Estimate, double Q025, double Q975);
