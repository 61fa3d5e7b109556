using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The census, with fitted abundance where there is a fit.</summary>
internal static class AbundanceFigures
{
    private const int MostSites = 12;

    public static Figure Overview(ModelResult result, float height = 250)
    {
        Abundance abundance = result.Abundance!;
        Bands? fitted = abundance.Region ?? abundance.Sites[0].Fitted;
        bool many = abundance.Sites.Count > 1;
        string caption = $"The census on a log scale. {(many ? "Each dot is one site at one census. " : "")}"
            + (fitted is null ? many ? "The line is the geometric mean of the trapped sites. " : ""
                : $"The line is the fitted abundance{(many ? ", as a geometric mean over sites," : "")} and the band its 95% interval, which widens where little or nothing was caught. ")
            + (result.Data!.Zeros > 0 ? "Rings along the bottom mark censuses that caught nothing." : "");
        return new("abundance", caption.TrimEnd(), 1, height, () => [Panel(result, abundance.Sites, fitted, "", true)], Legend(result, fitted));
    }

    public static IEnumerable<Figure> Sites(ModelResult result)
    {
        IReadOnlyList<SiteSeries> all = result.Abundance!.Sites;
        SiteSeries[] shown = Stats.Thin(all, MostSites);
        int columns = shown.Length > 4 ? 3 : 2;
        string which = shown.Length < all.Count ? $"{shown.Length} of the {all.Count} sites, evenly spaced by name" : "Each site";
        return all.Count == 1 ? [] :
        [
            new("sites", $"{which}, as {result.Data!.Unit} on a log scale."
                + (shown[0].Fitted is null ? "" : " Where a site was not trapped, its fit comes from the model and the other sites. abundance.csv has every site."),
                columns, shown.Length > 6 ? 150 : 180,
                () => shown.Select((site, i) => Panel(result, [site], site.Fitted, site.Site, i >= shown.Length - columns, i % columns == 0)), Legend(result, shown[0].Fitted)),
        ];
    }

    private static Key[] Legend(ModelResult result, Bands? fitted) =>
    [
        new("observed", Palette.Ink, Mark.Dot),
        .. result.Data!.Zeros > 0 ? [new Key("nothing caught", Palette.Red, Mark.Ring)] : Array.Empty<Key>(),
        .. fitted is null ? [] : (Key[])[new("fitted", Palette.Blue, Mark.Line), new("95% interval", Palette.Band, Mark.Area)],
    ];

    private static double[] Log(IEnumerable<double> values) => [.. values.Select(Math.Log10)];

    private static Chart Panel(ModelResult result, IReadOnlyList<SiteSeries> sites, Bands? fitted, string title, bool namesX, bool namesY = true)
    {
        double[] times = result.Abundance!.Times, all = [.. Log(result.Abundance.Sites.SelectMany(site => site.Observed)).Where(double.IsFinite).DefaultIfEmpty(0)];
        double lowestFit = Math.Log10((result.Abundance.Region ?? fitted)?.Median.Where(double.IsFinite).DefaultIfEmpty(double.MaxValue).Min() ?? double.MaxValue);
        double low = Math.Clamp(lowestFit - 0.4, all.Min() - 3, all.Min() - (result.Data!.Zeros > 0 ? 1.1 : 0.4)), high = all.Max() + 0.3;
        double floor = low + (0.03 * (high - low));
        double margin = Math.Min(0.5, (times[^1] - times[0]) / 30);
        bool small = title.Length > 0;
        var chart = new Chart(namesX ? "Year" : "", !namesY ? "" : small ? "Abundance" : Words.Capital(result.Data.Unit), title) { LogY = true, WholeX = times[^1] - times[0] > 2 };
        chart.YRange(low, high).XRange(times[0] - margin, times[^1] + margin);
        if (fitted is not null)
        {
            chart.Band(times, [.. Log(fitted.Q025).Select(value => Math.Max(value, low))], [.. Log(fitted.Q975).Select(value => Math.Min(value, high))], Palette.Band);
        }

        // Dots that would land on one another are drawn once, which keeps a large panel's PDF small.
        (double Time, double Value)[] seen = [.. sites.SelectMany(site => times.Zip(Log(site.Observed))).DistinctBy(dot => (dot.First, Math.Round(dot.Second * 60)))];
        double[] zeros = [.. seen.Where(dot => double.IsNegativeInfinity(dot.Value)).Select(dot => dot.Time)];
        chart.Dots([.. seen.Select(dot => dot.Time)], [.. seen.Select(dot => dot.Value)], Palette.Ink.WithAlpha(sites.Count > 3 ? 0.35 : 0.9), small || sites.Count > 3 ? 3 : 4.5f);
        chart.Dots(zeros, [.. zeros.Select(_ => floor)], Palette.Red, small ? 3.5f : 5, open: true);
        double shift = result.Data.Zeros > 0 ? Math.Pow(10, all.Min()) / 2 : 0;
        double[] line = fitted is not null ? Log(fitted.Median)
            : [.. times.Select((_, k) => Stats.KnownMean(Log(sites.Select(site => site.Observed[k] == 0 ? shift : site.Observed[k]))))];
        return chart.Line(times, line, fitted is null ? Palette.Grey : Palette.Blue, small ? 1.1f : 1.6f);
    }
}
