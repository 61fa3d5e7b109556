using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The groups against their gradient, and their path across Royama's triangle.</summary>
internal static class GradientFigures
{
    private static readonly string Alpha1 = CommonParameters.Alpha(1).Name;
    private static readonly string Alpha2 = CommonParameters.Alpha(2).Name;

    public static IEnumerable<Figure> Of(Gradient gradient)
    {
        const string Caption =
            "Each dot is one group's own estimate, with its 95% interval. The line and its 95% band allow for those "
            + "intervals, and for the groups' scatter about it.";
        int columns = gradient.Slopes.Count > 4 ? 3 : Math.Min(2, gradient.Slopes.Count);
        IEnumerable<Chart> Panels() => gradient.Slopes.Keys.Select(quantity => Panel(gradient, quantity));
        yield return new("gradient", Caption, columns, RowHeight: 185, Panels) { SharesX = true };

        if (gradient.Slopes.ContainsKey(Alpha1) && gradient.Slopes.ContainsKey(Alpha2))
        {
            string caption =
                "The groups in Royama's triangle, each with its 95% intervals and its value of "
                + $"{gradient.Column}. The thick line is the fitted path, from the ring at the lowest value to the "
                + "dot at the highest. The table says whether the move is clear.";
            yield return new("gradient-triangle", caption, Columns: 1, RowHeight: 340, () => [Path(gradient)]);
        }
    }

    private static Chart Panel(Gradient gradient, string quantity)
    {
        GradientSlope slope = gradient.Slopes[quantity];
        double[] Scaled(params double[] values) => slope.IsLog ? Array.ConvertAll(values, Math.Log10) : values;
        var chart = new Chart(gradient.Column, AxisOf(quantity), TitleOf(quantity, slope)) { LogY = slope.IsLog };
        chart.Band(slope.Values, Scaled(slope.Line.Q025), Scaled(slope.Line.Q975), Palette.Band);
        chart.Line(slope.Values, Scaled(slope.Line.Median), Palette.Blue);
        foreach (GroupOnGradient group in gradient.Groups)
        {
            if (group.Quantities.TryGetValue(quantity, out Band? own))
            {
                chart.Line([group.Value, group.Value], Scaled(own.Q025, own.Q975), Palette.Ink, 1);
                chart.Dots([group.Value], Scaled(own.Median), Palette.Ink, 6);
            }
        }

        return chart;
    }

    private static string TitleOf(string quantity, GradientSlope slope) =>
        Words.Capital(slope.IsLog ? quantity : slope.Meaning);

    private static string AxisOf(string quantity)
    {
        if (quantity == CommonParameters.Period.Name)
        {
            return "Years";
        }

        return quantity == CommonParameters.Amplitude.Name ? "SD of log10" : Symbols.Of(quantity);
    }

    private static Chart Path(Gradient gradient)
    {
        Chart chart = TriangleFigure.Empty();
        foreach (GroupOnGradient group in gradient.Groups)
        {
            if (group.Quantities.TryGetValue(Alpha1, out Band? x) && group.Quantities.TryGetValue(Alpha2, out Band? y))
            {
                chart.Line([x.Q025, x.Q975], [y.Median, y.Median], Palette.Grey, 0.8f);
                chart.Line([x.Median, x.Median], [y.Q025, y.Q975], Palette.Grey, 0.8f);
                chart.Dots([x.Median], [y.Median], Palette.Ink, 6);
                chart.Name(Say.Number(group.Value), x.Median, y.Median);
            }
        }

        double[] across = gradient.Slopes[Alpha1].Line.Median;
        double[] up = gradient.Slopes[Alpha2].Line.Median;
        chart.Line([across[0], across[^1]], [up[0], up[^1]], Palette.Blue, 3);
        chart.Dots([across[0]], [up[0]], Palette.Blue, 12, mark: Mark.Ring);
        return chart.Dots([across[^1]], [up[^1]], Palette.Blue, 12);
    }
}
