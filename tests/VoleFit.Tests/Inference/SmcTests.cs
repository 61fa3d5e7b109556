using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class SmcTests
{
    private static readonly RiseSearch Search = new(KeptShare: 0.75, SmallestRise: 1e-9, Halvings: 30);

    [Fact]
    public void Systematic_resampling_gives_whole_expected_counts_exactly()
    {
        int[] chosen = Resampling.Systematic([0.5, 0, 1.5, 1], count: 6, new RandomStream(1));

        Assert.Equal([0, 2, 2, 2, 3, 3], chosen);
    }

    [Fact]
    public void A_rise_stops_where_the_effective_sample_falls_to_its_share()
    {
        double largest = Search.Largest(remaining: 1, rise => [1, Math.Exp(-100 * rise)]);

        // For the weights 1 and w, (1 + w)² = 0.75 × 2 (1 + w²) at w = 2 − √3.
        Assert.Equal(-Math.Log(2 - Math.Sqrt(3)) / 100, largest, 1e-8);
    }

    [Fact]
    public void A_mild_likelihood_comes_in_at_once() =>
        Assert.Equal(0.4, Search.Largest(remaining: 0.4, rise => [1, Math.Exp(-rise)]));

    [Fact]
    public void A_component_whose_covariance_is_singular_keeps_only_its_variances()
    {
        var component = new MixtureComponent(weight: 1, mean: [0, 0], covariance: [4, 0, 6, 9]);
        double[] point = [1, 1];

        component.Spread(point, component.Mean, size: 1);

        Assert.Equal([2, 3], point);
        Assert.Equal(-Math.Log(6) - 1, component.LogDensity(point), 1e-12);
    }
}
