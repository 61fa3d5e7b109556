using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Models.Periodic;

/// <summary>Tells the region from its sites, in a fit of one species.</summary>
internal static class RegionSummaries
{
    /// <summary>Null for one site.</summary>
    /// <param name="draws">Of a periodic model.</param>
    /// <param name="options">Those that it was fitted with.</param>
    /// <param name="local">The coefficients of the sites' departures, under regional dynamics.</param>
    /// <param name="localAlphas">Their yearly recursion, from a reader of one draw.</param>
    public static RegionSummary? Of(
        SampledFit draws,
        Options options,
        IReadOnlyList<Parameter> local,
        Func<Func<Parameter, double>, double[]> localAlphas
    )
    {
        if (draws.Weighed is not (PeriodicModel { ManySites: true } model, IReadOnlyList<Snapshot> snapshots))
        {
            return null;
        }

        Panel panel = model.Panel;
        ChosenDynamics chosen = DynamicsChoice.Of(panel, options, local);
        Summary shared = Summary.Of(snapshots.Select(draw => PeriodicVariation.SharedShare(model, draw)));
        Spectrum census = Periodograms.OfRegion(model.CatchFactors.Corrected(panel, snapshots));
        double[] SpectrumOf(double[] draw) => PeriodicVariation.RegionalSpectrum(model, draw, census.Frequencies);

        var summary = new RegionSummary(chosen, shared, census.With(snapshots, SpectrumOf));
        if (chosen.Dynamics == SiteDynamics.Common)
        {
            return summary;
        }

        double[][] alphas = draws.Each(localAlphas);
        return summary with { LocalCycle = alphas.ShareWhere(draw => Wave.VisibleIn(draw) is not null) };
    }
}
