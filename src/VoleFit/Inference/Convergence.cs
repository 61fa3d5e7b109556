namespace VoleFit.Inference;

/// <summary>When draws are good enough, and the loop that samples until they are.</summary>
internal static class Convergence
{
    /// <summary>R-hat must be under this (Vehtari, Gelman, Simpson, Carpenter and Bürkner 2021).</summary>
    public const double RhatLimit = 1.01;

    /// <summary>The effective draws that every parameter needs, in the bulk and in the tails.</summary>
    public const double LeastEss = 400;

    /// <summary>The share of draws that may diverge.</summary>
    public const double MostDivergent = 1.0 / 200;

    public const int LeastChains = 4;

    /// <summary>Doubles the length of the chains until they have mixed, or the budget is spent.</summary>
    /// <param name="budget">The draws a chain.</param>
    /// <param name="extend">Lengthens every chain as the round asks, and returns all the draws so far.</param>
    /// <param name="isHopeless">Whether to stop early, since longer chains would not help.</param>
    public static Posterior SampleUntilMixed(
        DrawBudget budget,
        Func<SamplingRound, Posterior> extend,
        Func<Posterior, bool>? isHopeless = null
    )
    {
        var round = new SamplingRound(Have: 0, Wanted: budget.First);
        while (true)
        {
            Posterior posterior = extend(round);
            bool isSpent = round.Wanted >= budget.Most;
            if (isSpent || posterior.Mixed || isHopeless?.Invoke(posterior) == true)
            {
                return posterior;
            }

            round = new SamplingRound(Have: round.Wanted, Wanted: Math.Min(2 * round.Wanted, budget.Most));
        }
    }
}

/// <summary>How many draws each chain takes at first, and at most.</summary>
internal readonly record struct DrawBudget(int First, int Most)
{
    /// <summary>Exactly the draws that the user asked for, or this budget if none were asked for.</summary>
    public DrawBudget UnlessFixedAt(int? draws) => draws is int count ? new(count, count) : this;
}

/// <summary>One lengthening of the chains: the draws that each has, and those that it should end with.</summary>
internal readonly record struct SamplingRound(int Have, int Wanted)
{
    public bool IsFirst => Have == 0;

    public int NewDraws => Wanted - Have;
}
