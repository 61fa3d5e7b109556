using VoleFit.Inference;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The census, with fitted abundance where there is a fit.</summary>
internal static class AbundanceFigures
{
    private const int MostSites = 12;

    private const string FitInGaps =
        "Where a site was not trapped, its fit comes from the model and the other sites. abundance.csv has every site.";

    public static Figure Overview(CensusSummary census)
    {
        Abundance abundance = census.Abundance;
        Bands? fitted = abundance.Fitted;
        string caption = Say.Sentences(
            "The census on a log scale.",
            abundance.Sites.Count > 1 ? "Each mark is one site at one census." : "",
            LineCaption(abundance, fitted),
            Scale(census),
            census.Data.Zeros > 0 ? RingsCaption(abundance) : ""
        );
        var panel = new AbundancePanel(census, abundance.Sites, fitted) { YLabel = Words.Capital(census.Data.Unit) };
        return new("abundance", caption, Columns: 1, RowHeight: 190, () => [panel.Draw()], Legend(census, fitted));
    }

    /// <summary>A small panel for each site, if there are several.</summary>
    public static IEnumerable<Figure> Sites(CensusSummary census)
    {
        IReadOnlyList<SiteSeries> all = census.Abundance.Sites;
        if (all.Count == 1)
        {
            return [];
        }

        SiteSeries[] shown = Stats.Thin(all, MostSites);
        Bands? firstFit = shown[0].Fitted;
        int columns = shown.Length > 4 ? 3 : 2;
        float height = shown.Length > 6 ? 150 : 180;
        Chart Draw(SiteSeries site) =>
            new AbundancePanel(census, [site], site.Fitted)
            {
                Title = site.Site,
                YLabel = Words.Capital(census.Data.Unit),
            }.Draw();

        string which =
            shown.Length < all.Count ? $"{shown.Length} of the {all.Count} sites, evenly spaced by name" : "Each site";
        string scale = $"{which}, as {census.Data.Unit} on a log scale.";
        string caption = Say.Sentences(scale, Scale(census), firstFit is null ? "" : FitInGaps);
        return
        [
            new("sites", caption, columns, height, () => shown.Select(Draw), Legend(census, firstFit))
            {
                SharesX = true,
                SharesY = true,
            },
        ];
    }

    private static string Scale(CensusSummary census) =>
        census.Methods is { } methods
            ? $"Catches are on the scale of {Words.Quote(methods.First)}: other methods' are divided by their factor."
            : "";

    private static string RingsCaption(Abundance abundance) =>
        abundance.Sites.Count > 1
            ? "Rings along the bottom mark censuses in which one site or more caught nothing."
            : "Rings along the bottom mark censuses that caught nothing.";

    private static string LineCaption(Abundance abundance, Bands? fitted)
    {
        bool hasSeveralSites = abundance.Sites.Count > 1;
        if (fitted is null)
        {
            return hasSeveralSites ? "The line is the geometric mean of the trapped sites." : "";
        }

        string mean = hasSeveralSites ? ", as a geometric mean over sites," : "";
        return $"The line is the fitted abundance{mean} and the band its 95% interval, "
            + "which widens where little or nothing was caught.";
    }

    private static Key[] Legend(CensusSummary census, Bands? fitted)
    {
        List<Key> keys = [.. SeasonMarks.Legend(census.Abundance.Times)];
        if (census.Data.Zeros > 0)
        {
            keys.Add(new("nothing caught", Palette.Red, Mark.Ring));
        }

        if (fitted is not null)
        {
            keys.Add(new("fitted", Palette.Blue, Mark.Line));
            keys.Add(new("95% interval", Palette.Band, Mark.Area));
        }

        return [.. keys];
    }
}
