using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Summaries;

namespace VoleFit.Analyses;

/// <summary>Sets each species' census beside the fitted model: its abundance, its replicates and its residuals.</summary>
internal static class FitChecks
{
    public const int Replicates = 500;

    public static SpeciesFit[] Run(SpeciesFit[] observed, Ensemble fitted, RandomStream random, Work work)
    {
        IReadOnlyList<Snapshot> all = fitted.Draws;
        Snapshot[] some = Stats.Thin(all, Replicates);

        SpeciesFit Check(SpeciesFit species, IFittedModel model)
        {
            Abundance abundance = FittedAbundance.Add(species.Census.Abundance, model, all, work);
            return species with
            {
                Checks = PredictiveCheck.Run(model, some, random, work),
                Residuals = Residuals.Check(model, some, work),

                Change = ChangeCheck.Run(model, some, random, work),
                Census = species.Census with { Abundance = abundance },
                Trend = TrendTest.WithFitted(species.Trend, abundance),
            };
        }

        return [.. observed.Zip(fitted.Model.BySpecies, Check)];
    }

    /// <summary>The correlation of the sites' residuals, for a model that keeps them apart.</summary>
    public static SpeciesFit[] AddSynchrony(SpeciesFit[] observed, Ensemble fitted, RandomStream random, Work work)
    {
        Snapshot[] some = Stats.Thin(fitted.Draws, Replicates);

        SpeciesFit Add(SpeciesFit species, IFittedModel model) =>
            species.Synchrony is { } ofCatches
                ? species with
                {
                    Synchrony = SynchronyCheck.WithResiduals(ofCatches, model, some, random, work),
                }
                : species;

        return [.. observed.Zip(fitted.Model.BySpecies, Add)];
    }
}
