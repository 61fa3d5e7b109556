using System.Numerics;
using CsCheck;
using VoleFit.Mechanism;

namespace VoleFit.Tests.Mechanism;

public class RoyamaTests
{
    [Fact]
    public void Regions_period_and_damping_follow_the_roots() => Gen.Select(Gen.Int[-25000, 25000], Gen.Int[-15000, 15000]).Sample((a, b) =>
    {
        var point = new Royama((a + 0.31) / 1e4, (b + 0.17) / 1e4);
        var half = Complex.Sqrt((point.Alpha1 * point.Alpha1) + (4 * point.Alpha2)) / 2;
        var largest = new[] { (point.Alpha1 / 2) + half, (point.Alpha1 / 2) - half }.MaxBy(root => root.Magnitude);
        Assert.Equal(largest.Magnitude < 1, point.Stationary);
        Assert.Equal(point.Stationary ? 1 : 0, new[] { point.TwoYear, point.Steady, point.Cyclic }.Count(inside => inside));
        if (point.Cyclic)
        {
            Assert.Equal(Math.Abs(largest.Phase), Math.Tau / point.Period, 1e-7);
            Assert.Equal(largest.Magnitude, point.Damping, 1e-9);
        }
    }, seed: "0000000000aa", iter: 2000, threads: 1);
}
