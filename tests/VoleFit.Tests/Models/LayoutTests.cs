using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Models;
using VoleFit.Models.Periodic;
using VoleFit.Models.SeasonalAr;
using VoleFit.Models.SineLogistic;
using VoleFit.Models.TwoSpecies;
using VoleFit.Observations;
using VoleFit.Parameters;

namespace VoleFit.Tests.Models;

/// <summary>Where the periodic and the sine-logistic models keep their parameters and states.</summary>
public class LayoutTests
{
    [Fact]
    public void Each_named_place_of_a_periodic_draw_holds_that_parameter()
    {
        const int Summer = 1;
        Observation observation = Observation.NegativeBinomial;
        Panel panel = Targets.WithCovariate(Targets.Ragged(3, 24, 2, observation, 7));
        var model = new PeriodicModel(
            SeasonalSystem.Equations,
            [panel],
            observation,
            options: new() { Covariate = ["snow"] }
        );
        PeriodicLayout layout = model.Layout;

        Assert.Equal(SeasonalParameters.W1, model.Parameters[layout.Region.Coefficient(2)]);
        Assert.Equal("effect_snow_w", model.Names[layout.Effect(1)]);
        Assert.Equal("sigma_s", model.Names[layout.OwnNoise(Summer)]);
        Assert.Equal("shared_s", model.Names[layout.SharedNoise(Summer)]);
        Assert.Equal("sd_fall", model.Names[layout.SiteSpread(Summer)]);
        Assert.Equal("overdispersion", model.Names[layout.Scale(0)]);
        Assert.Equal("mean_fall", model.Names[layout.Mean(Summer)]);
        Assert.Equal(
            ["s0", "w0", "alpha1", "alpha2", "effect_snow_s_per_unit", "effect_snow_w_per_unit", "k"],
            model.Names.Skip(model.Priors.Count)
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Periodic_states_fill_a_snapshot_without_overlap(int covariates)
    {
        var layout = new PeriodicStateLayout(sites: 3, steps: 4, period: 2, covariates);
        List<int> places = [.. Enumerable.Range(0, 4).Select(layout.Regional)];
        for (int site = 0; site < 3; site++)
        {
            places.Add(layout.SiteMean(site, phase: 0));
            places.Add(layout.SiteMean(site, phase: 1));
            for (int step = 0; step < 4; step++)
            {
                places.Add(layout.LogAbundance(site, step));
                if (layout.HasInputs)
                {
                    places.Add(layout.Input(site, step));
                }
            }
        }

        Assert.Equal(Enumerable.Range(0, layout.Length), places.Order());
    }

    [Fact]
    public void Each_species_sees_its_own_steps_and_scale()
    {
        Observation observation = Observation.Lognormal;
        Panel[] panels = [Targets.Ragged(2, 10, 1, observation, 1), Targets.Ragged(2, 10, 1, observation, 2)];
        var model = new PeriodicModel(TwoSpeciesSystem.Annual, panels, observation);
        double[] parameters = [.. model.Priors.Select((_, place) => (double)place)];
        float[] states = [.. Enumerable.Range(0, model.StateLayout.Length).Select(place => (float)place)];
        var draw = new Snapshot(parameters, states);

        IFittedModel consumer = model.BySpecies[1];

        Assert.Same(panels[1], consumer.Panel);
        Assert.Equal("sigma_obs_consumer", model.Names[(int)consumer.ObservationScale(parameters)]);
        Assert.Equal(model.StateLayout.LogAbundance(site: 1, step: 7), consumer.State(draw, cell: 13));
        Assert.Equal(model.StateLayout.LogAbundance(site: 1, step: 6), model.State(draw, cell: 13));
        Assert.Equal(panels[1].Values.Length, consumer.Residuals(draw).Length);
    }

    [Fact]
    public void A_long_gap_has_nodes_inside_it_and_each_site_starts_a_series()
    {
        const double Untrapped = double.NaN;
        var first = new DateOnly(2000, 1, 1);
        Panel panel = Panel.Empty(["a", "b"], 2000, 12, 5, Measure.Count) with
        {
            Dates = [first, first.AddDays(28), first.AddDays(56), first.AddDays(84), first.AddDays(112)],
            Values = [5, 6, Untrapped, Untrapped, 7, 3, 4, 5, Untrapped, Untrapped],
        };

        var row = new NodeRow(new DatedSeries(panel, new()));

        Assert.Equal([0, 1, null, null, 4, 5, 6, 7], row.Nodes.Select(node => node.CensusCell));
        Assert.Equal([null, 0, 1, 1, 1, null, 5, 6], row.Nodes.Select(node => node.Step?.FromCell));
        Assert.Equal(new NodePlace(Node: 4, Onward: 0), row.PlaceOf(4));
        Assert.Null(row.PlaceOf(8));
    }

    [Fact]
    public void Coverage_goes_the_shorter_way_round_the_year()
    {
        Assert.Equal(0.2, YearCoverage.Of([0.9, 0.1, 0]), 1e-12);
        Assert.Equal(0.3, YearCoverage.Of([0.4, 0.7]), 1e-12);
        Assert.Equal(0, YearCoverage.Of([]));
    }
}
