using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;

namespace VoleFit.Models.Periodic;

/// <summary>The cases of a least-squares autoregression: every census whose predecessors were all trapped, with one intercept a site.</summary>
internal static class LaggedCases
{
    public static List<Case> Of(Panel panel, int order, Func<int, bool> takesCensus, params IReadOnlyList<CovariateTerm> covariates)
    {
        double[] logs = panel.LogAbundance();
        List<Case> cases = [];
        for (int cell = 0; cell < logs.Length; cell++)
        {
            (int site, int census) = Math.DivRem(cell, panel.Censuses);
            if (census >= order && takesCensus(census) && !logs.AsSpan(cell - order, order + 1).Contains(double.NaN))
            {
                double[] past = logs[(cell - order)..cell];
                Array.Reverse(past);
                cases.Add(new(logs[cell], [.. past, .. covariates.Select(term => term.Given(cell))], site));
            }
        }

        cases.RemoveAll(one => one.Predictors.Contains(double.NaN));
        return cases;
    }
}
