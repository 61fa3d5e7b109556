using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Summaries;

namespace VoleFit.Tests.Checks;

public class CheckTests
{
    [Fact]
    public void Statistics_of_a_four_year_wave_have_their_closed_forms()
    {
        var panel = SeasonalIndex(2, 80, (site, k) => Math.Exp(site + (k % 2) + Math.Sin(Math.Tau * k / 8)));

        var values = new CensusStatistics(panel).Of(panel.LogAbundance(), panel.Values);

        Assert.Equal(4, values[CensusFeature.DominantPeriod], 1e-9);
        Assert.Equal(-1, values[CensusFeature.AutocorrelationAtTwoYears], 1e-9);
        Assert.Equal(1, values[CensusFeature.SummerGrowth], 1e-9);
        Assert.Equal(1, values[CensusFeature.Synchrony], 1e-9);
        Assert.Equal(Math.Sqrt(0.75 * 80 / 79) / Math.Log(10), values[CensusFeature.Amplitude], 1e-9);
        Assert.Equal(1.5 + Math.Sqrt(0.5), values[CensusFeature.Peak], 1e-9);
    }

    [Fact]
    public void Every_feature_is_measured()
    {
        var panel = Panel.Of(CensusReader.Read(Files.Demo));

        var values = new CensusStatistics(panel).Of(panel.LogAbundance(), panel.Values);

        Assert.Equal(CensusFeature.All, values.Keys);
    }

    [Fact]
    public void Ties_count_half() => Assert.Equal(0.5, PredictiveCheck.Compare("", 1, [0, 1, 1, 2], 0).PValue);

    [Fact]
    public void A_model_without_cycles_fails_on_a_cyclic_census()
    {
        var checks = CheckDemo(directEffect: -1);

        Assert.True(checks.Features[CensusFeature.AutocorrelationAtTwoYears.Key].Fails);
        Assert.Equal(0, checks.Replicates.Exploded);
        Assert.Equal(0, checks.Replicates.DiedOut);
    }

    [Fact]
    public void Runs_that_explode_or_die_out_are_counted_and_kept()
    {
        var checks = CheckDemo(directEffect: 1);

        Assert.InRange(checks.Replicates.Exploded, 0.3, 1);
        Assert.InRange(checks.Replicates.DiedOut, 0.01, 0.7);
        Assert.Equal(0, checks.Features[CensusFeature.Amplitude.Key].Undefined);
    }

    [Fact]
    public void A_decline_is_flagged_and_a_rich_site_that_starts_late_is_not()
    {
        var random = new RandomStream(1);
        double Falling(int site, int census) => Math.Exp((-0.04 * census) + (0.3 * random.Normal()));
        double RichAndLate(int site, int census) =>
            site == 1 && census < 30 ? double.NaN : Math.Exp((4 * site) + (0.3 * random.Normal()));

        var decline = TrendTest.Run(SeasonalIndex(3, 60, Falling));
        var lateStart = TrendTest.Run(SeasonalIndex(2, 60, RichAndLate));

        Assert.True(decline.Flagged);
        Assert.Equal(-0.08, decline.Slope, 4 * decline.Se);
        Assert.False(lateStart.Flagged);
    }

    [Fact]
    public void A_forecast_traps_each_site_as_it_was_last_trapped_in_that_season()
    {
        const double Gap = double.NaN;
        var past = Panel.Empty(["both seasons", "springs only", "never"], 2000, 2, 4, Measure.Count) with
        {
            Values = [1, 1, 1, Gap, 1, Gap, 1, Gap, Gap, Gap, Gap, Gap],
            Efforts = [10, 20, 30, 40, 50, 60, 70, 80, 90, 90, 90, 90],
        };

        var future = FuturePanel.After(past, years: 1, step: 1);

        Assert.Equal(2002, future.FirstYear);
        Assert.Equal([30, 20, 70, 70, 1, 1], future.Efforts);
    }

    /// <summary>Checks the demo census against a seasonal model with the same direct effect in both seasons.</summary>
    private static PredictiveChecks CheckDemo(double directEffect)
    {
        var panel = Panel.Of(CensusReader.Read(Files.Demo));
        var model = new PeriodicModel(SeasonalSystem.Equations, [panel], Observation.Poisson);
        double[] coefficients = [directEffect, 0, directEffect, 0];
        double[] ownNoises = [0.1, 0.1];
        double[] sharedNoises = [1, 1];
        double[] siteSpreads = [0.1, 0.1];
        double[] means = [-3.5, -2.5];
        double[] parameters = [.. coefficients, .. ownNoises, .. sharedNoises, .. siteSpreads, .. means];
        var random = new RandomStream(1);
        Snapshot[] draws = [.. Enumerable.Range(0, 200).Select(_ => model.Process.StartAtMeans(parameters, random))];
        return PredictiveCheck.Run(model, draws, random, Work.Serial);
    }

    private static Panel SeasonalIndex(int sites, int censuses, Func<int, int, double> valueAt)
    {
        string[] names = [.. Enumerable.Range(0, sites).Select(site => $"{site}")];
        var panel = Panel.Empty(names, 2000, 2, censuses, Measure.Density);
        for (var cell = 0; cell < panel.Values.Length; cell++)
        {
            panel.Values[cell] = valueAt(panel.SiteOf(cell), panel.CensusOf(cell));
        }

        return panel;
    }
}
