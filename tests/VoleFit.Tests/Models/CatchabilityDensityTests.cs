using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Observations;
using VoleFit.Requests;
using VoleFit.Summaries;

namespace VoleFit.Tests.Models;

public class CatchabilityDensityTests
{
    [Theory]
    [InlineData("poisson", 1, "common")]
    [InlineData("negative-binomial", 5, "common")]
    [InlineData("negative-binomial", 3, "regional")]
    [InlineData("lognormal", 3, "common")]
    [InlineData("lognormal", 5, "regional")]
    public void The_seasonal_gradient_matches_finite_differences(string name, int sites, string dynamics)
    {
        var observation = Observation.Named(name);
        Panel panel = WithThreeMethods(Targets.Ragged(sites, censuses: 12, perYear: 2, observation, seed: 3));
        PeriodicSystem equations = SeasonalSystem.Of(2, Enum.Parse<SiteDynamics>(dynamics, ignoreCase: true));

        Targets.AssertGradient(new PeriodicModel(equations, [panel], observation).NewTarget(), seed: 1);
    }

    [Fact]
    public void Each_of_two_species_has_factors_of_its_own()
    {
        Panel PanelOf(long seed) => WithThreeMethods(Targets.Ragged(3, 10, perYear: 1, Observation.Lognormal, seed));

        var model = new PeriodicModel(TwoSpeciesSystem.Annual, [PanelOf(3), PanelOf(4)], Observation.Lognormal);

        Assert.Contains("catchability_live_resource", model.Names);
        Assert.Contains("catchability_pitfall_consumer", model.Names);
        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Theory]
    [InlineData("poisson")]
    [InlineData("lognormal")]
    public void The_dated_gradient_matches_finite_differences(string name)
    {
        const int Censuses = 12;
        var observation = Observation.Named(name);
        DateOnly[] dates = [.. Enumerable.Range(0, Censuses).Select(month => new DateOnly(2000, month + 1, 10))];
        Panel panel = Targets.Ragged(sites: 2, Censuses, perYear: 12, observation, seed: 3) with { Dates = dates };

        Targets.AssertGradient(new SineStateSpace(WithThreeMethods(panel), observation, new()).NewTarget(), seed: 1);
    }

    /// <summary>For a Poisson catch, a known factor is just more effort.</summary>
    [Fact]
    public void A_factor_that_its_prior_fixes_equals_as_much_more_effort()
    {
        Panel plain = Targets.Ragged(sites: 1, censuses: 18, perYear: 1, Observation.Poisson, seed: 5);
        int[] methods = [.. plain.Values.Select((_, cell) => cell < 9 ? 0 : 1)];
        Panel byFactor = plain with { Methods = new("trap", ["snap", "live"], methods) };
        Panel byEffort = plain with { Efforts = [.. plain.Efforts.Zip(methods, (effort, m) => effort * Math.Exp(m))] };
        static Summary[] Fit(Panel panel, params string[] priors)
        {
            var options = new Options { Prior = priors };
            var model = new PeriodicModel(AnnualSystem.Equations(2), [panel], Observation.Poisson, centre: 0, options);
            Posterior posterior = Sampler.Run(model.NewTarget, model.Names, 2, 1000, new(1), Work.Serial);
            string[] shared = ["alpha1", "alpha2", "sigma", "mean"];
            return
            [
                .. posterior.Diagnostics.Where((_, place) => shared.Contains(model.Names[place])).Select(Summary.Of),
            ];
        }

        Summary[] ours = Fit(byFactor, "catchability_live=normal(1,0.001)");

        foreach ((Summary one, Summary other) in ours.Zip(Fit(byEffort)))
        {
            Assert.Equal(other.Mean, one.Mean, 4 * double.Hypot(one.McseMean.Value, other.McseMean.Value));
        }
    }

    /// <summary>The sites switch at different censuses.</summary>
    private static Panel WithThreeMethods(Panel panel)
    {
        int MethodOf(int cell) => Math.Min(2, (panel.CensusOf(cell) + panel.SiteOf(cell)) / 4);
        int[] methods = [.. Enumerable.Range(0, panel.Values.Length).Select(MethodOf)];
        return panel with { Methods = new("trap", ["snap", "live", "pitfall"], methods) };
    }
}
