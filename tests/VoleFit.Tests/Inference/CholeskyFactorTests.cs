using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class CholeskyFactorTests
{
    [Fact]
    public void Factors_and_solves_from_the_lower_triangle_alone()
    {
        var factor = CholeskyFactor.TryOf([4, double.NaN, 2, 10], size: 2);
        double[] unknowns = [8, 22];

        factor.Solve(unknowns);

        Assert.Equal([2, 0, 1, 3], factor.Entries.ToArray());
        Assert.Equal(Math.Log(6), factor.LogDeterminant, 1e-12);
        Assert.Equal([1, 2], unknowns);
    }

    [Theory]
    [InlineData(1, 2, 1)]
    [InlineData(1, 1, 1)]
    [InlineData(1, double.NaN, 1)]
    [InlineData(double.PositiveInfinity, 0, 1)]
    public void Only_a_finite_positive_definite_matrix_has_one(double first, double cross, double second) =>
        Assert.Null(CholeskyFactor.TryOf([first, cross, cross, second], size: 2));
}
