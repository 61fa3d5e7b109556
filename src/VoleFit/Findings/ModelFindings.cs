using System.Diagnostics;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>The answers of page one, which depend on the kind of model. They follow from the fit's numbers alone.</summary>
internal abstract record ModelFindings
{
    public static ModelFindings Of(Fit fit) =>
        fit.Details switch
        {
            SeasonalDetails details => SeasonalFindings.Of(fit, details),
            AnnualDetails details => AnnualFindings.Of(fit, details),
            PairDetails details => PairFindings.Of(fit, details),
            SineDetails details => SineFindings.Of(fit, details),
            MechanisticDetails details => MechanisticFindings.Of(fit, details),
            _ => throw new UnreachableException(),
        };
}

/// <summary>Of any model that has a place in Royama's triangle.</summary>
internal abstract record TriangleFindings(RegulationFinding Regulation, CycleFinding Cycle) : ModelFindings;
