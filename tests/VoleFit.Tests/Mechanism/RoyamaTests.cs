using System.Numerics;
using CsCheck;
using VoleFit.Mechanism;

namespace VoleFit.Tests.Mechanism;

public class RoyamaTests
{
    [Fact]
    public void Regions_period_and_damping_follow_the_roots()
    {
        var grid = Gen.Select(Gen.Int[-25000, 25000], Gen.Int[-15000, 15000]);

        // The offsets keep every point off the borders of the regions.
        grid.Sample(
            (column, row) => AssertFollowsRoots(new Royama((column + 0.31) / 1e4, (row + 0.17) / 1e4)),
            seed: "0000000000aa",
            iter: 2000,
            threads: 1
        );
    }

    private static void AssertFollowsRoots(Royama point)
    {
        Complex halfGap = Complex.Sqrt((point.Alpha1 * point.Alpha1) + (4 * point.Alpha2)) / 2;
        Complex[] roots = [(point.Alpha1 / 2) + halfGap, (point.Alpha1 / 2) - halfGap];
        Complex largest = roots.MaxBy(root => root.Magnitude);
        bool[] regions = [point.TwoYear, point.Steady, point.Cyclic];

        Assert.Equal(largest.Magnitude < 1, point.Stationary);
        Assert.Equal(point.Stationary ? 1 : 0, regions.Count(inside => inside));
        if (point.Cyclic)
        {
            Assert.Equal(Math.Abs(largest.Phase), Math.Tau / point.Period, 1e-7);
            Assert.Equal(largest.Magnitude, point.Damping, 1e-9);
        }
    }
}
