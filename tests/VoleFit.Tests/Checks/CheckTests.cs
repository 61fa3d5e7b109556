using VoleFit.Census;
using VoleFit.Checks;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;

namespace VoleFit.Tests.Checks;

public class CheckTests
{
    [Fact]
    public void Statistics_of_a_four_year_wave_have_their_closed_forms()
    {
        var panel = Made(2, 80, (site, k) => Math.Exp(site + (k % 2) + Math.Sin(Math.Tau * k / 8)));
        var values = CensusStatistics.Names.Select(name => name.Key).Zip(new CensusStatistics(panel).Of(panel.LogAbundance(), panel.Values)).ToDictionary();
        Assert.Equal(4, values["dominant_period"], 1e-9);
        Assert.Equal(-1, values["autocorrelation_2"], 1e-9);
        Assert.Equal(1, values["summer_growth"], 1e-9);
        Assert.Equal(1, values["synchrony"], 1e-9);
        Assert.Equal(Math.Sqrt(0.75 * 80 / 79) / Math.Log(10), values["s_index"], 1e-9);
        Assert.Equal(1.5 + Math.Sqrt(0.5), values["peak"], 1e-9);
    }

    [Fact]
    public void Ties_count_half() => Assert.Equal(0.5, PredictiveCheck.Compare("", 1, [0, 1, 1, 2], 0).PValue);

    [Fact]
    public void A_model_without_cycles_fails_on_a_cyclic_census()
    {
        var (checks, replicates) = Replicate(-1);
        Assert.True(checks["autocorrelation_2"].Fails);
        Assert.Equal((0, 0), (replicates.Exploded, replicates.DiedOut));
    }

    [Fact]
    public void Runs_that_explode_or_die_out_are_counted_and_kept()
    {
        var (checks, replicates) = Replicate(1);
        Assert.InRange(replicates.Exploded, 0.3, 1);
        Assert.InRange(replicates.DiedOut, 0.01, 0.7);
        Assert.Equal(0, checks["s_index"].Undefined);
    }

    [Fact]
    public void A_decline_is_flagged_and_a_rich_site_that_starts_late_is_not()
    {
        var random = new RandomStream(1);
        var falling = TrendTest.Run(Made(3, 60, (_, k) => Math.Exp((-0.04 * k) + (0.3 * random.Normal()))));
        Assert.True(falling.Flagged);
        Assert.Equal(-0.08, falling.Slope, 4 * falling.Se);
        Assert.False(TrendTest.Run(Made(2, 60, (site, k) => site == 1 && k < 30 ? double.NaN : Math.Exp((4 * site) + (0.3 * random.Normal())))).Flagged);
    }

    private static (Dictionary<string, Summaries.Check>, Summaries.Replicates) Replicate(double direct)
    {
        var model = new PeriodicModel(SeasonalSystem.Equations, [Panel.Of(CensusReader.Read(Files.Demo))], Observation.Poisson);
        var random = new RandomStream(1);
        double[] parameters = [direct, 0, direct, 0, 0.1, 0.1, 1, 1, 0.1, 0.1, -3.5, -2.5];
        return PredictiveCheck.Run(model, [.. Enumerable.Range(0, 200).Select(_ => model.NewStart(parameters, random, 0.1))], random, Work.Serial);
    }

    private static Panel Made(int sites, int censuses, Func<int, int, double> value) =>
        Panel.Empty([.. Enumerable.Range(0, sites).Select(i => $"{i}")], 2000, 2, censuses, Measure.Density) with
        {
            Values = [.. Enumerable.Range(0, sites * censuses).Select(cell => value(cell / censuses, cell % censuses))],
        };
}
