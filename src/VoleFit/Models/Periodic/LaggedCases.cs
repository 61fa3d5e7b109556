using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;

namespace VoleFit.Models.Periodic;

/// <summary>The cases of a least-squares autoregression, with one intercept a site.</summary>
internal static class LaggedCases
{
    /// <summary>
    /// One for each census that was trapped, with all its lags and covariates known. The predictors are the lags, from
    /// the nearest, and then the covariates.
    /// </summary>
    public static List<Case> Of(
        Panel panel,
        int order,
        Func<int, bool> takesCensus,
        params IReadOnlyList<CovariateTerm> covariates
    )
    {
        double[] logs = panel.LogAbundance();
        List<Case> cases = [];
        for (int cell = 0; cell < logs.Length; cell++)
        {
            (int site, int census) = Math.DivRem(cell, panel.Censuses);
            if (census < order || !takesCensus(census) || double.IsNaN(logs[cell]))
            {
                continue;
            }

            double[] lags = logs[(cell - order)..cell];
            Array.Reverse(lags);
            double[] predictors = [.. lags, .. covariates.Select(term => term.Given(cell))];
            if (!predictors.Contains(double.NaN))
            {
                cases.Add(new(logs[cell], predictors, site));
            }
        }

        return cases;
    }
}
