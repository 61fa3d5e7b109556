using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>Is the population regulated? A trend, which the model does not allow for, weakens the answer.</summary>
internal sealed record RegulationFinding(Judgement IsRegulated, bool HasTrend)
{
    public static RegulationFinding Of(Fit fit)
    {
        bool hasTrend = fit.Species is [{ Trend.Flagged: true }];
        Judgement isRegulated = fit.Estimation.Match<Judgement>(
            posterior => new ByProbability(posterior.Probabilities[Claim.Stationary]),
            leastSquares => ByEstimate.Of(leastSquares.PlaceInTriangle().Stationary)
        );
        return new(isRegulated, hasTrend);
    }
}

internal static class TrianglePlaces
{
    /// <summary>With more than two lags, the place of the slowest-fading swing.</summary>
    public static Royama PlaceInTriangle(this LeastSquaresFit fit) =>
        Royama.Dominant(Array.ConvertAll(fit.Estimates.Yearly(), alpha => alpha.Estimate));
}
