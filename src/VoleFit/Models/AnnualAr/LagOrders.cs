using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.Covariates;
using VoleFit.Models.Periodic;
using VoleFit.Summaries;

namespace VoleFit.Models.AnnualAr;

/// <summary>How many years back a yearly series remembers.</summary>
internal static class LagOrders
{
    private const int YearsPerLag = 5;
    private const int MostLagsTried = 6;

    /// <summary>AICc needs more degrees of freedom than this.</summary>
    private const int TooFewFreedoms = 3;

    /// <summary>
    /// Every order from 0 on the same years, so that their AICc can be compared. The longest is shortened until the
    /// census has enough unbroken runs for it. Empty if it has too few even for order 1.
    /// </summary>
    public static OrderFit[] Compare(Panel panel, int chosen, IReadOnlyList<CovariateTerm> covariates)
    {
        int affordable = Math.Clamp(panel.Years / YearsPerLag, 2, MostLagsTried);
        for (int longest = Math.Max(chosen, affordable); longest > 0; longest--)
        {
            List<Case> cases = LaggedCases.Of(panel, longest, _ => true, covariates);
            IEnumerable<OrderFit?> tried = Enumerable.Range(0, longest + 1).Select(order => Fit(cases, order, longest));
            OrderFit[] fits = [.. tried.OfType<OrderFit>()];
            if (fits.Length == longest + 1)
            {
                return fits;
            }
        }

        return [];
    }

    private static OrderFit? Fit(List<Case> cases, int order, int longest)
    {
        Regression? fit = Regression.Fit(cases.ConvertAll(one => AsGrowth(one, order, longest)));
        if (fit is not { Freedom: > TooFewFreedoms, SumOfSquares: > 0 })
        {
            return null;
        }

        return new(order, fit.Aicc(), order == 0 ? null : PartialRateCorrelation(fit, order));
    }

    /// <summary>The year's growth, against the nearest lags and the covariates, which follow all the lags.</summary>
    private static Case AsGrowth(Case one, int order, int longest) =>
        one with
        {
            Response = one.Response - (order > 0 ? one.Predictors[0] : 0),
            Predictors = [.. one.Predictors[..order], .. one.Predictors[longest..]],
        };

    /// <summary>That of growth with abundance at this lag, given the nearer ones (Berryman and Turchin 2001).</summary>
    private static double PartialRateCorrelation(Regression fit, int lag)
    {
        double slope = fit.Slopes[lag - 1];
        return slope / double.Hypot(slope, fit.Se(lag - 1) * Math.Sqrt(fit.Freedom));
    }
}
