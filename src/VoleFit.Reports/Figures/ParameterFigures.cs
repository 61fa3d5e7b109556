using ScottPlot;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>Estimates, and what follows from them.</summary>
internal static class ParameterFigures
{
    public static Figure Coefficients(ModelResult result, IReadOnlyList<(string Name, string Label)> shown, string reading)
    {
        bool both = result.Parameters is not null && result.LeastSquares is not null;
        Chart Draw()
        {
            Chart chart = new Chart("Estimate and 95% interval", "").Rows([.. shown.Select(row => row.Label)], 220).Upright(0, Palette.Grey);
            foreach ((int i, (string name, _)) in shown.Index())
            {
                if (result.Parameters?.GetValueOrDefault(name) is { } s)
                {
                    chart.Interval(-i + (both ? 0.15 : 0), s.Q025, s.Median, s.Q975, Palette.Blue);
                }

                if (result.LeastSquares?.GetValueOrDefault(name) is { Lower: { } low, Upper: { } high } fit)
                {
                    chart.Interval(-i - (both ? 0.15 : 0), low, fit.Estimate, high, Palette.Orange);
                }
            }

            return chart;
        }

        Key[] legend = [new("state-space model (posterior)", Palette.Blue, Mark.Dot), new("least squares", Palette.Orange, Mark.Dot)];
        return new("coefficients", reading + (both ? " Least squares mistakes trapping error for real change, so where the two differ, prefer the state-space model." : ""),
            1, 55 + (36 * shown.Count), () => [Draw()], both ? legend : [legend[result.Parameters is null ? 1 : 0]]);
    }

    public static Figure Triangle(ModelResult result)
    {
        Chart Draw()
        {
            Chart chart = EmptyTriangle();
            List<double> xs = [-2.1, 2.1], ys = [-1.1, 1.1];
            if (result.Sample is { } sample)
            {
                Royama[] draws = [.. sample["alpha1"].Select((_, i) => CycleAnswers.Point(sample, draw => draw[i]))];
                chart.Dots([.. draws.Select(draw => draw.Alpha1)], [.. draws.Select(draw => draw.Alpha2)], Palette.Blue.WithAlpha(0.25), 3.5f);
                (Summary across, Summary up) = (Summary.Of(draws.Select(draw => draw.Alpha1)), Summary.Of(draws.Select(draw => draw.Alpha2)));
                xs.AddRange([across.Q025, across.Q975]);
                ys.AddRange([up.Q025, up.Q975]);
            }

            if (result.LeastSquares is { } fit)
            {
                (double x, double y) = CycleAnswers.Point(fit, one => one.Estimate);
                chart.Dots([x], [y], Colors.White, 12).Dots([x], [y], Palette.Orange, 9);
                xs.Add(x);
                ys.Add(y);
            }

            return chart.XRange(xs.Min() - 0.1, xs.Max() + 0.1).YRange(ys.Min() - 0.1, ys.Max());
        }

        return new("triangle", "Royama's triangle: this year's log abundance is alpha1 times last year's plus alpha2 times that of the year before. Inside the triangle the "
            + "population is regulated. Under the arch it cycles, with the periods of the dashed lines; the lower it lies, the longer a cycle lasts before it fades."
            + (result.Sample?.ContainsKey("alpha3") ?? result.LeastSquares!.ContainsKey("alpha3") ? " This model has more than two lags, and is placed by its slowest-fading swing." : "")
            + (result.Sample is null ? "" : " Each blue dot is one set of values that the data allow."), 1, 330, () => [Draw()],
            [.. new Key[] { new("posterior draws", Palette.Blue, Mark.Dot), new("least squares", Palette.Orange, Mark.Dot) }
                .Where((_, i) => i == 0 ? result.Sample is not null : result.LeastSquares is not null)]);
    }

    public static Chart EmptyTriangle()
    {
        double[] along = [.. Enumerable.Range(0, 81).Select(i => (i / 20.0) - 2)], radii = [.. Enumerable.Range(0, 21).Select(i => i / 20.0)];
        Chart chart = new Chart("alpha1 (effect of last year)", "alpha2 (effect of the year before)")
            .Band(along, [.. along.Select(_ => -1.0)], [.. along.Select(a => -a * a / 4)], Palette.Sky.WithAlpha(0.12))
            .Line([-2, 0, 2, -2], [-1, 1, -1, -1], Palette.Ink, 1.3f).Line(along, [.. along.Select(a => -a * a / 4)], Palette.Ink, 1).Line([0, 0], [0, 1], Palette.Ink, 1);
        foreach (int period in (int[])[3, 4, 5, 6, 10])
        {
            double end = 2 * Math.Cos(Math.Tau / period);
            chart.Line([.. radii.Select(r => r * end)], [.. radii.Select(r => -r * r)], Palette.Grey, 0.8f, dashed: true).Note($"{period} years", end, -1.02, Alignment.UpperCenter);
        }

        return chart.Note("I: two-year", -0.32, 0.32).Note("II: steady", 0.3, 0.32).Note("III: cyclic", -1.3, -0.87).Note("not regulated", 1.4, 0.55);
    }

    public static Figure Probabilities(string name, string caption, IReadOnlyList<(string Label, double Value, Color Colour)> bars, params Key[] legend)
    {
        Chart Draw()
        {
            Chart chart = new Chart("Probability", "") { XTicks = [.. Enumerable.Range(0, 5).Select(i => (i / 4.0, $"{25 * i}%"))] }
                .Rows([.. bars.Select(bar => bar.Label)], 340).XRange(0, 1.19);
            foreach ((int i, (_, double value, Color colour)) in bars.Index())
            {
                chart.Box(0, 1, -i - 0.33, -i + 0.33, Palette.Pale).Box(0, value, -i - 0.33, -i + 0.33, colour).Note(Words.Chance(value), 1.015, -i, Alignment.MiddleLeft);
            }

            return chart;
        }

        return new(name, caption, 1, 50 + (19 * bars.Count), () => [Draw()], legend);
    }

    public static Figure Ranks(ModelResult result)
    {
        string[] worst = [.. result.Parameters!.OrderBy(p => Math.Min(p.Value.EssBulk ?? 0, p.Value.EssTail ?? 0)).Take(8).Select(p => p.Key)];
        Chart Draw(string name, int place)
        {
            double[][] chains = result.Sampler!.RankCounts[name];
            double even = chains[0].Average();
            Chart chart = new Chart(place >= worst.Length - 4 ? "Rank (tenths)" : "", place % 4 == 0 ? "Draws ÷ even" : "", name) { WholeX = true }
                .Across(1, Palette.Grey).YRange(0, Math.Max(2, 1.05 * chains.Max(chain => chain.Max()) / even));
            foreach ((int c, double[] counts) in chains.Index())
            {
                chart.Line([.. counts.Select((_, bin) => bin + 1.0)], [.. counts.Select(count => count / even)], Palette.Series(c), 1.3f);
            }

            return chart;
        }

        return new("ranks", "Did the chains agree? All draws of a parameter are ranked together, and each line shows where one chain's draws fall. Flat lines near 1 mean that "
            + $"the chains explored the same values. Shown are the {Say.Number(worst.Length)} parameters with the fewest effective draws.", 4, 135, () => worst.Select(Draw));
    }
}
