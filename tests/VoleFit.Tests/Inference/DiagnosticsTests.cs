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
    public void Agree_with_R(
        int length,
        int chains,
        double memory,
        double shift,
        int digits,
        double rhat,
        double bulk,
        double tail,
        double mcse
    )
    {
        var ours = Diagnostics.Of(SkewedChains(length, chains, memory, shift, digits), chains);

        Assert.Equal(rhat, ours.Rhat, 1e-6);
        Assert.Equal(bulk, ours.EssBulk, 1e-6);
        Assert.Equal(tail, ours.EssTail, 1e-6);
        Assert.Equal(mcse, ours.McseMean, 1e-9);
    }

    [Fact]
    public void A_chain_that_never_moves_has_not_converged()
    {
        double[][] rows = [.. Enumerable.Repeat(new[] { 1.0 }, 4000)];

        Assert.False(new Posterior(["a"], rows, chains: 4, Work.Serial).Converged);
    }

    [Theory]
    [InlineData(4, 20, true)]
    [InlineData(4, 21, false)]
    [InlineData(2, 0, false)]
    public void Convergence_needs_four_chains_and_few_divergences(int chains, int divergences, bool converged)
    {
        var random = new RandomStream(1);
        double[][] rows = [.. Enumerable.Range(0, 4000).Select(_ => new[] { random.Normal() })];

        var posterior = new Posterior(["a"], rows, chains, Work.Serial) { Divergences = divergences };

        Assert.Equal(converged, posterior.Converged);
        Assert.Equal(converged, posterior.Faults.Count == 0);
    }

    [Fact]
    public void Faults_come_in_order_and_name_only_the_failing_parameters()
    {
        var random = new RandomStream(1);
        double[][] rows = [.. Enumerable.Range(0, 4000).Select(i => new[] { random.Normal(), i })];

        var posterior = new Posterior(["mixed", "drifting"], rows, chains: 2, Work.Serial) { Divergences = 21 };

        Assert.Equal(4, posterior.Faults.Count);
        Assert.Equal(new TooFewChains(2), posterior.Faults[0]);
        Assert.Equal(["drifting"], Assert.IsType<ChainsDisagree>(posterior.Faults[1]).Parameters);
        Assert.Equal(["drifting"], Assert.IsType<TooFewEffectiveDraws>(posterior.Faults[2]).Parameters);
        Assert.Equal(new TooManyDivergences(21, 4000), posterior.Faults[3]);
    }

    /// <summary>
    /// The exponential of an autoregression. Its noise is Park and Miller's, which R can repeat exactly.
    /// </summary>
    private static double[] SkewedChains(int length, int chains, double memory, double shift, int digits)
    {
        const long Multiplier = 16807;
        const long Modulus = 2147483647;

        var draws = new double[length * chains];
        long state = 1;
        for (int chain = 0; chain < chains; chain++)
        {
            double value = 0;
            for (int i = 0; i < length; i++)
            {
                state = state * Multiplier % Modulus;
                value = (memory * value) + (state / (double)Modulus) - 0.5;
                draws[(chain * length) + i] = Math.Round(Math.Exp(value + (shift * (1 + chain))), digits);
            }
        }

        return draws;
    }
}
