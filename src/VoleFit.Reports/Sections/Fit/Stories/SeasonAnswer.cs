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
    private const string Question = "Which season regulates it?";

    private const string Southern =
        "If this census is from the southern hemisphere, the seasons are out of order and this answer is wrong: "
        + "see the cautions below.";

    public static Answer Of(SeasonFinding finding, Fit fit, double summerShare)
    {
        string detail = fit.Estimation.Match(
            posterior => Say.Sentences(OfDraws(posterior), Momentum(finding), PerTime(finding, posterior, summerShare)),
            leastSquares => OfEstimates(leastSquares.Estimates)
        );
        if (fit.Data.LooksSouthern is true)
        {
            return new(
                Question,
                $"{Verdict(finding)} The seasons may be out of order.",
                Say.Sentences(Southern, detail)
            );
        }

        return new(Question, Verdict(finding), detail)
        {
            Brief = Brief(finding, fit.Estimation),
            InAWord = InAWord(finding),
        };
    }

    public static string Verdict(SeasonFinding finding) =>
        finding switch
        {
            StrongerSeason season => Verdict(season),
            DelayedBrakeOnly =>
                $"Crowding slows {Seasons(finding.DelayedBrakes)} growth with a delay; no immediate brake is clear.",
            NoStrongerSeason { ImmediateBrakes: [_, ..] brakes } =>
                $"Crowding slows {Seasons(brakes)} growth, but the data cannot tell which season's brake is stronger.",
            NoStrongerSeason => $"{Say.CannotTell}: no brake is clear in either season.",
            NoRegulationToPlace => "Neither, since it does not appear to be regulated.",
            EstimatedSeason { Ends: Season.None } => $"{Say.CannotTell}.",
            EstimatedSeason season => $"The estimates point to {season.Ends.StepName()}.",
            _ => throw new UnreachableException(),
        };

    private static string Verdict(StrongerSeason season)
    {
        string condition = season.RegulationIsOpen ? "if it is regulated," : "";
        string hedge = season.Odds.Answer == Certainty.Yes ? "" : "probably";
        string leader = Words.Capital(Say.Sentences(condition, season.Ends.StepName(), hedge));
        string chance = $"(probability {Say.Chance(season.Odds)})";
        if (season.DelayedBrakes.Except([season.Ends]).ToArray() is [Season other])
        {
            return $"{leader} has the stronger immediate brake {chance}; {other.StepName()} brakes with a delay.";
        }

        return $"{leader} regulates more strongly {chance}.";
    }

    private static string Brief(SeasonFinding finding, Estimation estimation)
    {
        (string kind, Parameter winter, Parameter summer) =
            finding is DelayedBrakeOnly ? ("delayed", W2, S2) : ("direct", W1, S1);
        return $"The {kind} effect of abundance on growth is {Say.Estimate(estimation, winter)} in winter and "
            + $"{Say.Estimate(estimation, summer)} in summer, with 95% intervals. A negative one is a brake.";
    }

    private static string InAWord(SeasonFinding finding) =>
        finding switch
        {
            StrongerSeason { Odds.Answer: Certainty.Yes, RegulationIsOpen: false } season => Words.Capital(
                season.Ends.StepName()
            ),
            StrongerSeason { RegulationIsOpen: false } season => $"Probably {season.Ends.StepName()}",
            StrongerSeason season => $"If either, {season.Ends.StepName()}",
            DelayedBrakeOnly => "Only a delayed brake is clear",
            NoRegulationToPlace => "Neither",
            EstimatedSeason => Verdict(finding).TrimEnd('.'),
            _ => Say.CannotTell,
        };

    private static string Seasons(IEnumerable<Season> ends) => Words.List(ends.Select(end => end.StepName()));

    private static string OfDraws(PosteriorSummary posterior)
    {
        ByParameter<Summary> draws = posterior.Parameters;
        return $"The direct effect of abundance on growth is {Say.Middle(draws[W1])} in winter "
            + $"(95% interval {Say.Range(draws[W1])}) and {Say.Estimate(draws[S1])} in summer; −1 cancels a whole surplus. "
            + $"The delayed effect, of abundance one census earlier, is {Say.Estimate(draws[W2])} in winter "
            + $"and {Say.Estimate(draws[S2])} in summer.";
    }

    /// <summary>Growth is d x + e x′ = (d + e) x − e (x − x′), so with e below zero a recent rise adds to it.</summary>
    private static string Momentum(SeasonFinding finding)
    {
        Season[] withDelay = [.. finding.PositiveEffects.Intersect(finding.DelayedBrakes)];
        if (withDelay.Length > 0)
        {
            return $"A positive direct effect beside a delayed brake, as in {Seasons(withDelay)}, is momentum and no "
                + "gain from crowding: a rise or a fall tends to go on.";
        }

        return finding.PositiveEffects.Count > 0
            ? $"The positive direct effect in {Seasons(finding.PositiveEffects)} is no brake: it enlarges a surplus."
            : "";
    }

    /// <summary>Winter is the longer season, so its brake may be the stronger in all and not for each month.</summary>
    private static string PerTime(SeasonFinding finding, PosteriorSummary posterior, double summerShare)
    {
        if (finding is not StrongerSeason season)
        {
            return "";
        }

        double winterLeads = posterior.Probabilities[Claim.WinterStrongerPerTime];
        double leads = season.Ends == W1.Season ? winterLeads : 1 - winterLeads;
        return $"Per unit of time, with summer as {Words.Percent(summerShare)} of the year, {season.Ends.StepName()}'s "
            + $"is the stronger with probability {Words.Chance(leads)}.";
    }

    private static string OfEstimates(ByParameter<LeastSquaresEstimate> estimates) =>
        $"Direct density dependence is {Say.Estimate(estimates[W1])} in winter "
        + $"and {Say.Estimate(estimates[S1])} in summer; more negative is stronger. "
        + $"Delayed density dependence is {Say.Estimate(estimates[W2])} in winter "
        + $"and {Say.Estimate(estimates[S2])} in summer.";
}
