using System.Text.Json.Serialization;
using VoleFit.Inference;

namespace VoleFit.Summaries;

internal sealed record Summary(double Mean, double Sd, double Q025, double Median, double Q975)
{
    public double? McseMean { get; init; }

    public double? Rhat { get; init; }

    public double? EssBulk { get; init; }

    public double? EssTail { get; init; }

    public static Summary Of(IEnumerable<double> draws) => OfSorted(Stats.Sorted(draws));

    public static Summary Of(Diagnostics chains) =>
        OfSorted(chains.Sorted) with { McseMean = chains.McseMean, Rhat = chains.Rhat, EssBulk = chains.EssBulk, EssTail = chains.EssTail };

    private static Summary OfSorted(double[] sorted) =>
        new(Stats.Mean(sorted), Stats.Sd(sorted), Stats.Quantile(sorted, 0.025), Stats.Quantile(sorted, 0.5), Stats.Quantile(sorted, 0.975));
}

/// <summary>With its 95% confidence interval, where it has a standard error.</summary>
internal sealed record LeastSquaresEstimate(double Estimate, double? Se = null, double? Lower = null, double? Upper = null)
{
    public static LeastSquaresEstimate Of(double estimate, double se, double freedom) =>
        new(estimate, se, estimate - (Regression.Critical(freedom) * se), estimate + (Regression.Critical(freedom) * se));

    public static LeastSquaresEstimate Of(Regression fit, int slope, double less = 0) => Of(fit.Slopes[slope] - less, fit.Se(slope), fit.Freedom);
}

internal sealed record DataSummary(int Sites, int FirstYear, int LastYear, int Censuses, int Gaps, int Zeros, string Measure, string Unit, double Centre);

/// <summary>A probability from draws, or the margin at a point estimate: positive where the criterion holds.</summary>
internal sealed record CriterionResult(string Scenario, string Key, string Meaning, string Condition, double? Probability = null, double? Margin = null);

/// <summary>A statistic of the census among those of its replicates. The p-value is P(replicate ≥ observed).</summary>
internal sealed record Check(string Label, double Observed, double PValue, int Undefined, Band Replicates, Histogram Histogram)
{
    [JsonIgnore]
    public bool Fails => PValue is < 0.025 or > 0.975;
}

internal sealed record Band(double Q025, double Median, double Q975);

internal sealed record Histogram(double From, double To, double[] Shares);

/// <summary>The series are the sites' mean observed log abundance: the census's, and the first few replicates'.</summary>
internal sealed record Replicates(int Count, double Exploded, double DiedOut, double[] Observed, IReadOnlyList<double[]> Examples);

internal sealed record Bands(double[] Q025, double[] Median, double[] Q975)
{
    /// <summary>The central 95% of each of several quantities, whose draws are asked for one quantity at a time.</summary>
    public static Bands Of(int count, Func<int, double[]> draws, Func<double, double>? transform = null)
    {
        var bands = new Bands(new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            Span<double> known = Stats.KeepKnown(draws(i));
            foreach ((double[] band, double level) in (ReadOnlySpan<(double[], double)>)[(bands.Q025, 0.025), (bands.Median, 0.5), (bands.Q975, 0.975)])
            {
                double value = known.IsEmpty ? double.NaN : Stats.UnsortedQuantile(known, level);
                band[i] = Words.Round(transform?.Invoke(value) ?? value, 5);
            }
        }

        return bands;
    }
}

/// <summary>Unexplained growth at each census, averaged over trapped sites; its autocorrelation at lags of whole years; and what chance allows.</summary>
internal sealed record ResidualCheck(Bands ByCensus, Bands Autocorrelation, double ChanceLimit, string? LagUnit = null);

/// <summary>The slope is in log abundance a year.</summary>
internal sealed record Trend(double Slope, double Se, double PValue, bool Flagged);

internal sealed record SamplerSummary(
    int Chains, int Draws, int WarmUp, int Divergences, long Gradients, IReadOnlyList<string> Problems, Dictionary<string, double[][]> RankCounts);

/// <summary>In the census's unit. The region is the geometric mean over sites.</summary>
internal sealed record Abundance(double[] Times, IReadOnlyList<SiteSeries> Sites, Bands? Region = null);

internal sealed record SiteSeries(string Site, double[] Observed, Bands? Fitted = null);

/// <summary>A parameter's prior against its posterior. <c>Prior</c> is the prior's share in each bin of the histogram.</summary>
internal sealed record PriorCheck(double Sensitivity, bool Sensitive, double SdRatio, bool BarelyMoved, Histogram Posterior, double[] Prior);

/// <summary>One order of an annual autoregression: its AICc, and the partial rate correlation at that lag.</summary>
internal sealed record OrderFit(int Order, double Aicc, double? Prcf);

/// <summary>Power by frequency in cycles a year: the census's periodogram, and the model's spectrum.</summary>
internal sealed record Spectrum(double[] Frequencies, double[] Periodogram, Bands? Model);

/// <summary>The intervals of the sine-logistic least squares: where in the year each starts, its density and its growth rate.</summary>
internal sealed record GrowthIntervals(double[] TimeOfYear, double[] Density, double[] Rate);

/// <summary>The second population less the first. It is <c>Clear</c> if it stands out after allowing for all the comparisons made.</summary>
internal sealed record Difference(string First, string Second, string Quantity, Summary Change, double ProbabilityHigher, bool Clear);

internal sealed record SiteCoverage(string Site, string? First, string? Last, int Censuses, int Zeros, IReadOnlyList<string> Gaps);
