using VoleFit.Inference;

namespace VoleFit.Tests.Inference;

public class ConvergenceTests
{
    private static readonly DrawBudget Budget = new(First: 10, Most: 50);

    private readonly List<SamplingRound> rounds = [];

    [Fact]
    public void Chains_that_never_mix_double_until_the_budget_is_spent()
    {
        Convergence.SampleUntilMixed(Budget, Drifting);

        Assert.Equal([new(0, 10), new(10, 20), new(20, 40), new(40, 50)], rounds);
    }

    [Fact]
    public void A_fixed_number_of_draws_takes_one_round()
    {
        Convergence.SampleUntilMixed(Budget.UnlessFixedAt(15), Drifting);

        Assert.Equal([new(0, 15)], rounds);
    }

    [Fact]
    public void Hopeless_chains_stop_early()
    {
        Posterior last = Convergence.SampleUntilMixed(Budget, Drifting, posterior => posterior.DrawsPerChain >= 20);

        Assert.Equal(20, last.DrawsPerChain);
    }

    [Fact]
    public void Mixed_chains_stop_at_once()
    {
        var random = new RandomStream(1);
        var budget = new DrawBudget(First: 1000, Most: 8000);

        Posterior last = Convergence.SampleUntilMixed(budget, round => FourChains(round, _ => random.Normal()));

        Assert.Equal(1000, last.DrawsPerChain);
    }

    private Posterior Drifting(SamplingRound round) => FourChains(round, row => row);

    private Posterior FourChains(SamplingRound round, Func<int, double> draw)
    {
        rounds.Add(round);
        double[][] rows = [.. Enumerable.Range(0, 4 * round.Wanted).Select(row => new[] { draw(row) })];
        return new Posterior(["a"], rows, chains: 4, Work.Serial);
    }
}
