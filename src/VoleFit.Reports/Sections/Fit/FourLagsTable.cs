using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>The seasonal model of four lags, where it was fitted beside that of two.</summary>
internal static class FourLagsTable
{
    public static IEnumerable<Block> Blocks(Estimation estimation)
    {
        if (estimation.Posterior is not { Orders: { } orders } posterior)
        {
            return [];
        }

        string Cell(Summary? draws) => draws is null ? Say.Missing : Say.Estimate(draws);

        string[] Row(Parameter one) =>
            [
                one.Name,
                one.Meaning,
                Cell(posterior.Parameters.Find(one)),
                Cell(orders.Parameters.GetValueOrDefault(one.Name)),
            ];

        string[][] rows =
        [
            .. SeasonalParameters.Coefficients.Concat(SeasonalParameters.Far).Select(Row),
            ["", "probability of a cycle", Words.Chance(orders.CycleWithTwo), Words.Chance(orders.CycleWithFour)],
            ["", "weight, by the evidence", Words.Chance(1 - orders.WeightOfFour), Words.Chance(orders.WeightOfFour)],
        ];
        string caption =
            "Two lags miss some real cycles, and four can never rule one out, so both were fitted. The answer on cycles, "
            + "the checks and any forecast weigh the two. The other answers, the triangle and the tables are those of "
            + $"two lags; {Option.Order.With("4")} reports four in full. Brackets hold 95% intervals.";
        return [new Table(caption, ["Coefficient", "Meaning", "Two lags", "Four lags"], rows, TextColumns: 2)];
    }

    public static string Methods(WeighedOrders orders)
    {
        IEnumerable<string> priors = orders
            .Priors.GroupBy(prior => prior.Value, prior => Symbols.Of(prior.Key))
            .Select(alike => $"{Words.List(alike)} from {alike.Key}");
        return "We also fitted the model with a third and a fourth lag in each season "
            + $"({string.Join("; ", priors)}; {orders.Draws} draws a chain), "
            + "and weighed the two orders from even odds by the Savage–Dickey ratio. "
            + "The probability and period of a cycle, and all that we predicted from the model, used that mixture.";
    }
}
