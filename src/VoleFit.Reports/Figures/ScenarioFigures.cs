using ScottPlot;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The evidence test: each scenario's support, effects and unseen species.</summary>
internal static class ScenarioFigures
{
    public static Figure Evidence(ModelResult result)
    {
        Dictionary<string, ScenarioResult> scenarios = result.Scenarios!;
        string[] scales = [.. scenarios.Values.First().ByPriorScale.Keys];
        Color[] colours = [Palette.Orange, Palette.Blue, Palette.Purple];
        Chart Draw()
        {
            Chart chart = new Chart("Log evidence, less that of the best scenario", "").Rows([.. scenarios.Keys], 130)
                .Box(-Math.Log(3), 0, 0.4 - scenarios.Count, 0.6, Palette.Pale).Upright(-Math.Log(10), Palette.Grey);
            foreach ((int j, string scale) in scales.Index())
            {
                double best = scenarios.Values.Max(one => one.ByPriorScale[scale].LogEvidence);
                foreach ((int i, (double log, double error)) in scenarios.Values.Select(one => one.ByPriorScale[scale]).Index())
                {
                    chart.Interval(-i + (0.24 * (1 - j)), log - best - (2 * error), log - best, log - best + (2 * error), colours[j]);
                }
            }

            return chart;
        }

        return new("evidence", "How well each scenario predicts the census, with two Monte Carlo errors either side. The best is at 0. A scenario in the grey band is within a factor of 3 of it, "
            + "and one left of the dashed line is beaten tenfold. The colours show how much that depends on the prior.", 1, 50 + (36 * scenarios.Count), () => [Draw()],
            [.. scales.Select((scale, j) => new Key($"prior scale {scale}", colours[j], Mark.Dot))]);
    }

    public static Figure Effects(ModelResult result)
    {
        static Chart Draw(string name, ScenarioResult scenario)
        {
            Chart chart = new Chart("Effect over a season", "", name).Rows(SeasonalMechanism.EffectNames, 54).Upright(0, Palette.Grey);
            foreach ((int i, string effect) in SeasonalMechanism.EffectNames.Index())
            {
                _ = scenario.Parameters.GetValueOrDefault(effect) is { } s ? chart.Interval(-i, s.Q025, s.Median, s.Q975, Palette.Blue)
                    : chart.Note("  absent", 0, -i, Alignment.MiddleLeft, Palette.Grey);
            }

            return chart;
        }

        return new("effects", "Each scenario's effects (rate × season length), with 95% intervals. a acts on the resource and b on the consumer, s in summer and w in winter; 1 is self-limitation "
            + "and 2 the other species. The unseen species has no unit, so the data fix the products of a and b effects better than either alone.", 2, 195,
            () => result.Scenarios!.Select(one => Draw(one.Key, one.Value)));
    }

    public static Figure Unseen(ModelResult result)
    {
        double[] times = result.Abundance!.Times, voles = result.Scenarios!.Values.First().Replicates.Observed;
        double[] anomalies = [.. voles.Select((log, k) => log - Inference.Stats.KnownMean([.. voles.Where((_, j) => j % 2 == k % 2)]))];
        double sd = Inference.Stats.Sd([.. anomalies.Where(double.IsFinite)]);
        Chart Draw(string name, Bands unseen) => new Chart("Year", "Standard deviations", name) { WholeX = true }
            .Band(times, unseen.Q025, unseen.Q975, Palette.Band).Line(times, [.. anomalies.Select(value => value / sd)], Palette.Grey, 1.1f).Line(times, unseen.Median, Palette.Blue);
        return new("unseen", "The species that nobody counted, as each scenario needs it to be, beside the voles. Both are log abundance about the seasonal mean. This is a prediction to "
            + "take to the field, and no observation: independent records of predators or plants that match one of these would be real evidence.", 1, 150,
            () => result.Scenarios.Where(one => one.Value.Unseen is not null && one.Key != "general").Select(one => Draw(one.Key, one.Value.Unseen!)),
            new("unseen species", Palette.Blue, Mark.Line), new("95% interval", Palette.Band, Mark.Area), new("voles", Palette.Grey, Mark.Line));
    }
}
