using VoleFit.Parameters;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>One row of a figure of estimates.</summary>
internal sealed record EstimateRow(Parameter Parameter, string Label)
{
    public static EstimateRow Of(Parameter parameter) =>
        new(parameter, $"{Words.Capital(parameter.Meaning)} ({Symbols.Of(parameter.Name)})");
}

/// <summary>Estimates with their intervals, and how well the chains agree on them.</summary>
internal static class ParameterFigures
{
    private const int MostRanked = 8;
    private const int RankColumns = 4;

    private const string WhichToPrefer =
        "Least squares mistakes trapping error for real change, so where the two differ, prefer the state-space model.";

    public static Figure Coefficients(Estimation estimation, IReadOnlyList<EstimateRow> rows, string caption) =>
        new(
            "coefficients",
            Say.Sentences(caption, HasBoth(estimation) ? WhichToPrefer : ""),
            Columns: 1,
            RowHeight: 55 + (36 * rows.Count),
            () => [Intervals(estimation, rows)],
            Legend(estimation, "state-space model (posterior)")
        );

    /// <summary>A dot for each way in which the estimates were made.</summary>
    public static Key[] Legend(Estimation estimation, string ofPosterior)
    {
        List<Key> keys = [];
        if (estimation.Posterior is not null)
        {
            keys.Add(new(ofPosterior, Palette.Blue, Mark.Dot));
        }

        if (estimation.LeastSquares is not null)
        {
            keys.Add(new("least squares", Palette.Orange, Mark.Square));
        }

        return [.. keys];
    }

    public static Figure Ranks(PosteriorSummary posterior)
    {
        ByParameter<Summary> draws = posterior.Parameters;
        Parameter[] worst = [.. draws.Parameters.OrderBy(parameter => draws[parameter].LeastEss).Take(MostRanked)];
        Chart Draw(Parameter parameter)
        {
            var chart = new Chart("Rank (tenths)", "Draws ÷ even", parameter.Name) { WholeX = true };
            return WithRanks(chart, posterior.Sampler.RankCounts[parameter.Name]);
        }

        string caption =
            "Did the chains agree? All draws of a parameter are ranked together, and each line shows where one chain's "
            + "draws fall. Flat lines near 1 mean that the chains explored the same values. "
            + $"Shown are the {worst.Length} parameters with the fewest effective draws.";
        return new("ranks", caption, RankColumns, RowHeight: 145, () => worst.Select(Draw))
        {
            SharesX = true,
            SharesY = true,
        };
    }

    private static bool HasBoth(Estimation estimation) => estimation is Bayesian { LeastSquares: not null };

    private static Chart Intervals(Estimation estimation, IReadOnlyList<EstimateRow> rows)
    {
        // Where a row has two intervals, the posterior's lies above the line and that of least squares below.
        double shift = HasBoth(estimation) ? 0.15 : 0;
        var chart = new Chart("Estimate and 95% interval", "");
        chart.Rows([.. rows.Select(row => row.Label)]).Upright(0, Palette.Grey);
        foreach ((int index, EstimateRow row) in rows.Index())
        {
            if (estimation.Posterior?.Parameters.Find(row.Parameter) is { } draws)
            {
                chart.Interval(-index + shift, draws.Q025, draws.Median, draws.Q975, Palette.Blue);
            }

            if (estimation.LeastSquares?.Estimates.Find(row.Parameter) is { Lower: { } low, Upper: { } high } fit)
            {
                chart.Interval(-index - shift, low, fit.Estimate, high, Palette.Orange, Mark.Square);
            }
        }

        return chart;
    }

    private static Chart WithRanks(Chart chart, double[][] chains)
    {
        double even = chains[0].Average();
        double highest = chains.Max(counts => counts.Max());
        chart.Across(1, Palette.Grey).YRange(0, Math.Max(2, 1.05 * highest / even));
        foreach ((int chain, double[] counts) in chains.Index())
        {
            double[] tenths = [.. counts.Select((_, bin) => bin + 1.0)];
            chart.Line(
                tenths,
                Array.ConvertAll(counts, count => count / even),
                Palette.Series(chain),
                1.3f,
                Marks.Line(chain)
            );
        }

        return chart;
    }
}
