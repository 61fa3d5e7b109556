using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class DiagnosticsTests
{
    // From R's posterior 1.4.0 on the same draws: slow, antithetic with an odd length, unmixed, tied, and one chain.
    [Theory]
    [InlineData(500, 4, 0.8, 0, 12, 1.0151178078, 213.05387350, 484.45051827, 0.038460341792)]
    [InlineData(301, 4, -0.6, 0, 12, 1.0012652224, 3695.01749526, 1051.96784046, 0.006125553722)]
    [InlineData(200, 3, 0.5, 0.2, 12, 1.1063883193, 24.04409591, 239.82402849, 0.105723658150)]
    [InlineData(400, 4, 0.3, 0, 1, 1.0010208773, 917.77410351, 1165.20505270, 0.010185694862)]
    [InlineData(100, 1, 0.95, 0, 12, 1.3107659815, 2.83589499, 18.61306105, 0.559715817923)]
    public void Agree_with_R(int length, int chains, double memory, double shift, int digits, double rhat, double bulk, double tail, double mcse)
    {
        var draws = new double[length * chains];
        long state = 1;
        double value = 0;
        for (var i = 0; i < draws.Length; i++)
        {
            state = state * 16807 % 2147483647;
            value = (i % length == 0 ? 0 : memory * value) + (state / 2147483647.0) - 0.5;
            draws[i] = Math.Round(Math.Exp(value + (shift * (1 + (i / length)))), digits);
        }

        var ours = Diagnostics.Of(draws, chains);
        Assert.Equal(rhat, ours.Rhat, 1e-6);
        Assert.Equal(bulk, ours.EssBulk, 1e-6);
        Assert.Equal(tail, ours.EssTail, 1e-6);
        Assert.Equal(mcse, ours.McseMean, 1e-9);
    }

    [Fact]
    public void A_chain_that_never_moves_has_not_converged() =>
        Assert.False(new Posterior(["a"], [.. Enumerable.Repeat(new[] { 1.0 }, 4000)], 4, Work.Serial).Converged);

    [Theory]
    [InlineData(4, 20, true)]
    [InlineData(4, 21, false)]
    [InlineData(2, 0, false)]
    public void Convergence_needs_four_chains_and_few_divergences(int chains, int divergences, bool converged)
    {
        var random = new RandomStream(1);
        var posterior = new Posterior(["a"], [.. Enumerable.Range(0, 4000).Select(_ => new[] { random.Normal() })], chains, Work.Serial) { Divergences = divergences };
        Assert.Equal(converged, posterior.Converged);
        Assert.Equal(converged, posterior.Problems().Count == 0);
    }
}
