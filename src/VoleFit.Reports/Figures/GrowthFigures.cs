using ScottPlot;
using VoleFit.Census;
using VoleFit.Models.SineLogistic;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The sine-logistic model: growth against density and the time of year.</summary>
internal static class GrowthFigures
{
    private static readonly double[] Year = [.. Enumerable.Range(0, 74).Select(i => i / 73.0)];

    public static Figure Season(ModelResult result)
    {
        SineGrowth[] draws = Draws(result);
        Chart Draw()
        {
            Chart chart = Months("Growth rate at low density (a year)").Across(0, Palette.Grey);
            if (result.Intervals is { } seen)
            {
                var fit = SineGrowth.Named(name => result.LeastSquares![name].Estimate);
                chart.Dots(seen.TimeOfYear, [.. seen.Rate.Zip(seen.Density, (rate, density) => rate + (fit.G * density))], Palette.Ink.WithAlpha(0.4), 4)
                    .Line(Year, [.. Year.Select(place => fit.Rate(place))], Palette.Orange, 2);
            }

            return result.Sample is null ? chart : Fan(chart, Bands.Of(Year.Length, i => Array.ConvertAll(draws, draw => draw.Rate(Year[i]))));
        }

        return new("season", "Growth through the year with the effect of crowding taken out, r + g N. Each dot is one interval, placed at its start. Below the dashed line even a sparse population shrinks.", 1, 250, () => [Draw()],
            [.. result.Intervals is null ? [] : (Key[])[new("intervals", Palette.Ink, Mark.Dot), new("least squares", Palette.Orange, Mark.Line)],
                .. result.Sample is null ? [] : (Key[])[new("state-space model", Palette.Blue, Mark.Line), new("95% interval", Palette.Band, Mark.Area)]]);
    }

    public static Figure Equilibrium(ModelResult result)
    {
        SineGrowth[] draws = Array.FindAll(Draws(result), draw => draw is { G: > 0, Rmax: > 0 });
        Chart Draw()
        {
            double[][] paths = Array.ConvertAll(Inference.Stats.Thin(draws, 100), draw => draw.Chase(73));
            Bands target = Bands.Of(Year.Length, i => Array.ConvertAll(draws, draw => draw.Equilibrium(Year[i])));
            double[] chase = Bands.Of(Year.Length, i => Array.ConvertAll(paths, path => path[i % 73])).Median;
            return Fan(Months(Words.Capital(result.Data!.Unit)), target).Line(Year, chase, Palette.Red, 2).YRange(0, 1.05 * Math.Min(target.Q975.Max(), 2.5 * target.Median.Max()));
        }

        return new("equilibrium", "The moving equilibrium K(t), at which growth would stop, and a population without noise that chases it and so peaks later. Where K is 0 no density could hold steady."
            + (result.Sample is null ? "" : " Only draws in which the population is regulated are used."), 1, 230, () => [Draw()],
            new("equilibrium K(t)", Palette.Blue, Mark.Line), new("the population", Palette.Red, Mark.Line));
    }

    public static Figure Density(ModelResult result)
    {
        (GrowthIntervals seen, Dictionary<string, LeastSquaresEstimate> fit) = (result.Intervals!, result.LeastSquares!);
        double peak = SineGrowth.Named(name => fit[name].Estimate).Peak;
        Chart Add(Chart chart, string name, Func<double, bool> takes, Color colour)
        {
            int[] some = [.. Enumerable.Range(0, seen.Rate.Length).Where(i => takes(seen.TimeOfYear[i]))];
            double[] densities = Array.ConvertAll(some, i => seen.Density[i]), ends = some.Length > 0 ? [densities.Min(), densities.Max()] : [];
            chart.Dots(densities, Array.ConvertAll(some, i => seen.Rate[i]), colour.WithAlpha(0.5), 4);
            return fit.TryGetValue(name + "_slope", out LeastSquaresEstimate? slope) ? chart.Line(ends, Array.ConvertAll(ends, n => fit[name + "_intercept"].Estimate + (slope.Estimate * n)), colour, 2) : chart;
        }

        Chart Empty(string title) => new Chart(Words.Capital(result.Data!.Unit), "Growth rate (a year)", title).Across(0, Palette.Grey);
        return new("density", "Growth against abundance at the interval's start, with least-squares lines. A falling line suggests density dependence, though trapping error alone also tilts it down.", 2, 240, () =>
            [
                Add(Empty("All the year"), "density_only", _ => true, Palette.Ink),
                Add(Add(Empty("The best and the worst quarter"), "best_quarter", t => Calendar.Wrap(t - peak + 0.125) < 0.25, Palette.Green), "worst_quarter", t => Calendar.Wrap(t - peak + 0.625) < 0.25, Palette.Purple),
            ], new($"best quarter, about {Calendar.Day(peak)}", Palette.Green, Mark.Dot), new($"worst quarter, about {Calendar.Day(peak + 0.5)}", Palette.Purple, Mark.Dot));
    }

    /// <summary>The posterior's draws, or the least-squares estimate alone.</summary>
    public static SineGrowth[] Draws(ModelResult result) => result.Sample is { } sample ? [.. sample["g"].Select((_, i) => SineGrowth.Named(name => sample[name][i]))]
        : [SineGrowth.Named(name => result.LeastSquares![name].Estimate)];

    private static Chart Months(string label) =>
        new Chart("Time of year", label) { XTicks = [.. Enumerable.Range(0, 12).Select(month => (month / 12.0, Calendar.Day((month + 0.5) / 12).Split(' ')[1][..3]))] }.XRange(0, 1);

    private static Chart Fan(Chart chart, Bands bands) => chart.Band(Year, bands.Q025, bands.Q975, Palette.Band).Line(Year, bands.Median, Palette.Blue, 2);
}
