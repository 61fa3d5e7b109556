using VoleFit.Census;
using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary>The cautions that any fit may have, the gravest first.</summary>
internal static class FitCautions
{
    /// <param name="fit">What was found.</param>
    /// <param name="census">The population's rows.</param>
    /// <param name="panels">One for each of the fit's species.</param>
    public static List<Caution> Of(Fit fit, CensusTable census, IReadOnlyList<Panel> panels)
    {
        List<Caution> cautions = [];
        if (fit.Estimation is Bayesian { Posterior: var posterior })
        {
            cautions.AddRange(SamplerCautions.OfChains(posterior));
            cautions.AddRange(SamplerCautions.OfPriors(posterior.PriorChecks));
        }

        foreach ((SpeciesFit species, Panel panel) in fit.Species.Zip(panels))
        {
            foreach (Caution caution in OfSpecies(species, census, panel, hasPriors: fit.Estimation is Bayesian))
            {
                cautions.Add(fit.Species.Count > 1 ? new OfOneSpecies(species.Name ?? "", caution) : caution);
            }
        }

        if (fit.Estimation is LeastSquaresAlone)
        {
            cautions.Add(new CatchesTakenAsExact(SeveralSites: fit.Data.Sites > 1));
        }

        return cautions;
    }

    private static List<Caution> OfSpecies(SpeciesFit species, CensusTable census, Panel panel, bool hasPriors)
    {
        List<Caution> cautions = [];
        cautions.AddRange(MethodCautions.OfOneMethod(panel));
        if (species.Census.Methods is { } methods)
        {
            cautions.AddRange(MethodCautions.Of(methods, panel.Schedule));
        }

        if (species.Change is { } change && new ChangeFinding(change).IsAffirmed)
        {
            cautions.Add(new HasChanged(change.Breaks));
        }

        if (species.Checks is { } checks)
        {
            cautions.AddRange(CheckCautions.Of(checks));
        }

        if (species.Forecast?.RunsAwayIn is { } year)
        {
            cautions.Add(new ForecastRunsAway(year));
        }

        if (species.Residuals is { } residuals)
        {
            cautions.AddRange(CheckCautions.Of(residuals));
        }

        cautions.AddRange(CensusCautions.Of(census, panel, species.Trend, hasPriors));
        return cautions;
    }
}
