using VoleFit.Census;
using VoleFit.Findings;
using VoleFit.Parameters;
using VoleFit.Summaries;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Reports.Sections;

/// <summary>The seasonal coefficients, in sentences for a paper.</summary>
internal static class SeasonResults
{
    public static string Of(SeasonFinding finding, Estimation estimation)
    {
        string Of(Parameter coefficient) => Say.Estimate(estimation, coefficient);
        string coefficients =
            $"Direct density dependence was s₁ = {Of(S1)} in summer and w₁ = {Of(W1)} in winter, "
            + $"and delayed density dependence was s₂ = {Of(S2)} in summer and w₂ = {Of(W2)} in winter.";
        return Say.Sentences(coefficients, Stronger(finding));
    }

    private static string Stronger(SeasonFinding finding)
    {
        IEnumerable<string> delayed = finding.DelayedBrakes.Select(end => end.StepName());
        return finding switch
        {
            StrongerSeason season => $"{(season.RegulationIsOpen ? "If there was regulation, direct" : "Direct")} "
                + $"density dependence was {(season.Odds.Answer == Certainty.Yes ? "" : "probably ")}stronger in "
                + $"{season.Ends.StepName()} (probability {Say.Chance(season.Odds)}).",
            DelayedBrakeOnly => $"Delayed density dependence was clearly negative in {Words.List(delayed)}, "
                + "and direct density dependence in neither season.",
            NoStrongerSeason => "The data could not tell in which season direct density dependence was stronger.",
            _ => "",
        };
    }
}
