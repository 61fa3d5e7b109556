using VoleFit.Reports.Documents;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The census among the simulations of the leading mechanisms.</summary>
internal static class FeatureFigure
{
    private const string Caption =
        "The features that best tell the leading mechanism of each family apart, with the census among each one's "
        + "simulations. The size of the swings is the standard deviation of log10 abundance, and extremes and spreads are "
        + "in units of it. Sharpness is skewness: below 0 the peaks are blunt and the troughs deep, as when prey wait at a "
        + "ceiling for their predator. The ranking uses these and many more together.";

    public static Figure Of(IReadOnlyList<TellingFeature> features)
    {
        IEnumerable<Key> leaders = features[0]
            .Leaders.Keys.Select((name, i) => new Key(name, Palette.Series(i), Marks.Line(i)));
        Key[] legend = [.. leaders, new("the census (upright)", Palette.Ink, Mark.Line)];
        return new("features", Caption, Columns: 3, RowHeight: 160, () => features.Select(Draw), legend)
        {
            SharesX = true,
            SharesY = true,
        };
    }

    private static Chart Draw(TellingFeature feature)
    {
        var chart = new Chart("Value of the feature", "Simulations", Words.Capital(feature.Label)) { HideY = true };
        foreach ((int index, Histogram histogram) in feature.Leaders.Values.Index())
        {
            double width = (histogram.To - histogram.From) / histogram.Shares.Length;
            double[] middles = [.. histogram.Shares.Select((_, bin) => histogram.From + ((bin + 0.5) * width))];
            chart.Band(middles, new double[middles.Length], histogram.Shares, Palette.Series(index).WithAlpha(0.15));
            chart.Line(middles, histogram.Shares, Palette.Series(index), 1.6f, Marks.Line(index));
        }

        double highest = feature.Leaders.Values.Max(histogram => histogram.Shares.Max());
        chart.Upright(feature.Observed, Palette.Ink, 2.5f, mark: Mark.Line);
        return chart.YRange(0, Math.Max(0.01, 1.05 * highest));
    }
}
