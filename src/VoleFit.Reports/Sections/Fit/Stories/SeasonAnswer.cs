using System.Diagnostics;
using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Summaries;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Reports.Sections;

/// <summary>Which season regulates it?</summary>
internal static class SeasonAnswer
{
    public static Answer Of(SeasonFinding finding, Estimation estimation, double summerShare)
    {
        string detail = estimation.Match(
            posterior => OfDraws(posterior, summerShare),
            leastSquares => OfEstimates(leastSquares.Estimates)
        );
        return new("Which season regulates it?", Verdict(finding), detail);
    }

    public static string Verdict(SeasonFinding finding) =>
        finding switch
        {
            StrongerSeason season =>
                $"{Leader(season)} regulates more strongly (probability {Words.Chance(season.Probability)}).",
            DelayedBrakeOnly brake =>
                $"Crowding slows {Seasons(brake.Ends)} growth with a delay; no immediate brake is clear.",
            NoStrongerSeason => $"{Say.CannotTell} which season regulates more strongly.",
            EstimatedSeason { Ends: Season.None } => $"{Say.CannotTell}.",
            EstimatedSeason season => $"The estimates point to {season.Ends.StepName()}.",
            _ => throw new UnreachableException(),
        };

    private static string Leader(StrongerSeason season)
    {
        string name = season.Ends.StepName();
        return season.Certainty == Certainty.Yes ? Words.Capital(name) : $"Probably {name}";
    }

    private static string Seasons(IEnumerable<Season> ends) => Words.List(ends.Select(end => end.StepName()));

    private static string OfDraws(PosteriorSummary posterior, double summerShare)
    {
        ByParameter<Summary> draws = posterior.Parameters;
        string winterIsStronger = Words.Chance(posterior.Probabilities[Claim.WinterStronger]);
        string soPerTime = Words.Chance(posterior.Probabilities[Claim.WinterStrongerPerTime]);
        string winterRate = Say.Middle(posterior.Derived[W1PerYear]);
        string summerRate = Say.Middle(posterior.Derived[S1PerYear]);
        return $"The direct effect of abundance on the season's growth is {Say.Middle(draws[W1])} in winter "
            + $"(95% interval {Say.Range(draws[W1])}) and {Say.Estimate(draws[S1])} in summer. "
            + "Zero is no effect, and −1 cancels a whole surplus. "
            + $"The probability that winter's is the more negative is {winterIsStronger}. "
            + $"Per unit of time, with summer as {Words.Percent(summerShare)} of the year, it is {soPerTime} "
            + $"({winterRate} against {summerRate} a year). "
            + $"The delayed effect, of abundance one census earlier, is {Say.Estimate(draws[W2])} in winter "
            + $"and {Say.Estimate(draws[S2])} in summer.";
    }

    private static string OfEstimates(ByParameter<LeastSquaresEstimate> estimates) =>
        $"Direct density dependence is {Say.Estimate(estimates[W1])} in winter "
        + $"and {Say.Estimate(estimates[S1])} in summer; more negative is stronger. "
        + $"Delayed density dependence is {Say.Estimate(estimates[W2])} in winter "
        + $"and {Say.Estimate(estimates[S2])} in summer.";
}
