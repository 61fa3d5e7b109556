using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.ContestScramble;
using VoleFit.Models.Mechanistic;
using VoleFit.Models.VoleWeasel;
using VoleFit.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class MechanisticPartsTests
{
    private static Panel Yearly(params double[] values) =>
        Panel.Empty(["a"], 2000, 1, values.Length, Measure.Density) with
        {
            Values = values,
        };

    [Fact]
    public void A_yearly_census_falls_on_the_steps_of_its_season()
    {
        var inSpring = new SteppedCensus(Yearly(3, 5), Season.Spring, trainedUntil: null);
        var inFall = new SteppedCensus(Yearly(3, 5), Season.Fall, trainedUntil: null);

        Assert.Equal([3, double.NaN, 5, double.NaN], inSpring.Cells.Select(cell => cell.Value));
        Assert.Equal([double.NaN, 3, double.NaN, 5], inFall.Cells.Select(cell => cell.Value));
        Assert.Equal("2001", inFall.NameOf(3));
    }

    [Fact]
    public void A_zeros_limit_in_a_fit_to_past_years_comes_from_earlier_years_alone()
    {
        var panel = Yearly(4, 3, 0, 1);
        var whole = new SteppedCensus(panel, Season.Fall, trainedUntil: null);
        var past = new SteppedCensus(panel, Season.Fall, trainedUntil: 2002);

        Assert.Equal(1, whole.Cells[whole.StepOf(2)].Limit);
        Assert.Equal(3, past.Cells[past.StepOf(2)].Limit);
    }

    [Fact]
    public void A_packed_path_gives_back_its_censuses_and_its_states()
    {
        var series = new SteppedCensus(Yearly(3, 5), Season.Fall, trainedUntil: null);
        var process = new VoleWeasel(Setting.Resolve(VoleWeaselSettings.All, []));
        var noisy = new NoisyProcess(process, Sigma: 1, LogScale: 10, Observation.Lognormal, 1, series.Cells);
        var layout = new PathLayout(series);

        var draw = new Snapshot([], layout.Pack(noisy, [1, -1, 2, -2, 3, -3, 4, -4]));

        Assert.Equal(12, PathLayout.LogAbundance(draw, 0));
        Assert.Equal(14, PathLayout.LogAbundance(draw, 1));
        Assert.Equal([3.0, -3.0], layout.StateAt(draw, process, 2));
        Assert.Equal([4.0, -4.0], PathLayout.LastState(draw, process));
    }

    [Fact]
    public void Freeing_a_setting_in_field_units_takes_the_place_of_the_scaled_one()
    {
        var options = new Options { Prior = ["G=uniform(10,140)"], Set = ["s=1"] };

        var fit = new MechanisticFit(new VoleWeaselModel(), Yearly(3, 5), options);

        Assert.Equal(["l", "r", "sigma", "scale", "sigma_obs", "G"], fit.Names);
        Assert.Equal(CommonParameters.YearlyNoise, fit.Parameters[2]);
        Assert.Equal(MechanisticParameters.Scale, fit.Parameters[3]);
        Assert.Equal(ParameterRole.ObservationScale, fit.Parameters[4].Role);
    }

    [Fact]
    public void A_tilt_is_the_survivors_shift_over_the_variance()
    {
        // The mean is 0 and the variance 4, and only the particle at 2 has descendants.
        var slopes = TiltLearning.Slopes(
            [
                [-2, 2],
            ],
            survivors: [1, 1]
        );
        Assert.Equal(0.5, slopes.Single(), 1e-3);
    }

    [Fact]
    public void There_is_no_tilt_where_the_covariance_cannot_be_factored()
    {
        var slopes = TiltLearning.Slopes(
            [
                [double.NegativeInfinity, 2],
            ],
            survivors: [1, 1]
        );
        Assert.Equal(0, slopes.Single());
    }

    /// <summary>From Burkey and Stenseth (1994): summer alone, and the sequence as c falls at s = 4.</summary>
    [Theory]
    [InlineData("s=10", nameof(Regime.Stable))]
    [InlineData("s=4 c=0.995", nameof(Regime.Cyclic))]
    [InlineData("s=4 c=0.993983", nameof(Regime.DiesOut))]
    public void A_skeletons_regime_follows_from_its_outcome(string assignments, string regime)
    {
        var map = new ContestScramble(Setting.Resolve(ContestScrambleSettings.All, assignments.Split(' ')));
        Assert.Equal(regime, SkeletonFates.Of(map.Run(map.Start)).Regime.ToString());
    }

    [Fact]
    public void The_vole_weasel_papers_quasi_periodic_run_is_chaotic()
    {
        var model = new VoleWeasel(Setting.Resolve(VoleWeaselSettings.All, ["g=0.25", "l=1"]));

        var fate = SkeletonFates.Of(model.Run(model.Start));

        Assert.Equal(Regime.Chaotic, fate.Regime);
        Assert.Equal(3.75, fate.DominantPeriod.Value, 0.05);
    }
}
