using VoleFit.Summaries;
using static VoleFit.Parameters.SineParameters;

namespace VoleFit.Findings;

/// <summary>Of dated censuses.</summary>
internal sealed record SineFindings(SineDetails Details) : ModelFindings
{
    /// <summary>Over a whole year, beyond doubt.</summary>
    public required bool GrowsWhenSparse { get; init; }

    public required bool SeasonStandsOut { get; init; }

    public required Judgement CrowdingSlows { get; init; }

    /// <summary>It needs both growth when sparse and a brake when crowded.</summary>
    public required Judgement HasEquilibrium { get; init; }

    /// <summary>The growth rate swings by more than its mean, so no level holds steady in the worst season.</summary>
    public required bool LosesEquilibrium { get; init; }

    /// <summary>The equilibrium is likely enough to be quoted and drawn.</summary>
    public bool ShowsEquilibrium =>
        HasEquilibrium is ByProbability { Answer: >= Certainty.Probably } or ByEstimate { Leaning: Leaning.For };

    public static SineFindings Of(Fit fit, SineDetails details)
    {
        Estimation estimation = fit.Estimation;
        bool bothPositive = estimation[G].IsPositive && estimation[Rmax].IsPositive;
        return new(details)
        {
            GrowsWhenSparse = estimation[Rmax].IsPositive,
            SeasonStandsOut = DistanceFromNoSeason(estimation, details) > Thresholds.SeasonalDistance,
            CrowdingSlows = estimation.Match<Judgement>(
                posterior => new ByProbability(posterior.Probabilities[Claim.Positive(G)]),
                _ => new ByEstimate(estimation[G].TowardPositive())
            ),
            HasEquilibrium = estimation.Match<Judgement>(
                posterior => new ByProbability(posterior.Probabilities[Claim.HasEquilibrium]),
                _ => new ByEstimate(bothPositive ? Leaning.For : Leaning.Unclear)
            ),
            LosesEquilibrium = estimation[Swing].Middle > estimation[Rmax].Middle,
        };
    }

    /// <summary>Squared, in standard deviations.</summary>
    private static double DistanceFromNoSeason(Estimation estimation, SineDetails details)
    {
        if (details.SeasonDistance is > 0 and double distance)
        {
            return distance;
        }

        double error = estimation.LeastSquares?.Estimates[Swing].Se ?? double.NaN;
        return Math.Pow(estimation[Swing].Middle / error, 2);
    }
}
