using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class StatsTests
{
    private static readonly double[] Awkward = [0, 1, 1, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    [Fact]
    public void Quantiles_without_sorting_are_those_of_the_sorted_values()
    {
        var random = new RandomStream(1);
        for (int round = 0; round < 2000; round++)
        {
            double[] values = PartlyAwkwardValues(random);
            double[] sorted = Stats.Sorted(values.Where(value => !double.IsNaN(value)));
            Span<double> known = Stats.KeepKnown(values);
            double[] levels = [random.NextDouble(), 0, 0.5, 1, 0.025];
            foreach (double level in levels)
            {
                Assert.Equal(Stats.Quantile(sorted, level), Stats.UnsortedQuantile(known, level));
            }
        }
    }

    /// <summary>At least one of them is known.</summary>
    private static double[] PartlyAwkwardValues(RandomStream random)
    {
        double awkwardShare = random.NextDouble();
        var values = new double[1 + random.Next(40)];
        values[0] = 2;
        for (int i = 1; i < values.Length; i++)
        {
            bool isAwkward = random.NextDouble() < awkwardShare;
            values[i] = isAwkward ? Awkward[random.Next(Awkward.Length)] : random.Normal();
        }

        return values;
    }
}
