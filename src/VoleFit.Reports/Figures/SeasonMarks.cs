using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Catches, with spring and fall in different shapes and shades.</summary>
internal static class SeasonMarks
{
    private static readonly Key Spring = new("spring", Palette.Green, Mark.Triangle);
    private static readonly Key Fall = new("fall", Palette.Ink, Mark.Dot);

    public static Key[] Legend(double[] times) =>
        Abundance.AreSeasonal(times) ? [Spring, Fall] : [Fall with { Label = "observed" }];

    public static Chart Add(Chart chart, double[] times, double[] logs, double opacity, float size)
    {
        bool areSeasonal = Abundance.AreSeasonal(times);
        foreach (Key key in new[] { Spring, Fall })
        {
            bool Belongs(int place) => (areSeasonal && Abundance.IsSpring(times[place])) == (key == Spring);
            double[] own = [.. logs.Select((log, place) => Belongs(place) ? log : double.NaN)];
            chart.Dots(times, own, key.Colour.WithAlpha(opacity), size, key.Mark);
        }

        return chart;
    }
}
