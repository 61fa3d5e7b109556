using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class MetaRegressionTests
{
    private static readonly double[] Estimates = [1.2, 0.7, 2.9, 2.1, 4.4, 3.6, 5.1, 6.3];

    private static MetaRegression WithErrors(double error, double unit = 1) =>
        new([.. Estimates.Select((estimate, x) => new PointWithError(x * unit, estimate, error))]);

    [Fact]
    public void With_exact_estimates_it_gives_Students_interval()
    {
        MetaRegression line = WithErrors(1e-5);

        // R: confint(lm(y ~ x)), and predict at x = 7.
        Assert.Equal(0.45700, line.Slope(0.025), 1e-3);
        Assert.Equal(1.02158, line.Slope(0.975), 1e-3);
        Assert.Equal(7.05590, line.At(7, 0.975), 1e-3);
    }

    [Fact]
    public void It_is_never_surer_than_the_errors_allow()
    {
        MetaRegression line = WithErrors(10);

        // The slope's standard error with no scatter is error/√Σ(x − x̄)².
        double narrowest = 2 * 1.96 * 10 / Math.Sqrt(42);
        Assert.InRange(line.Slope(0.975) - line.Slope(0.025), narrowest, 1.5 * narrowest);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e6)]
    public void The_unit_of_x_changes_only_the_unit_of_the_slope(double unit)
    {
        Assert.Equal(WithErrors(0.5).Slope(0.025), unit * WithErrors(0.5, unit).Slope(0.025), 1e-5);
        Assert.Equal(WithErrors(0.5).ProbabilityRising, WithErrors(0.5, unit).ProbabilityRising, 1e-9);
    }
}
