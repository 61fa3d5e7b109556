using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Scores models, and two naive forecasts, on each of some years of a series from the years before it.</summary>
internal sealed class ForecastContest(Panel panel, int[] years)
{
    public const string SeasonalMean = "seasonal mean";
    public const string LastYear = "last year's value";

    private const int RefitStream = 0;
    private const int ScoreStream = 1;
    private const int ChecksStream = 2;

    public Comparison Rank(IEnumerable<IFittable> models, Options options, Work work)
    {
        List<ModelScore> scores = [.. models.Select(model => ScoreOf(model, options, work))];
        scores.Add(NaiveScore(SeasonalMean, NaiveForecast.SeasonalMean));
        scores.Add(NaiveScore(LastYear, NaiveForecast.LastYear));
        ModelScore[] ranked = [.. scores.OrderByDescending(score => score.Elpd)];
        ModelScore[] ranking = Array.ConvertAll(ranked, score => Against(ranked[0], score));
        return new(Array.ConvertAll(years, year => (double)year), ranking);
    }

    /// <summary>The standard error of a sum over the years.</summary>
    private static double ErrorOfSum(double[] byYear) => Stats.Sd(byYear) * Math.Sqrt(byYear.Length);

    private static ModelScore Score(string name, double[] byYear) =>
        new(name, byYear.Sum(), ErrorOfSum(byYear), Mcse: 0, Difference: 0, DifferenceSe: 0, byYear, Naive: false);

    private static ModelScore Against(ModelScore best, ModelScore score) =>
        score with
        {
            Difference = score.Elpd - best.Elpd,
            DifferenceSe = ErrorOfSum([.. score.ByYear.Zip(best.ByYear, (own, top) => own - top)]),
        };

    private Panel Before(int year) => panel.Between(panel.FirstYear, year);

    private Panel During(int year) => panel.Between(year, year + 1);

    private ModelScore NaiveScore(string name, NaiveForecast forecast)
    {
        double[] byYear = Array.ConvertAll(years, year => NaiveScores.Of(forecast, Before(year), During(year)));
        return Score(name, byYear) with { Naive = true };
    }

    private ModelScore ScoreOf(IFittable model, Options options, Work work)
    {
        // One more fit, to all the years, is for the checks.
        RandomStream random = options.Random();
        int afterTheEnd = panel.FirstYear + panel.Years;
        PastFit[] fits = model.Pasts([panel], options, [.. years, afterTheEnd], random.Branch(RefitStream), work);

        double[] ScoreYear(int index)
        {
            int year = years[index];
            return FutureScores.Of(fits[index], Before(year), During(year), random.Branch(ScoreStream).Branch(year));
        }

        // Each year is scored by two independent halves of the draws, whose gap gives the Monte Carlo error.
        double[][] halves = work.Map(years.Length, ScoreYear, $"scoring {model.Name}");
        double[] byYear = Array.ConvertAll(halves, pair => Stats.LogSumExp(pair) - Math.Log(2));
        double error = Math.Sqrt(halves.Sum(pair => Math.Pow(pair[0] - pair[1], 2))) / 2;

        PastFit whole = fits[^1];
        Snapshot[] some = Stats.Thin(whole.Draws, FitChecks.Replicates);
        PredictiveChecks checks = PredictiveCheck.Run(whole.Model, some, random.Branch(ChecksStream), work);
        return Score(model.Name, byYear) with { Mcse = error, Checks = checks.Features };
    }
}
