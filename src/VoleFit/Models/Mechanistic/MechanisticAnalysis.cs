using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic;

/// <summary>What a fitted mechanism would do without noise, over its draws.</summary>
internal sealed class MechanisticAnalysis(MechanisticModel model, MechanisticFit fit) : IModelAnalysis
{
    public FirstLook? LeastSquares => null;

    public Interpretation Interpret(SampledFit draws, Work work)
    {
        Posterior posterior = draws.Posterior;
        IReadOnlyList<SkeletonFate> fates = fit.Fates(posterior, work);
        var probabilities = new Probabilities
        {
            [Claim.Stable] = fates.ShareWhere(fate => fate.Regime == Regime.Stable),
            [Claim.Cyclic] = fates.ShareWhere(fate => fate.Regime == Regime.Cyclic),
            [Claim.Chaotic] = fates.ShareWhere(fate => fate.Regime == Regime.Chaotic),
            [Claim.DiesOut] = fates.ShareWhere(fate => fate.Regime == Regime.DiesOut),
        };

        ByParameter<Summary> derived = [];
        double[] periods = [.. fates.Select(fate => fate.DominantPeriod).OfType<double>()];
        if (periods.Length >= Thresholds.LeastDrawsOfDerived)
        {
            derived.Add(MechanisticParameters.DominantPeriod, Summary.Of(periods));
        }

        var details = new MechanisticDetails(model.Record(fit.FixedSettings(posterior)), fit.Runs(posterior));
        return new(details, probabilities, derived);
    }
}
