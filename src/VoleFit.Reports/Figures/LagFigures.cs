using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>How far back a census remembers, and the periods at which it swings.</summary>
internal static class LagFigures
{
    private const string SpectrumCaption =
        "How the variation in log abundance is spread over periods. A cycle is a peak. The census's own curve is "
        + "ragged by chance, and includes trapping error.";

    // The axis of the spectrum, in powers of ten about the periodogram's peak.
    private const double ShownBelowPeak = 4;
    private const double ShownAbovePeak = 0.7;

    private static readonly double[] MarkedPeriods = [20, 10, 6, 5, 4, 3, 2.5, 2];

    private static string OrdersCaption =>
        "(a) The correlation of growth with abundance some years earlier, given the years between. A bar beyond the "
        + "grey band is unlikely by chance, though the first is negative even without regulation. (b) How much "
        + "worse each order fits than the best, allowing for its parameters. "
        + $"Under {Say.Number(Thresholds.AiccTie)} is a tie.";

    public static Figure Orders(IReadOnlyList<OrderFit> orders, double chanceLimit) =>
        new("orders", OrdersCaption, Columns: 2, RowHeight: 200, () => [Partials(orders, chanceLimit), Aiccs(orders)]);

    public static Figure Spectrum(Spectrum spectrum) => Spectrum("spectrum", SpectrumCaption, spectrum);

    public static Figure RegionalSpectrum(Spectrum spectrum) =>
        Spectrum(
            "regional-spectrum",
            $"The regional series. {SpectrumCaption} Where many catches are zero it lies too low, so compare the shapes.",
            spectrum
        );

    private static Figure Spectrum(string name, string caption, Spectrum spectrum)
    {
        List<Key> legend = [new("the census (periodogram)", Palette.Ink, Mark.Dotted)];
        if (spectrum.Model is not null)
        {
            legend.Add(new("the model", Palette.Blue, Mark.Line));
            legend.Add(new("95% interval", Palette.Band, Mark.Area));
        }

        return new(name, caption, Columns: 1, RowHeight: 220, () => [Powers(spectrum)], [.. legend]);
    }

    private static Chart Partials(IReadOnlyList<OrderFit> orders, double chanceLimit)
    {
        const double HalfWidth = 0.25;
        var chart = new Chart("Lag (years)", "Partial rate correlation") { WholeX = true };
        chart.Box(0.5, orders[^1].Order + 0.5, -chanceLimit, chanceLimit, Palette.Pale);
        chart.Across(0, Palette.Grey).YRange(-1, 1);
        foreach (OrderFit fit in orders)
        {
            if (fit.Prcf is { } correlation)
            {
                chart.Box(fit.Order - HalfWidth, fit.Order + HalfWidth, 0, correlation, Palette.Blue);
            }
        }

        return chart;
    }

    private static Chart Aiccs(IReadOnlyList<OrderFit> orders)
    {
        double best = orders.Min(fit => fit.Aicc);
        double[] places = [.. orders.Select(fit => (double)fit.Order)];
        double[] gaps = [.. orders.Select(fit => fit.Aicc - best)];
        var chart = new Chart("Order (years)", "AICc above the best") { WholeX = true };
        chart.Across(Thresholds.AiccTie, Palette.Grey);
        return chart.Line(places, gaps, Palette.Blue).Dots(places, gaps, Palette.Blue, 7);
    }

    private static Chart Powers(Spectrum spectrum)
    {
        static double[] Logs(double[] values) => Array.ConvertAll(values, Math.Log10);

        var chart = new Chart("Period (years)", "Power (of log abundance)")
        {
            LogY = true,
            XTicks = [.. MarkedPeriods.Select(period => (1 / period, Say.Number(period)))],
        };
        if (spectrum.Model is { } model)
        {
            chart.Band(spectrum.Frequencies, Logs(model.Q025), Logs(model.Q975), Palette.Band);
            chart.Line(spectrum.Frequencies, Logs(model.Median), Palette.Blue, 2);
        }

        double peak = Math.Log10(spectrum.Periodogram.Max());
        chart.Line(spectrum.Frequencies, Logs(spectrum.Periodogram), Palette.Ink, 1.3f, Mark.Dotted);
        return chart.YRange(peak - ShownBelowPeak, peak + ShownAbovePeak);
    }
}
