using VoleFit.Census;
using VoleFit.Parameters;
using VoleFit.Summaries;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Findings;

internal sealed record SeasonalFindings(
    SeasonalDetails Details,
    RegulationFinding Regulation,
    CycleFinding Cycle,
    SeasonFinding Season
) : TriangleFindings(Regulation, Cycle)
{
    public static SeasonalFindings Of(Fit fit, SeasonalDetails details) =>
        new(details, RegulationFinding.Of(fit), CycleFinding.Of(fit), SeasonFinding.Of(fit.Estimation));
}

/// <summary>Which season regulates it? A season is named by the census that ends it, as fall ends the summer.</summary>
internal abstract record SeasonFinding
{
    public static SeasonFinding Of(Estimation estimation) =>
        estimation.Match(posterior => Of(posterior.Probabilities), _ => OfEstimates(estimation[S1], estimation[W1]));

    public static SeasonFinding Of(Probabilities probabilities)
    {
        double Negative(Parameter coefficient) => probabilities[Claim.Negative(coefficient)];

        double winterStronger = probabilities[Claim.WinterStronger];
        bool winterLeads = winterStronger >= Thresholds.EvenOdds;
        Parameter leader = winterLeads ? W1 : S1;
        double leads = winterLeads ? winterStronger : 1 - winterStronger;

        Parameter[] delayedBrakes = Array.FindAll([S2, W2], delayed => Negative(delayed) >= Thresholds.ClearSign);
        bool directBrakeIsClear = Math.Max(Negative(W1), Negative(S1)) >= Thresholds.Sure;
        if (!directBrakeIsClear && delayedBrakes.Length > 0)
        {
            return new DelayedBrakeOnly(Array.ConvertAll(delayedBrakes, brake => brake.Season), leads);
        }

        // The leader must be the stronger, and must itself be a brake.
        Certainty certainty = new ByProbability(Math.Min(leads, Negative(leader))).Answer;
        return certainty >= Certainty.Probably
            ? new StrongerSeason(leader.Season, certainty, leads)
            : new NoStrongerSeason(leads);
    }

    /// <summary>The two regressions are independent, so their margins add in squares.</summary>
    private static EstimatedSeason OfEstimates(Estimate summer, Estimate winter)
    {
        double gap = winter.Middle - summer.Middle;
        double margin = double.Hypot(winter.High - winter.Middle, summer.High - summer.Middle);
        if (Math.Abs(gap) < margin)
        {
            return new(Season.None);
        }

        return new(gap < 0 ? W1.Season : S1.Season);
    }
}

/// <summary>The probability is that its direct coefficient is the more negative.</summary>
internal sealed record StrongerSeason(Season Ends, Certainty Certainty, double Probability) : SeasonFinding;

/// <summary>The probability is that of the likelier season.</summary>
internal sealed record NoStrongerSeason(double Probability) : SeasonFinding;

/// <summary>Crowding slows growth in these seasons with a delay, and no immediate brake is clear.</summary>
internal sealed record DelayedBrakeOnly(IReadOnlyList<Season> Ends, double Probability) : SeasonFinding;

/// <summary>The season that least squares points to, or none.</summary>
internal sealed record EstimatedSeason(Season Ends) : SeasonFinding;
