using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>
/// A census of several trapping methods, put on the first one's scale by the fitted factors. Whatever reads the catches
/// without the model takes this, or it would report a change of method as a change of the population.
/// </summary>
internal static class CorrectedCensus
{
    public static bool IsNeeded(SampledFit draws) => draws.Model.BySpecies.Any(model => model.CatchFactors.Count > 0);

    /// <summary>One for each species.</summary>
    public static Panel[] Panels(Panel[] panels, Ensemble fitted) =>
        [.. panels.Zip(fitted.Model.BySpecies, (panel, model) => model.CatchFactors.Corrected(panel, fitted.Draws))];

    /// <summary>Replaces what was found in the catches as they stood, if there are several methods.</summary>
    public static SpeciesFit[] Describe(SpeciesFit[] observed, Panel[] panels, SampledFit draws, RandomStream random)
    {
        if (!IsNeeded(draws))
        {
            return observed;
        }

        Ensemble fitted = draws.Weighed;
        Panel[] corrected = Panels(panels, fitted);
        SpeciesFit Described(SpeciesFit species, int index) =>
            species with
            {
                Census = CensusSummary.Of(corrected[index]) with
                {
                    Methods = MethodOverlap.Of(fitted.Model.BySpecies[index].Panel),
                },
                Trend = TrendTest.Run(corrected[index]),
                Synchrony = SynchronyCheck.Of(corrected[index], random),
            };

        return [.. observed.Select(Described)];
    }
}
