using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Findings;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Figures;
using VoleFit.Summaries;

namespace VoleFit.Reports.Sections;

/// <summary>How alike the sites' catches are, and their residuals, and how that falls with distance.</summary>
internal static class SynchronySection
{
    private const string OfCatches =
        "The mean correlation between two sites. The luck of the catch lowers it for observed log abundance.";

    private const string OfResiduals =
        "A residual is the growth up to that census that the model did not expect, so the residuals' correlation is "
        + "what shared weather would have to explain. Its 95% interval is for these sites and years.";

    private const string NoResiduals = "Residuals need a Bayesian fit that keeps the sites apart.";

    private const string OfRanges =
        "The range is the distance at which the correlation falls to the regional mean, with its 95% bootstrap "
        + "interval. It is given only where the decline is clear. It grows with the size of the study area, so compare "
        + "it only between areas of like size.";

    public static IEnumerable<Block> Blocks(SiteSynchrony? synchrony)
    {
        if (synchrony is null)
        {
            yield break;
        }

        yield return new Heading("Synchrony");
        yield return Means(synchrony);
        if (synchrony.Sites is not { } sites)
        {
            yield break;
        }

        yield return SynchronyFigures.Map(sites);
        if (Curves(synchrony) is not { Length: > 0 } curves)
        {
            yield break;
        }

        yield return SynchronyFigures.ByDistance(curves);
        string[][] rows = [.. curves.SelectMany(RangeRow)];
        yield return rows.Length > 0
            ? new Table(OfRanges, ["Correlation of", "Nearest", "Farthest", "Test of decline", "Range (km)"], rows)
            : new Paragraph(
                $"Whether it falls with distance is asked only of {Say.InWords(DistanceDecay.LeastSites)} sites or more."
            );
    }

    public static string Methods(IEnumerable<SiteSynchrony?> populations)
    {
        SiteSynchrony[] all = [.. populations.OfType<SiteSynchrony>()];
        if (all.Length == 0)
        {
            return "";
        }

        const string Mean = "Synchrony was the mean Pearson correlation between two sites' log abundance.";
        if (!all.SelectMany(Curves).Any(curve => curve.Correlogram.Classes is not null))
        {
            return Mean;
        }

        return $"{Mean} We averaged it in distance classes with equal numbers of pairs, resampled the sites "
            + $"{DistanceDecay.Resamples} times for intervals, and tested for a decline with distance by a one-sided "
            + $"Mantel test at {Say.Number(Thresholds.FallWithDistance)}.";
    }

    private static Table Means(SiteSynchrony synchrony)
    {
        bool hasResiduals = synchrony.BySeason().Any(one => one.Correlation.Residuals is not null);
        string[] headings = ["Censuses", "Pairs of sites", "Observed log abundance", "The model's residuals"];
        int columns = hasResiduals ? headings.Length : headings.Length - 1;
        List<string[]> rows = [];
        foreach ((Season season, SiteCorrelation correlation) in synchrony.BySeason())
        {
            string censuses = season == Season.None ? "All" : Words.Capital($"{season.Name()}");
            string residuals = correlation.Residuals is { } known ? Say.Estimate(known) : Say.Missing;
            string[] row = [censuses, $"{correlation.Pairs}", Say.Fixed(correlation.Mean), residuals];
            rows.Add(row[..columns]);
        }

        return new(Say.Sentences(OfCatches, hasResiduals ? OfResiduals : NoResiduals), headings[..columns], rows);
    }

    private static NamedCorrelogram[] Curves(SiteSynchrony synchrony)
    {
        List<NamedCorrelogram> observed = [];
        List<NamedCorrelogram> residuals = [];
        foreach ((Season season, SiteCorrelation correlation) in synchrony.BySeason())
        {
            string when = season == Season.None ? "" : $", {season.Name()}";
            if (correlation.ByDistance is { } ofCatches)
            {
                observed.Add(new($"Log abundance{when}", ofCatches));
            }

            if (correlation.ResidualsByDistance is { } ofResiduals)
            {
                residuals.Add(new($"Residuals{when}", ofResiduals) { IsOfResiduals = true });
            }
        }

        return [.. observed, .. residuals];
    }

    private static string[][] RangeRow(NamedCorrelogram curve)
    {
        if (curve.Correlogram.Classes is not { Km.Length: > 0 } classes)
        {
            return [];
        }

        string At(Index place) => $"{Say.Fixed(classes.Correlation[place])} at {Say.Number(classes.Km[place], 2)} km";
        string range = classes.RangeKm is { } km
            ? $"{Say.Number(km.Estimate, 2)} ({Say.Number(km.Q025, 2)} to {Say.Number(km.Q975, 2)})"
            : "no clear decline";
        return
        [
            [curve.Name, At(0), At(^1), Say.PValue(classes.PValue), range],
        ];
    }
}
