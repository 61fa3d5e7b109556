using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// Tempered sequential Monte Carlo (Del Moral, Doucet and Jasra 2006). A pilot run adapts the plan. Later runs follow
/// it unchanged, so their estimates of the evidence are unbiased and independent, and their spread is an honest error.
/// </summary>
internal sealed class TemperedSampler
{
    /// <summary>After so many stages, the rest of the likelihood comes in at once.</summary>
    private const int MostStages = 200;

    private const int MostMoves = 24;

    /// <summary>A stage's moves stop when each particle has been renewed this many times, on average.</summary>
    private const double RenewalsWanted = 1.2;

    /// <summary>A random walk goes only a little way, and counts as this much of a renewal.</summary>
    private const double RenewalOfWalk = 0.1;

    private const int MostComponents = 5;
    private const int ParticlesPerComponentAndDimension = 20;

    /// <summary>A move whose log ratio is below this is refused without a draw.</summary>
    private const double HopelessLogRatio = -30;

    private static readonly RiseSearch Rises = new(KeptShare: 0.5, SmallestRise: 1e-10, Halvings: 12);

    private readonly ITemperedTarget target;
    private readonly RandomStream random;
    private readonly int particles;
    private readonly int dimension;
    private readonly PointCloud trials;

    /// <summary>The proposal's log density at each particle. NaN until a move needs it.</summary>
    private readonly double[] logProposals;

    private PointCloud cloud;
    private double power;
    private double logEvidence;

    private TemperedSampler(ITemperedTarget target, int particles, RandomStream random)
    {
        this.target = target;
        this.random = random;
        this.particles = particles;
        dimension = target.Dimension;
        trials = new PointCloud(particles, dimension);
        logProposals = new double[particles];
        cloud = new PointCloud(particles, dimension);
        for (int i = 0; i < particles; i++)
        {
            target.Draw(cloud.Point(i), random);
        }

        cloud.Evaluate(target);
    }

    /// <summary>The pilot run.</summary>
    public static TemperingPlan Plan(
        ITemperedTarget target,
        int particles,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        var pilot = new TemperedSampler(target, particles, random);
        List<TemperingStage> stages = [];
        while (pilot.power < 1)
        {
            pilot.RaisePowerTo(stages.Count < MostStages ? pilot.NextPower() : 1);
            int moves = pilot.MoveUntilRenewed(cancellation);

            // The moves have parted the copies that resampling made, so a new fit is the better one.
            stages.Add(new TemperingStage(pilot.power, pilot.FitProposal(), moves));
        }

        return new TemperingPlan(stages);
    }

    /// <summary>An estimate of the evidence, and equally weighted draws from the posterior.</summary>
    public static (double LogEvidence, double[][] Points) Run(
        ITemperedTarget target,
        TemperingPlan plan,
        int particles,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        var run = new TemperedSampler(target, particles, random);
        foreach (TemperingStage stage in plan.Stages)
        {
            run.RaisePowerTo(stage.Power);
            for (int move = 0; move < stage.Moves; move++)
            {
                run.Move(stage.Proposal, MoveCycle.InCloud(move), cancellation);
            }
        }

        return (run.logEvidence, [.. run.cloud.Points.Chunk(run.dimension)]);
    }

    private GaussianMixture FitProposal()
    {
        int affordable = particles / (ParticlesPerComponentAndDimension * dimension);
        return GaussianMixture.Fit(cloud.Points, dimension, Math.Clamp(affordable, 1, MostComponents), random);
    }

    /// <summary>Returns the number of moves that it took.</summary>
    private int MoveUntilRenewed(CancellationToken cancellation)
    {
        GaussianMixture proposal = FitProposal();
        double renewals = 0;
        int moves = 0;
        while (moves < MostMoves && renewals < RenewalsWanted)
        {
            MoveKind kind = MoveCycle.InCloud(moves);
            double renewalOfMove = kind == MoveKind.RandomWalk ? RenewalOfWalk : 1;
            renewals += renewalOfMove * Move(proposal, kind, cancellation) / particles;
            moves++;
        }

        return moves;
    }

    private double NextPower()
    {
        double best = cloud.LogLikelihoods.Max();
        return power + Rises.Largest(1 - power, rise => WeightsAt(power + rise, best));
    }

    /// <summary>
    /// Relative to the weight of a particle with the best log likelihood, so that they do not underflow.
    /// </summary>
    private double[] WeightsAt(double nextPower, double best)
    {
        double rise = nextPower - power;
        return Array.ConvertAll(cloud.LogLikelihoods, logLikelihood => Math.Exp(rise * (logLikelihood - best)));
    }

    /// <summary>Weighs the particles, adds their mean weight to the evidence, and resamples them.</summary>
    private void RaisePowerTo(double nextPower)
    {
        double best = cloud.LogLikelihoods.Max();
        double[] weights = WeightsAt(nextPower, best);
        logEvidence = logEvidence + ((nextPower - power) * best) + Math.Log(weights.Average());
        power = nextPower;

        int[] chosen = Resampling.Systematic(weights, particles, random);
        var resampled = new PointCloud(particles, dimension);
        for (int i = 0; i < particles; i++)
        {
            resampled.Replace(i, cloud, chosen[i]);
        }

        cloud = resampled;
        Array.Fill(logProposals, double.NaN);
    }

    /// <summary>One Metropolis-Hastings move of every particle. Returns how many were accepted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Move(GaussianMixture proposal, MoveKind kind, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        random.FillNormal(trials.Points);
        for (int i = 0; i < particles; i++)
        {
            proposal.Propose(kind, cloud.Point(i), trials.Point(i), random);
        }

        trials.Evaluate(target);
        int accepted = 0;
        for (int i = 0; i < particles; i++)
        {
            double likelihoodGain = trials.LogLikelihoods[i] - cloud.LogLikelihoods[i];
            double logRatio = trials.LogPriors[i] - cloud.LogPriors[i] + (power * likelihoodGain);
            double trialLogProposal = double.NaN;
            if (kind == MoveKind.FreshDraw && double.IsFinite(logRatio))
            {
                trialLogProposal = proposal.LogDensity(trials.Point(i));
                logRatio += LogProposalAt(i, proposal) - trialLogProposal;
            }

            if (logRatio > HopelessLogRatio && random.NextDouble() < Math.Exp(logRatio))
            {
                cloud.Replace(i, trials, i);
                logProposals[i] = trialLogProposal;
                accepted++;
            }
        }

        return accepted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogProposalAt(int particle, GaussianMixture proposal)
    {
        if (double.IsNaN(logProposals[particle]))
        {
            logProposals[particle] = proposal.LogDensity(cloud.Point(particle));
        }

        return logProposals[particle];
    }
}
