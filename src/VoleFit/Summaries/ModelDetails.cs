namespace VoleFit.Summaries;

/// <summary>What one kind of model adds to a fit. Findings and reports ask for its type, and never for a model's name.</summary>
internal abstract record ModelDetails;

/// <summary>The criteria have probabilities where the fit has draws, and otherwise margins.</summary>
internal sealed record SeasonalDetails(IReadOnlyList<CriterionResult> Criteria) : ModelDetails
{
    /// <summary>The criteria hold for two lags, so a fit of four alone has none.</summary>
    public static SeasonalDetails OfFourLags { get; } = new([]) { HasFourLags = true };

    public bool HasFourLags { get; private init; }
}

/// <summary><c>Orders</c> is empty where the census has too few unbroken runs to compare them.</summary>
internal sealed record AnnualDetails(int Order, IReadOnlyList<OrderFit> Orders, Spectrum Spectrum) : ModelDetails;

/// <summary>Of a resource and its consumer, counted once a year or in spring and fall.</summary>
internal sealed record PairDetails(bool IsSeasonal, IReadOnlyList<CriterionResult> Criteria) : ModelDetails;

/// <summary>Of dated censuses.</summary>
/// <param name="Counts">Which intervals least squares could use.</param>
/// <param name="Fastest">If the census has a sustained increase.</param>
internal sealed record SineDetails(IntervalCounts Counts, FastestIncrease? Fastest) : ModelDetails
{
    /// <summary>Those that least squares used, if they were enough.</summary>
    public GrowthIntervals? Intervals { get; init; }

    /// <summary>The squared Mahalanobis distance of "no season" from the posterior, if there is one.</summary>
    public double? SeasonDistance { get; init; }
}

/// <summary>Of a published mechanism: the parameters that were held fixed, and each independent run.</summary>
internal sealed record MechanisticDetails(ModelSettings Fixed, IReadOnlyList<RunSummary> Runs) : ModelDetails;

/// <summary>One order of an annual autoregression: its AICc, and the partial rate correlation at that lag.</summary>
internal sealed record OrderFit(int Order, double Aicc, double? Prcf);

/// <summary>Power by frequency in cycles a year: the census's periodogram, and the model's spectrum.</summary>
internal sealed record Spectrum(double[] Frequencies, double[] Periodogram, Bands? Model);

/// <summary>The intervals that least squares used, and those that it left out for each reason.</summary>
internal sealed record IntervalCounts(int Used, int WithZero, int TooLong, int Excluded, int MissingCovariate);

/// <summary>Where in the year each interval starts, its density then, and its growth rate.</summary>
internal sealed record GrowthIntervals(double[] TimeOfYear, double[] Density, double[] Rate);

/// <summary>The steepest sustained rise of log abundance: its rate a year, its start in years, and its length.</summary>
internal sealed record FastestIncrease(double Rate, double Start, double Weeks);

/// <summary>One independent run of the particle sampler.</summary>
internal sealed record RunSummary(double LogEvidence, int Particles, Dictionary<string, double> Medians);
