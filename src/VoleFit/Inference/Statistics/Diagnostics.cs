namespace VoleFit.Inference;

/// <summary>
/// Rank-normalised split R-hat, effective sample sizes and the Monte Carlo error of the mean (Vehtari, Gelman,
/// Simpson, Carpenter and Bürkner 2021). The edge cases follow R's posterior 1.4.0. A constant series gives NaN.
/// </summary>
/// <param name="Rhat">The worse of that for location and that for spread.</param>
/// <param name="EssBulk">The effective draws of the ranks.</param>
/// <param name="EssTail">The effective draws for the 5% or the 95% quantile, whichever has fewer.</param>
/// <param name="McseMean">The Monte Carlo error of the mean.</param>
/// <param name="Sorted">All the draws, in rising order.</param>
/// <param name="RankCounts">For each chain, its draws in each bin of ranks.</param>
internal sealed record Diagnostics(
    double Rhat,
    double EssBulk,
    double EssTail,
    double McseMean,
    double[] Sorted,
    int[][] RankCounts
)
{
    public const int RankBins = 10;

    private const int LeastDrawsPerChain = 6;

    /// <param name="draws">Chain after chain, all of one length.</param>
    /// <param name="chains">The number of chains.</param>
    public static Diagnostics Of(double[] draws, int chains)
    {
        // Each half of a chain counts as a chain, so that a drift shows as disagreement.
        double[] split = Split(draws, chains);
        int halves = 2 * chains;
        var ranking = Ranking.Of(split);
        double[] sorted = split.Length == draws.Length ? ranking.Sorted : Stats.Sorted(draws);
        int[][] rankCounts = ranking.CountByChain(chains, RankBins);
        if (draws.Length / chains < LeastDrawsPerChain || !IsFiniteAndVaries(sorted))
        {
            return new Diagnostics(double.NaN, double.NaN, double.NaN, double.NaN, sorted, rankCounts);
        }

        double[] scores = ranking.NormalScores();
        double[] foldedScores = ranking.FoldedAt(Stats.Quantile(sorted, 0.5)).NormalScores();
        double lowerTail = EssBelow(Stats.Quantile(sorted, 0.05), split, halves);
        double upperTail = EssBelow(Stats.Quantile(sorted, 0.95), split, halves);
        return new Diagnostics(
            Rhat: Math.Max(RhatOf(scores, halves), RhatOf(foldedScores, halves)),
            EssBulk: EffectiveSampleSize.Of(scores, halves),
            EssTail: Math.Min(lowerTail, upperTail),
            McseMean: Stats.Sd(draws) / Math.Sqrt(EffectiveSampleSize.Of(split, halves)),
            sorted,
            rankCounts
        );
    }

    private static bool IsFiniteAndVaries(double[] sorted) =>
        double.IsFinite(sorted[0] + sorted[^1]) && sorted[0] != sorted[^1];

    /// <summary>The two halves of each chain. A chain of odd length loses its middle draw.</summary>
    private static double[] Split(double[] draws, int chains)
    {
        int length = draws.Length / chains;
        int half = length / 2;
        var split = new double[2 * half * chains];
        for (int chain = 0; chain < chains; chain++)
        {
            ReadOnlySpan<double> own = draws.AsSpan(chain * length, length);
            Span<double> halves = split.AsSpan(2 * half * chain, 2 * half);
            own[..half].CopyTo(halves);
            own[^half..].CopyTo(halves[half..]);
        }

        return split;
    }

    /// <summary>The effective draws for the probability of being at or below a limit.</summary>
    private static double EssBelow(double limit, double[] draws, int chains)
    {
        double[] isBelow = Array.ConvertAll(draws, draw => draw <= limit ? 1.0 : 0.0);
        return EffectiveSampleSize.Of(isBelow, chains);
    }

    /// <summary>The root of the variance of all the chains together, over that within one.</summary>
    private static double RhatOf(double[] draws, int chains)
    {
        int length = draws.Length / chains;
        var means = new double[chains];
        double within = 0;
        for (int chain = 0; chain < chains; chain++)
        {
            ReadOnlySpan<double> own = draws.AsSpan(chain * length, length);
            means[chain] = Stats.Mean(own);
            within += Stats.Variance(own) / chains;
        }

        double between = length * Stats.Variance(means);
        return Math.Sqrt(((between / within) + length - 1) / length);
    }
}
