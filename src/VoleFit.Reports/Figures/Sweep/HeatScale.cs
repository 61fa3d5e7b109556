using ScottPlot;

namespace VoleFit.Reports.Figures;

/// <summary>Colours for the values of a map, from the least of them to the greatest, or to a ceiling.</summary>
internal sealed class HeatScale
{
    /// <summary>Between the shades. With few of them, many tiles can be drawn in one colour.</summary>
    private const int Steps = 63;

    private const int StepsInLegend = 6;
    private const double LeastRange = 1e-6;
    private const double RoundingError = 1e-9;

    private readonly ScottPlot.Colormaps.Viridis colours = new();
    private readonly double ceiling;
    private readonly double low;
    private readonly double high;

    public HeatScale(IEnumerable<double> values, double ceiling = double.MaxValue)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        this.ceiling = ceiling;
        low = known.Min();
        high = Math.Max(Math.Min(known.Max(), ceiling), low + LeastRange);
    }

    /// <summary>The unit follows the last key's number.</summary>
    public Key[] Legend(string unit)
    {
        Key[] keys = [.. Enumerable.Range(0, StepsInLegend + 1).Select(KeyAt)];
        return [.. keys[..^1], keys[^1] with { Label = keys[^1].Label + unit }];
    }

    public Color Shade(double value)
    {
        if (double.IsNaN(value))
        {
            return Colors.White;
        }

        double share = Math.Clamp((value - low) / (high - low), 0, 1);
        return colours.GetColor(Math.Round(share * Steps) / Steps);
    }

    private Key KeyAt(int step)
    {
        double value = low + ((high - low) * step / StepsInLegend);
        string number = Words.Number(Math.Round(value, 4), 2);
        bool isAtCeiling = value >= ceiling - RoundingError;
        return new(isAtCeiling ? $"{number} or more" : number, Shade(value), Mark.Area);
    }
}
