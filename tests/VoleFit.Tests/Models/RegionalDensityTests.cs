using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models.AnnualAr;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Observations;
using VoleFit.Requests;

namespace VoleFit.Tests.Models;

public class RegionalDensityTests
{
    [Theory]
    [InlineData("poisson", 2, 2, true)]
    [InlineData("poisson", 9, 4, true)]
    [InlineData("negative-binomial", 5, 2, true)]
    [InlineData("lognormal", 5, 4, true)]
    [InlineData("negative-binomial", 5, 4, false)]
    [InlineData("lognormal", 1, 4, false)]
    public void Gradient_matches_finite_differences(string name, int sites, int order, bool isRegional)
    {
        Observation observation = Observation.Named(name);
        Panel panel = Targets.Ragged(sites, 14, 2, observation, 7);
        PeriodicSystem equations = SeasonalSystem.Of(order, isRegional ? SiteDynamics.Regional : SiteDynamics.Common);

        Targets.AssertGradient(new PeriodicModel(equations, [panel], observation).NewTarget(), seed: sites);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Gradient_matches_with_a_covariate_and_a_tight_prior_on_a_mean(int order)
    {
        Panel panel = Targets.WithCovariate(Targets.Ragged(5, 24, 2, Observation.Poisson, 7));
        var options = new Options { Covariate = ["snow"], Prior = ["mean_fall=normal(1,0.1)"] };
        PeriodicSystem equations = SeasonalSystem.Of(order, SiteDynamics.Regional);
        var model = new PeriodicModel(equations, [panel], Observation.NegativeBinomial, options: options);

        Targets.AssertGradient(model.NewTarget(), seed: 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_annual_gradient_matches_finite_differences(int order)
    {
        Panel panel = Targets.Ragged(4, 16, 1, Observation.Poisson, 7);
        var model = new PeriodicModel(
            AnnualSystem.Equations(order, SiteDynamics.Regional),
            [panel],
            Observation.Poisson
        );

        Targets.AssertGradient(model.NewTarget(), seed: order);
    }

    /// <summary>With nothing trapped the posterior is the prior, which an error in any Jacobian would shift.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_untrapped_census_gives_back_the_priors(bool isRegional)
    {
        Panel blank = Panel.Empty(["a", "b", "c"], 2000, 2, 6, Measure.Count);
        PeriodicSystem equations = SeasonalSystem.Of(2, isRegional ? SiteDynamics.Regional : SiteDynamics.Common);
        var model = new PeriodicModel(equations, [blank], Observation.Poisson, centre: 1);

        Posterior posterior = Sampler.Run(model.NewTarget, model.Names, 4, 2000, new(1), new(2));

        foreach ((int place, Prior prior) in model.Priors.Index())
        {
            double mean = prior.Positive ? Math.Sqrt(2 / Math.PI) : prior.Mean;
            Assert.Equal(mean, posterior[model.Names[place]].Average(), 4 * posterior.Diagnostics[place].McseMean);
        }
    }

    /// <summary>Parseval: a spectrum's mean over all frequencies is the variance.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void The_spectrum_of_a_site_adds_up_to_its_amplitude(int order)
    {
        const int Frequencies = 400;
        Panel panel = Targets.Ragged(3, 14, 2, Observation.Poisson, 7);
        var model = new PeriodicModel(SeasonalSystem.Of(order, SiteDynamics.Regional), [panel], Observation.Poisson);
        var random = new RandomStream(order);
        double[] draw = [.. model.Priors.Select(prior => prior.Quantile(random.Uniform(0.4, 0.6)))];
        double[] frequencies = [.. Enumerable.Range(0, Frequencies).Select(step => (step + 0.5) / (2 * Frequencies))];

        double variance = PeriodicVariation.SiteSpectrum(model, draw, frequencies).Average();

        Assert.Equal(model.Amplitude(draw), Math.Sqrt(variance) / Math.Log(10), 1e-8);
    }

    /// <summary>With no noise, the region keeps 90% a step and a departure half.</summary>
    [Fact]
    public void The_region_and_the_departures_each_follow_their_own_coefficients()
    {
        Panel panel = Targets.Ragged(2, 8, 2, Observation.Poisson, 7);
        var model = new PeriodicModel(SeasonalSystem.Of(2, SiteDynamics.Regional), [panel], Observation.Poisson);
        Dictionary<string, double> values = new()
        {
            ["s1"] = -0.1,
            ["w1"] = -0.1,
            ["local_s1"] = -0.5,
            ["local_w1"] = -0.5,
        };
        double[] parameters = [.. model.Layout.Free.Select(free => values.GetValueOrDefault(free.Name))];
        var states = new float[model.StateLayout.Length];
        int last = model.Steps - 1;
        states[model.StateLayout.Regional(last)] = 2;
        states[model.StateLayout.LogAbundance(site: 0, last)] = 2 + 1;
        states[model.StateLayout.LogAbundance(site: 1, last)] = 2;

        double[] ahead = model.Process.Onward(new(parameters, states), 2, (_, mean, _) => mean, new(1));

        double[] expected = [(2 * 0.9) + 0.5, (2 * 0.81) + 0.25, 2 * 0.9, 2 * 0.81];
        Assert.All(expected.Zip(ahead), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
    }
}
