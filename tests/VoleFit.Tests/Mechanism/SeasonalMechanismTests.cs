using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Parameters;

namespace VoleFit.Tests.Mechanism;

public class SeasonalMechanismTests
{
    [Fact]
    public void Each_effect_has_the_place_and_name_of_its_rate()
    {
        Assert.Equal(SeasonalMechanism.EffectNames, PairParameters.Rates.Select(rate => rate.Name));
        foreach (Effect effect in SeasonalMechanism.AllEffects)
        {
            Assert.Equal(effect.Name().Contains("_s"), effect.IsInSummer());
            Assert.Equal(effect.Name().EndsWith('2'), effect.IsBetweenSpecies());
        }
    }

    [Fact]
    public void Another_summer_length_keeps_the_rates()
    {
        var mechanism = SeasonalMechanism.FromEffects([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]);

        SeasonalMechanism shortened = mechanism.WithSummer(from: 0.4, to: 0.25);

        foreach (Effect effect in SeasonalMechanism.AllEffects)
        {
            Assert.Equal(mechanism.Rate(effect, 0.4), shortened.Rate(effect, 0.25), 1e-12);
        }
    }

    [Fact]
    public void The_quick_test_of_feasibility_agrees_with_the_listed_criteria()
    {
        var criteria = Feasibility.Of(PairParameters.Gamma);
        var random = new RandomStream(1);

        Assert.Equal("gamma_concave", criteria[^1].Key);
        Assert.Equal("gamma21 + gamma22 < 1", criteria[^1].Condition);
        for (int i = 0; i < 1000; i++)
        {
            var matrix = Matrix2.Of(PairParameters.Gamma, _ => random.Normal());
            Assert.Equal(criteria.All(criterion => criterion.Margin(matrix) > 0), Feasibility.Holds(matrix));
        }
    }
}
