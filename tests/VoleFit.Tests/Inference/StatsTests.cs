using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class StatsTests
{
    [Fact]
    public void Quantiles_without_sorting_are_those_of_the_sorted_values()
    {
        var random = new RandomStream(1);
        double[] awkward = [0, 1, 1, double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        for (int round = 0; round < 2000; round++)
        {
            double share = random.NextDouble();
            double[] values = [2, .. Enumerable.Range(0, random.Next(40)).Select(_ => random.NextDouble() < share ? awkward[random.Next(awkward.Length)] : random.Normal())];
            var sorted = Stats.Sorted(values.Where(value => !double.IsNaN(value)));
            var known = Stats.KeepKnown(values);
            foreach (double level in new[] { random.NextDouble(), 0, 0.5, 1, 0.025 })
            {
                Assert.Equal(Stats.Quantile(sorted, level), Stats.UnsortedQuantile(known, level));
            }
        }
    }
}
