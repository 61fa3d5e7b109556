namespace VoleFit.Summaries;

/// <summary>Models in the order of how well they forecast these years, the best first.</summary>
internal sealed record Comparison(double[] Years, IReadOnlyList<ModelScore> Ranking);

/// <summary>
/// A model's log predictive density of years that it had not seen, and that less the best one's, each with its standard
/// error over the years. A naive forecast is no model, and has no checks.
/// </summary>
internal sealed record ModelScore(
    string Model,
    double Elpd,
    double Se,
    double Mcse,
    double Difference,
    double DifferenceSe,
    double[] ByYear,
    bool Naive,
    Dictionary<string, Check>? Checks = null
)
{
    public Check[] FailedChecks() => [.. (Checks ?? []).Values.Where(check => check.Fails)];
}
