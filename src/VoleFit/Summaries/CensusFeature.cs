namespace VoleFit.Summaries;

/// <summary>A feature of a census that a model should reproduce, and that the predictive checks compare.</summary>
/// <param name="Key">Its key among the checks of a result.</param>
/// <param name="Label">Its name in a report.</param>
internal sealed record CensusFeature(string Key, string Label)
{
    public static CensusFeature Amplitude { get; } = new("s_index", "amplitude (s-index)");

    public static CensusFeature AutocorrelationAtOneYear { get; } =
        new("autocorrelation_1", "autocorrelation at one year");

    public static CensusFeature AutocorrelationAtTwoYears { get; } =
        new("autocorrelation_2", "autocorrelation at two years");

    public static CensusFeature DominantPeriod { get; } = new("dominant_period", "dominant period");

    public static CensusFeature SummerGrowth { get; } = new("summer_growth", "mean summer growth");

    public static CensusFeature WinterGrowth { get; } = new("winter_growth", "mean winter growth");

    public static CensusFeature GrowthSkewness { get; } = new("growth_skewness", "skewness of yearly growth");

    public static CensusFeature ShareOfZeros { get; } = new("share_zeros", "share of zeros");

    public static CensusFeature Peak { get; } = new("peak", "peak log abundance");

    public static CensusFeature Synchrony { get; } = new("synchrony", "synchrony among sites");

    public static CensusFeature S1 { get; } = new("s1", "summer coefficient s1");

    public static CensusFeature S2 { get; } = new("s2", "summer coefficient s2");

    public static CensusFeature W1 { get; } = new("w1", "winter coefficient w1");

    public static CensusFeature W2 { get; } = new("w2", "winter coefficient w2");

    public static CensusFeature RegionalAmplitude { get; } = new("regional_amplitude", "regional amplitude");

    public static CensusFeature RegionalAutocorrelationAtOneYear { get; } =
        new("regional_autocorrelation_1", "regional one-year correlation");

    public static CensusFeature RegionalAutocorrelationAtTwoYears { get; } =
        new("regional_autocorrelation_2", "regional two-year correlation");

    public static CensusFeature RegionalPeriod { get; } = new("regional_dominant_period", "regional period");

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
