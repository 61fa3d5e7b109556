using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

internal sealed class AnnualStory : IModelStory
{
    public string Title => "Regulation and cycles";

    public IEnumerable<string> References => [Sources.Royama, Sources.Berryman];

    public IEnumerable<Answer> Answers(ModelResult result, Options options)
    {
        yield return CycleAnswers.IsRegulated(result);
        yield return CycleAnswers.DoesCycle(result);
        if (result.Orders is { } orders)
        {
            OrderFit best = orders.MinBy(order => order.Aicc)!;
            int[] near = [.. orders.Where(order => order.Aicc < best.Aicc + 2).Select(order => order.Order)];
            int fitted = options.Order ?? 2;
            yield return new("How many past years matter?", near.Length > 1 ? $"{Words.Capital(Words.List(near.Select(order => $"{order}"), last: "or"))}: the data cannot choose." : $"{best.Order}, by AICc.",
                $"This compares least-squares fits of orders 0 to {orders[^1].Order} on the same years. An order of 2 or more means delayed density dependence, as from predators or food. Trapping error"
                + $"{(result.Data!.Sites > 1 ? " and sites that move together" : "")} can inflate it. The model here has order {fitted}"
                + (best.Order > fitted && !near.Contains(fitted) ? $"; try --order {best.Order} too." : "."));
        }
    }

    public IEnumerable<Block> Evidence(ModelResult result, Options options)
    {
        yield return new Heading("Density dependence and cycles");
        yield return ParameterFigures.Coefficients(result, [.. Enumerable.Range(1, options.Order ?? 2).Select(lag => ($"alpha{lag}", $"{Words.Count(lag, "year")} ago (alpha{lag})"))],
            "How log abundance depends on that of earlier years. An alpha1 below 1 is direct density dependence, and a negative alpha2 is delayed.");
        yield return ParameterFigures.Triangle(result);
        if (result.Orders is { } orders)
        {
            yield return Orders(orders, 2 / Math.Sqrt(result.Cases?["n"] ?? result.Data!.Censuses));
        }

        (double[] frequencies, double[] periodogram, Bands? model) = result.Spectrum!;
        static double[] Log(double[] values) => Array.ConvertAll(values, Math.Log10);
        Chart Draw()
        {
            double top = Math.Log10(periodogram.Max());
            var chart = new Chart("Period (years)", "Power") { LogY = true, XTicks = [.. ((double[])[20, 10, 6, 5, 4, 3, 2.5, 2]).Select(period => (1 / period, Say.Number(period)))] };
            _ = model is null ? chart : chart.Band(frequencies, Log(model.Q025), Log(model.Q975), Palette.Band).Line(frequencies, Log(model.Median), Palette.Blue, 2);
            return chart.Line(frequencies, Log(periodogram), Palette.Grey, 1).YRange(top - 4, top + 0.7);
        }

        yield return new Figure("spectrum", "How the variation in log abundance is spread over periods. A cycle is a peak. The census's own curve is ragged by chance, and includes trapping error.", 1, 220, () => [Draw()],
            [new("the census (periodogram)", Palette.Grey, Mark.Line), .. model is null ? [] : (Key[])[new("the model", Palette.Blue, Mark.Line), new("95% interval", Palette.Band, Mark.Area)]]);
    }

    public string Methods(ModelResult result, Options options) =>
        $"We fitted an autoregression of order {options.Order ?? 2} to yearly log abundance, n[t] = alpha0 + Σ alpha[j] n[t−j] + noise. Stationarity was not imposed; it and the period and damping follow from the "
        + "dominant root (Royama 1992). AICc and the partial rate correlation function (Berryman and Turchin 2001) came from least squares on a common set of years.";

    public string? Meaning(string parameter) => parameter.StartsWith("alpha", StringComparison.Ordinal) && parameter is not ("alpha0" or "alpha1" or "alpha2") ? $"effect of {parameter[5..]} years ago" : null;

    private static Figure Orders(IReadOnlyList<OrderFit> orders, double limit)
    {
        double[] at = [.. orders.Select(order => (double)order.Order)], gaps = [.. orders.Select(order => order.Aicc - orders.Min(one => one.Aicc))];
        Chart Partial()
        {
            Chart chart = new Chart("Lag (years)", "Partial rate correlation") { WholeX = true }.Box(0.5, at[^1] + 0.5, -limit, limit, Palette.Pale).Across(0, Palette.Grey).YRange(-1, 1);
            return orders.Skip(1).Aggregate(chart, (so, order) => so.Box(order.Order - 0.25, order.Order + 0.25, 0, order.Prcf!.Value, Palette.Blue));
        }

        return new("orders", "Left: the correlation of growth with abundance some years earlier, given the years between. A bar beyond the grey band is unlikely by chance, though the first is negative even without regulation. "
            + "Right: how much worse each order fits than the best, allowing for its parameters. Under 2 is a tie.", 2, 200,
            () => [Partial(), new Chart("Order", "AICc above the best") { WholeX = true }.Across(2, Palette.Grey).Line(at, gaps, Palette.Blue).Dots(at, gaps, Palette.Blue, 7)]);
    }
}
