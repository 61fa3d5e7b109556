using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Checks;

internal sealed partial class FutureScores
{
    /// <summary>Use <see cref="NaiveScores.Of"/>.</summary>
    public static double Naive(Panel past, Panel future, bool lastYear) =>
        NaiveScores.Of(lastYear ? NaiveForecast.LastYear : NaiveForecast.SeasonalMean, past, future);
}

internal static class PredictiveChecksForwarders
{
    extension(PredictiveChecks checks)
    {
        /// <summary>Use Features.</summary>
        public Dictionary<string, Check> Checks => checks.Features;
    }
}
