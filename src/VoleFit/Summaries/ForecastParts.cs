namespace VoleFit.Summaries;

/// <summary>One independent run of the particle sampler.</summary>
internal sealed record RunSummary(double LogEvidence, int Particles, Dictionary<string, double> Medians);

/// <summary>At each future census, in the census's unit.</summary>
internal sealed record Fan(double[] Q025, double[] Q05, double[] Q25, double[] Median, double[] Q75, double[] Q95, double[] Q975)
{
    public static Fan Of(int count, Func<int, IEnumerable<double>> draws)
    {
        double[][] sorted = [.. Enumerable.Range(0, count).Select(k => Inference.Stats.Sorted(draws(k)))];
        double[] At(double level) => Array.ConvertAll(sorted, values => Words.Round(Inference.Stats.Quantile(values, level), 5));
        return new(At(0.025), At(0.05), At(0.25), At(0.5), At(0.75), At(0.95), At(0.975));
    }
}

/// <summary>True abundance, as a geometric mean over sites, and what trapping as before would show. The chances are by year, and then in any year.</summary>
internal sealed record Forecast(
    double[] Times,
    IReadOnlyList<string> When,
    Fan Abundance,
    Fan Catch,
    double PeakLevel,
    double[] Years,
    double[] Peak,
    double[] Crash,
    double AnyPeak,
    double AnyCrash,
    Hindcast? Hindcast = null);

/// <summary>One-year forecasts of the census's own past, each from earlier years alone. Errors are mean absolute ones, in natural logs.</summary>
internal sealed record Hindcast(Share Coverage, double Error, double SeasonalMeanError, double LastYearError, double[] Times, double[] Observed, double[] Q05, double[] Median, double[] Q95);

/// <summary>
/// A model's log predictive density of years that it had not seen, and that less the best one's, each with its standard
/// error over the years.
/// </summary>
internal sealed record ModelScore(string Model, double Elpd, double Se, double Mcse, double Difference, double DifferenceSe, double[] ByYear, bool Naive, Dictionary<string, Check>? Checks = null);

internal sealed record Comparison(double[] Years, IReadOnlyList<ModelScore> Ranking);
