using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>A prior and a likelihood, kept apart, that are evaluated for many points at once.</summary>
internal interface ITemperedTarget
{
    int Dimension { get; }

    void Draw(Span<double> point, RandomStream random);

    /// <summary>Both are −∞ outside the prior. The prior needs no constant; the likelihood does.</summary>
    void Evaluate(double[] points, double[] logPriors, double[] logLikelihoods);
}

/// <summary>The powers of the likelihood, each with the proposal and the number of moves that suit it.</summary>
internal sealed record TemperingPlan(IReadOnlyList<(double Power, GaussianMixture Proposal, int Moves)> Stages);

/// <summary>
/// Tempered sequential Monte Carlo (Del Moral, Doucet and Jasra 2006). A pilot run adapts the plan. Later runs follow
/// it unchanged, so their estimates of the evidence are unbiased and independent, and their spread is an honest error.
/// </summary>
internal sealed class TemperedSampler
{
    private const double KeptShare = 0.5,
        Renewals = 1.2;
    private const int MostMoves = 24,
        MostStages = 200;

    private readonly ITemperedTarget target;
    private readonly RandomStream random;
    private readonly int n,
        d;
    private readonly double[] trial,
        trialPriors,
        trialLikelihoods,
        proposalLogs;
    private double[] points,
        priors,
        likelihoods;
    private double power,
        logEvidence;

    private TemperedSampler(ITemperedTarget target, int particles, RandomStream random)
    {
        (this.target, this.random, n, d) = (target, random, particles, target.Dimension);
        (points, priors, likelihoods) = (new double[n * d], new double[n], new double[n]);
        (trial, trialPriors, trialLikelihoods, proposalLogs) = (
            new double[n * d],
            new double[n],
            new double[n],
            new double[n]
        );
        for (int i = 0; i < n; i++)
        {
            target.Draw(points.AsSpan(i * d, d), random);
        }

        target.Evaluate(points, priors, likelihoods);
    }

    public static TemperingPlan Plan(
        ITemperedTarget target,
        int particles,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        var cloud = new TemperedSampler(target, particles, random);
        List<(double, GaussianMixture, int)> stages = [];
        GaussianMixture Fit() =>
            GaussianMixture.Fit(cloud.points, cloud.d, Math.Clamp(particles / (20 * cloud.d), 1, 5), random);
        while (cloud.power < 1)
        {
            cloud.Advance(stages.Count < MostStages ? cloud.NextPower() : 1);
            GaussianMixture proposal = Fit();
            int moves = 0;
            for (double renewed = 0; moves < MostMoves && renewed < Renewals; moves++)
            {
                renewed += cloud.Move(proposal, moves, cancellation);
            }

            stages.Add((cloud.power, Fit(), moves));
        }

        return new(stages);
    }

    public static (double LogEvidence, double[][] Points) Run(
        ITemperedTarget target,
        TemperingPlan plan,
        int particles,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        var cloud = new TemperedSampler(target, particles, random);
        foreach ((double power, GaussianMixture proposal, int moves) in plan.Stages)
        {
            cloud.Advance(power);
            for (int move = 0; move < moves; move++)
            {
                cloud.Move(proposal, move, cancellation);
            }
        }

        return (cloud.logEvidence, [.. cloud.points.Chunk(cloud.d)]);
    }

    /// <summary>Systematic resampling.</summary>
    public static int[] Resample(double[] weights, int count, RandomStream random)
    {
        var chosen = new int[count];
        double step = weights.Sum() / count,
            at = step * random.NextDouble(),
            reached = weights[0];
        for (int i = 0, j = 0; i < count; i++, at += step)
        {
            while (reached < at && j < weights.Length - 1)
            {
                reached += weights[++j];
            }

            chosen[i] = j;
        }

        return chosen;
    }

    private double[] Weights(double next, out double logScale)
    {
        double top = likelihoods.Max(),
            rise = next - power;
        logScale = rise * top;
        return Array.ConvertAll(likelihoods, log => Math.Exp(rise * (log - top)));
    }

    /// <summary>The largest power that keeps the effective sample at its share, by bisection on the log of the rise.</summary>
    private double NextPower()
    {
        bool Keeps(double next) =>
            Weights(next, out _) is var w && Math.Pow(w.Sum(), 2) >= KeptShare * n * Stats.Dot(w, w);
        double low = 1e-10,
            high = 1 - power;
        if (Keeps(1))
        {
            return 1;
        }

        for (int i = 0; i < 12; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Keeps(power + middle) ? (middle, high) : (low, middle);
        }

        return power + low;
    }

    private void Advance(double next)
    {
        double[] weights = Weights(next, out double logScale),
            moved = new double[n * d],
            oldPriors = priors,
            oldLikelihoods = likelihoods;
        (logEvidence, power) = (logEvidence + logScale + Math.Log(weights.Average()), next);
        int[] chosen = Resample(weights, n, random);
        for (int i = 0; i < n; i++)
        {
            Array.Copy(points, chosen[i] * d, moved, i * d, d);
        }

        (points, priors, likelihoods) = (
            moved,
            Array.ConvertAll(chosen, i => oldPriors[i]),
            Array.ConvertAll(chosen, i => oldLikelihoods[i])
        );
        Array.Fill(proposalLogs, double.NaN);
    }

    /// <summary>One Metropolis-Hastings step of every particle: two fresh draws, then a random walk. Returns the share of particles renewed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Move(GaussianMixture proposal, int move, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        bool walks = move % 3 == 2;
        random.FillNormal(trial);
        for (int i = 0; i < n; i++)
        {
            proposal.Propose(
                trial.AsSpan(i * d, d),
                walks ? points.AsSpan(i * d, d) : [],
                walks ? random.Uniform(0.5, 2.4) / Math.Sqrt(d) : 1,
                random
            );
        }

        target.Evaluate(trial, trialPriors, trialLikelihoods);
        int accepted = 0;
        for (int i = 0; i < n; i++)
        {
            double gain = trialPriors[i] - priors[i] + (power * (trialLikelihoods[i] - likelihoods[i])),
                trialLog = double.NaN;
            if (!walks && double.IsFinite(gain))
            {
                proposalLogs[i] = double.IsNaN(proposalLogs[i])
                    ? proposal.LogDensity(points.AsSpan(i * d, d))
                    : proposalLogs[i];
                trialLog = proposal.LogDensity(trial.AsSpan(i * d, d));
                gain += proposalLogs[i] - trialLog;
            }

            if (gain > -30 && random.NextDouble() < Math.Exp(gain))
            {
                Array.Copy(trial, i * d, points, i * d, d);
                (priors[i], likelihoods[i], proposalLogs[i]) = (trialPriors[i], trialLikelihoods[i], trialLog);
                accepted++;
            }
        }

        return (walks ? 0.1 : 1) * accepted / n;
    }
}
