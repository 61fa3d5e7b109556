using ScottPlot;
using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Reports.Documents;
using VoleFit.Reports.Sections;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Reports.Figures;

/// <summary>The evidence test: each scenario's support, effects and unseen species.</summary>
internal static class ScenarioFigures
{
    /// <summary>How far apart the prior scales lie within a scenario's row.</summary>
    private const double ScaleSpacing = 0.24;

    private const int CensusesAYear = 2;

    private const string EffectsCaption =
        "Each scenario's effects (rate × season length), with 95% intervals. a acts on the resource and b on the "
        + "consumer, s in summer and w in winter; 1 is self-limitation and 2 the other species. The unseen species has "
        + "no unit, so the data fix the products of a and b effects better than either alone.";

    private const string UnseenCaption =
        "The species that nobody counted, as each scenario needs it to be, beside the voles. Both are log abundance "
        + "about the seasonal mean. This is a prediction to take to the field, and no observation: independent records "
        + "of predators or plants that match one of these would be real evidence.";

    private static readonly Color[] ScaleColours = [Palette.Orange, Palette.Blue, Palette.Purple];

    private static string EvidenceCaption =>
        $"How well each scenario predicts the census, with {Say.InWords(Thresholds.StandardErrors)} Monte Carlo errors "
        + "either side. The best is at 0. A scenario in the grey band is within a factor of "
        + $"{Say.Number(Thresholds.ModerateBayesFactor)} of it, and one left of the dashed line is beaten "
        + $"{Say.InWords(Thresholds.StrongBayesFactor)}fold. The three marks show how much that depends on the prior.";

    public static Figure Evidence(TestedPopulation population)
    {
        static Key KeyOf(string scale, int index) =>
            new($"prior scale {scale}", ScaleColours[index], Marks.Point(index));

        return new(
            "evidence",
            EvidenceCaption,
            Columns: 1,
            RowHeight: 50 + (36 * population.Scenarios.Count),
            () => [EvidenceChart(population)],
            [.. population.PriorScales.Select(KeyOf)]
        );
    }

    public static Figure Effects(TestedPopulation population)
    {
        IEnumerable<Chart> Charts() => population.Scenarios.Select(one => EffectsChart(one.Key, one.Value));
        return new("effects", EffectsCaption, Columns: 2, RowHeight: 195, Charts) { SharesX = true };
    }

    public static Figure Unseen(TestedPopulation population) =>
        new(
            "unseen",
            UnseenCaption,
            Columns: 1,
            RowHeight: 150,
            () => UnseenCharts(population),
            new("unseen species", Palette.Blue, Mark.Line),
            new("95% interval", Palette.Band, Mark.Area),
            new("voles", Palette.Ink, Mark.Dotted)
        );

    private static Chart EvidenceChart(TestedPopulation population)
    {
        Dictionary<string, ScenarioResult> scenarios = population.Scenarios;
        var chart = new Chart("Log evidence, less that of the best scenario", "");
        chart.Rows([.. scenarios.Keys]);
        chart.Box(-Math.Log(Thresholds.ModerateBayesFactor), 0, 0.4 - scenarios.Count, 0.6, Palette.Pale);
        chart.Upright(-Math.Log(Thresholds.StrongBayesFactor), Palette.Grey);
        foreach ((int place, string scale) in population.PriorScales.Index())
        {
            Evidence[] atScale = [.. scenarios.Values.Select(scenario => scenario.ByPriorScale[scale])];
            double best = atScale.Max(evidence => evidence.LogEvidence);
            foreach ((int index, Evidence evidence) in atScale.Index())
            {
                double row = -index + (ScaleSpacing * (1 - place));
                double gap = evidence.LogEvidence - best;
                double margin = Thresholds.StandardErrors * evidence.Mcse;
                chart.Interval(row, gap - margin, gap, gap + margin, ScaleColours[place], Marks.Point(place));
            }
        }

        return chart;
    }

    private static Chart EffectsChart(string name, ScenarioResult scenario)
    {
        var chart = new Chart("Effect over a season", "", name);
        chart.Rows(SeasonalMechanism.EffectNames).Upright(0, Palette.Grey);
        foreach ((int index, string effect) in SeasonalMechanism.EffectNames.Index())
        {
            if (scenario.Parameters.TryGetValue(effect, out Summary? draws))
            {
                chart.Interval(-index, draws.Q025, draws.Median, draws.Q975, Palette.Blue);
            }
            else
            {
                chart.Note("  absent", 0, -index, Alignment.MiddleLeft, Palette.Grey);
            }
        }

        return chart;
    }

    private static IEnumerable<Chart> UnseenCharts(TestedPopulation population)
    {
        double[] times = population.Census.Abundance.Times;
        double[] voles = Standardised(population.Scenarios.Values.First().Replicates.Observed);
        foreach ((string name, ScenarioResult scenario) in population.Scenarios)
        {
            // The general model does not say what its second species is, so there is nothing to look for in the field.
            if (scenario.Unseen is { } unseen && name != Verdict.General)
            {
                var chart = new Chart("Year", "Standard deviations", name) { WholeX = true };
                chart.Band(times, unseen.Q025, unseen.Q975, Palette.Band);
                chart.Line(times, voles, Palette.Ink, 1.2f, Mark.Dotted);
                yield return chart.Line(times, unseen.Median, Palette.Blue);
            }
        }
    }

    /// <summary>Spring and fall log abundances, in standard deviations about each season's mean.</summary>
    private static double[] Standardised(double[] logs)
    {
        double MeanOf(int season) => Stats.KnownMean([.. logs.Where((_, census) => census % CensusesAYear == season)]);

        double[] means = [MeanOf(0), MeanOf(1)];
        double[] anomalies = [.. logs.Select((log, census) => log - means[census % CensusesAYear])];
        double sd = Stats.Sd([.. anomalies.Where(double.IsFinite)]);
        return Array.ConvertAll(anomalies, anomaly => anomaly / sd);
    }
}
