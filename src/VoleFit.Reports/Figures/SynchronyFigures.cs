using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>One panel of the figure of synchrony against distance.</summary>
internal sealed record NamedCorrelogram(string Name, Correlogram Correlogram)
{
    public bool IsOfResiduals { get; init; }
}

/// <summary>Where the sites are, and how their correlation falls with distance.</summary>
internal static class SynchronyFigures
{
    private const int MostSitesNamed = 30;

    private const string DistanceCaption =
        "Synchrony against distance. Each dot is a pair of sites, and at most 400 are drawn. The level line is the "
        + "regional mean.";

    private const string ClassesCaption =
        "The solid line joins the means of distance classes, and its band comes from resampling the sites. An upright "
        + "line marks where it falls to the regional mean, if it clearly does.";

    private const string ResidualsCaption =
        "The model knows nothing of distance, so where catches are small it flattens the residuals' line.";

    public static Figure Map(IReadOnlyList<MappedSite> sites)
    {
        Chart Draw()
        {
            var chart = new Chart("East of the middle (km)", "North of the middle (km)") { IsTrueToScale = true };
            chart.Dots(
                [.. sites.Select(site => site.EastKm)],
                [.. sites.Select(site => site.NorthKm)],
                Palette.Blue,
                7
            );
            foreach (MappedSite site in sites.Count <= MostSitesNamed ? sites : [])
            {
                chart.Name(site.Site, site.EastKm, site.NorthKm);
            }

            return chart;
        }

        const string Caption =
            "The sites, with north up and both axes to one scale. If the map looks mirrored, the two columns of "
            + "coordinates are swapped. A name is left out where it would cover another.";
        return new("map", Caption, Columns: 1, RowHeight: 330, () => [Draw()]);
    }

    public static Figure ByDistance(NamedCorrelogram[] curves)
    {
        bool hasClasses = curves.Any(curve => curve.Correlogram.Classes is not null);
        string caption = Say.Sentences(
            DistanceCaption,
            hasClasses ? ClassesCaption : "",
            curves.Any(curve => curve.IsOfResiduals) ? ResidualsCaption : ""
        );
        double lowest = Math.Min(0, curves.Min(curve => curve.Correlogram.PairCorrelations.Min()));
        int columns = Math.Min(2, curves.Length);
        return new("synchrony", caption, columns, RowHeight: 210, () => curves.Select(curve => Draw(curve, lowest)))
        {
            SharesX = true,
            SharesY = true,
        };
    }

    private static Chart Draw(NamedCorrelogram curve, double lowest)
    {
        const double Margin = 0.04;
        Correlogram correlogram = curve.Correlogram;
        var chart = new Chart("Distance between sites (km)", "Correlation", curve.Name);
        chart.XRange(0, (1 + Margin) * correlogram.PairKm.Max()).YRange(lowest - Margin, 1 + Margin);
        chart.Dots(correlogram.PairKm, correlogram.PairCorrelations, Palette.Grey.WithAlpha(0.6), 3);
        chart.Across(correlogram.Mean, Palette.Ink);
        if (correlogram.Classes is { } classes)
        {
            chart.Band(classes.Km, classes.Bootstrap.Q025, classes.Bootstrap.Q975, Palette.Band);
            chart.Line(classes.Km, classes.Correlation, Palette.Blue, 2);
        }

        return correlogram.Classes?.RangeKm is { } range ? chart.Upright(range.Estimate, Palette.Red, 1.4f) : chart;
    }
}
