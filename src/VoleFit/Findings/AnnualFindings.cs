using VoleFit.Summaries;

namespace VoleFit.Findings;

/// <summary><c>Order</c> is null where the orders could not be compared.</summary>
internal sealed record AnnualFindings(
    AnnualDetails Details,
    RegulationFinding Regulation,
    CycleFinding Cycle,
    OrderFinding? Order
) : TriangleFindings(Regulation, Cycle)
{
    public static AnnualFindings Of(Fit fit, AnnualDetails details) =>
        new(details, RegulationFinding.Of(fit), CycleFinding.Of(fit), OrderFinding.Of(details.Orders, details.Order));
}

/// <summary>How many past years matter?</summary>
/// <param name="Best">The order with the lowest AICc.</param>
/// <param name="Tied">The orders that do as well, the best among them.</param>
/// <param name="Fitted">The model's own.</param>
internal sealed record OrderFinding(int Best, IReadOnlyList<int> Tied, int Fitted)
{
    public bool CallsForMoreLags => Best > Fitted && !Tied.Contains(Fitted);

    /// <summary>The largest partial rate correlation that chance allows.</summary>
    public static double ChanceLimit(Fit fit)
    {
        Dictionary<string, int> cases = fit.Estimation.LeastSquares?.Cases ?? [];
        return Thresholds.StandardErrors
            / Math.Sqrt(cases.GetValueOrDefault(LeastSquaresFit.OneRegression, fit.Data.Censuses));
    }

    public static OrderFinding? Of(IReadOnlyList<OrderFit> orders, int fitted)
    {
        if (orders.MinBy(order => order.Aicc) is not { } best)
        {
            return null;
        }

        IEnumerable<OrderFit> tied = orders.Where(order => order.Aicc < best.Aicc + Thresholds.AiccTie);
        return new(best.Order, [.. tied.Select(order => order.Order)], fitted);
    }
}
