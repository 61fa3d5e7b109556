namespace VoleFit.Summaries;

/// <summary>A feature of a census that a model should reproduce, and that the predictive checks compare.</summary>
/// <param name="Key">Its key among the checks of a result.</param>
/// <param name="Label">Its name in a report.</param>
/// <param name="Unit">For its axis in a figure.</param>
internal sealed record CensusFeature(string Key, string Label, string Unit)
{
    public static CensusFeature Amplitude { get; } = new("s_index", "amplitude (s-index)", "SD of log10");

    public static CensusFeature AutocorrelationAtOneYear { get; } =
        new("autocorrelation_1", "autocorrelation at one year", "Correlation");

    public static CensusFeature AutocorrelationAtTwoYears { get; } =
        new("autocorrelation_2", "autocorrelation at two years", "Correlation");

    public static CensusFeature DominantPeriod { get; } = new("dominant_period", "dominant period", "Years");

    public static CensusFeature SummerGrowth { get; } = new("summer_growth", "mean summer growth", "Log growth");

    public static CensusFeature WinterGrowth { get; } = new("winter_growth", "mean winter growth", "Log growth");

    public static CensusFeature GrowthSkewness { get; } =
        new("growth_skewness", "skewness of yearly growth", "Skewness");

    public static CensusFeature ShareOfZeros { get; } = new("share_zeros", "share of zeros", "Share");

    public static CensusFeature Peak { get; } = new("peak", "peak log abundance", "Natural log");

    public static CensusFeature Synchrony { get; } = new("synchrony", "synchrony among sites", "Correlation");

    public static CensusFeature S1 { get; } = new("s1", "summer coefficient s1", "Coefficient");

    public static CensusFeature S2 { get; } = new("s2", "summer coefficient s2", "Coefficient");

    public static CensusFeature W1 { get; } = new("w1", "winter coefficient w1", "Coefficient");

    public static CensusFeature W2 { get; } = new("w2", "winter coefficient w2", "Coefficient");

    public static CensusFeature RegionalAmplitude { get; } =
        new("regional_amplitude", "regional amplitude", "SD of log10");

    public static CensusFeature RegionalAutocorrelationAtOneYear { get; } =
        new("regional_autocorrelation_1", "regional one-year correlation", "Correlation");

    public static CensusFeature RegionalAutocorrelationAtTwoYears { get; } =
        new("regional_autocorrelation_2", "regional two-year correlation", "Correlation");

    public static CensusFeature RegionalPeriod { get; } = new("regional_dominant_period", "regional period", "Years");

    /// <summary>In the order in which a result lists them.</summary>
    public static IReadOnlyList<CensusFeature> All { get; } =
    [
        Amplitude,
        AutocorrelationAtOneYear,
        AutocorrelationAtTwoYears,
        DominantPeriod,
        SummerGrowth,
        WinterGrowth,
        GrowthSkewness,
        ShareOfZeros,
        Peak,
        Synchrony,
        S1,
        S2,
        W1,
        W2,
        RegionalAmplitude,
        RegionalAutocorrelationAtOneYear,
        RegionalAutocorrelationAtTwoYears,
        RegionalPeriod,
    ];
}
