using VoleFit.Inference;
using VoleFit.Parameters;

namespace VoleFit.Summaries;

/// <summary>The papers' own analysis of observed log abundance.</summary>
/// <param name="Estimates">Of the parameters, and the figures of any side analyses.</param>
/// <param name="Cases">How many cases each regression had, by its key in results.json.</param>
internal sealed record LeastSquaresFit(ByParameter<LeastSquaresEstimate> Estimates, Dictionary<string, int> Cases)
{
    /// <summary>The key of the cases, where there is only one regression.</summary>
    public const string OneRegression = "n";
}

/// <summary>With its 95% confidence interval, where it has a standard error.</summary>
internal sealed record LeastSquaresEstimate(
    double Estimate,
    double? Se = null,
    double? Lower = null,
    double? Upper = null
)
{
    public static LeastSquaresEstimate Of(double estimate, double se, double freedom)
    {
        double margin = Regression.Critical(freedom) * se;
        return new(estimate, se, estimate - margin, estimate + margin);
    }

    public static LeastSquaresEstimate Of(Regression fit, int slope, double less = 0) =>
        Of(fit.Slopes[slope] - less, fit.Se(slope), fit.Freedom);
}
