using VoleFit.Inference;

namespace VoleFit.Models.Mechanistic;

/// <summary>
/// Each run finds the posterior on its own, and then walks it as a Markov chain, so that the usual diagnostics say
/// whether the runs agree.
/// </summary>
internal sealed class MechanisticSampler
{
    private const int TiltDrawsPerRun = 6;
    private const int FirstProposalParts = 2;
    private const int PooledProposalParts = 5;
    private const int MostPooledPoints = 8000;
    private const int TracedDraws = 500;
    private const int LeastTracingParticles = 256;

    private static readonly DrawBudget Budget = new(First: 1500, Most: 48_000);

    private readonly MechanisticFit fit;
    private readonly RandomStream random;
    private readonly Work work;
    private readonly ParticleSampler[] runs;
    private readonly double[][] tilts;
    private readonly int particles;
    private readonly Walk[] walks;

    /// <summary>Explores, and then readies a chain at the end of each run.</summary>
    private MechanisticSampler(MechanisticFit fit, int chains, RandomStream random, Work work)
    {
        this.fit = fit;
        this.random = random;
        this.work = work;
        var exploration = new Exploration(fit, random, work);
        runs = exploration.Run(chains);
        tilts = LearnTilts();
        exploration.Tilts = tilts;
        particles = ParticlesForChains();
        walks = work.Map(chains, StartWalk);
    }

    /// <summary>If <paramref name="draws"/> is given each chain has exactly that many.</summary>
    public static Posterior Sample(MechanisticFit fit, int chains, int? draws, RandomStream random, Work work)
    {
        var sampler = new MechanisticSampler(fit, chains, random, work);
        Posterior posterior = Convergence.SampleUntilMixed(Budget.UnlessFixedAt(draws), sampler.Extend);
        foreach (Setting whole in fit.Free.Whole)
        {
            posterior.Round(whole.Name);
        }

        double[][] traced = Stats.Thin(posterior.Rows, TracedDraws);
        posterior.Snapshots = work.Map(traced.Length, draw => sampler.Trace(traced[draw], draw), "tracing abundance");
        return posterior;
    }

    private double[][] LearnTilts()
    {
        List<NoisyProcess> draws = [];
        foreach (ParticleSampler run in runs)
        {
            foreach ((double[] point, _) in run.Draw(TiltDrawsPerRun, random.Branch(FitBranch.TiltDraws)))
            {
                draws.Add(fit.At(fit.Free.Values(point)));
            }
        }

        return TiltLearning.From(draws, random.Branch(FitBranch.TiltFilters), work);
    }

    /// <summary>The median of what the runs ask for, in whole blocks of the widest lanes.</summary>
    private int ParticlesForChains()
    {
        double[] wanted = work.Map(runs.Length, run => (double)runs[run].ParticlesForChain());
        return (int)Stats.Median(wanted) / EightLanes.Count * EightLanes.Count;
    }

    private Walk StartWalk(int chain)
    {
        ParticleSampler run = runs[chain];
        Func<GaussianMixture, double[]> step = run.Chain(particles);
        var cloud = run.Draw(Exploration.Points, random.Branch(FitBranch.FirstCloud)).Select(one => one.Point);
        return new(step) { Proposal = FitMixture(cloud, FirstProposalParts) };
    }

    private GaussianMixture FitMixture(IEnumerable<double[]> cloud, int parts)
    {
        double[] coordinates = [.. cloud.SelectMany(point => point)];
        return GaussianMixture.Fit(coordinates, fit.Names.Count, parts, random.Branch(FitBranch.Mixture));
    }

    private Posterior Extend(SamplingRound round)
    {
        if (!round.IsFirst)
        {
            ShareProposal();
        }

        var stage = new Stage.Named($"sampling to {round.Wanted} draws a run");
        double total = walks.Length * round.NewDraws;
        int done = 0;
        work.For(walks.Length, Lengthen);
        return new(fit.Names, [.. AllPoints().Select(fit.Free.Values)], walks.Length, work)
        {
            LogEvidences = [.. runs.Select(run => run.LogEvidence)],
            Particles = particles,
        };

        void Lengthen(int chain)
        {
            for (int draw = 0; draw < round.NewDraws; draw++)
            {
                walks[chain].TakeStep();
                work.Report(stage, Interlocked.Increment(ref done) / total);
            }
        }
    }

    /// <summary>Chains that have not mixed go on with one proposal, fitted to what all of them have found.</summary>
    private void ShareProposal()
    {
        double[][] pooled = Stats.Thin([.. AllPoints()], MostPooledPoints);
        GaussianMixture mixture = FitMixture(pooled, PooledProposalParts);
        GaussianMixture shared = mixture.WithOutliers(pooled, random.Branch(FitBranch.Mixture));
        foreach (Walk walk in walks)
        {
            walk.Proposal = shared;
        }
    }

    /// <summary>Chain after chain.</summary>
    private IEnumerable<double[]> AllPoints() => walks.SelectMany(walk => walk.Points);

    /// <summary>Gives a draw of the parameters a path of states, from a filter of its own.</summary>
    private Snapshot Trace(double[] values, int draw)
    {
        RandomStream stream = random.Branch(FitBranch.Paths).Branch(draw);
        NoisyProcess noisy = fit.At(values) with { Tilts = tilts };
        IFilter filter = noisy.Filter(Math.Max(particles, LeastTracingParticles), stream, FilterMemory.WholePaths);
        for (int step = 0; step < noisy.Cells.Length; step++)
        {
            filter.Next(stream);
        }

        return new(values, fit.Layout.Pack(noisy, filter.Pick(stream)));
    }

    /// <summary>One chain, in the coordinates in which the prior is standard normal.</summary>
    private sealed class Walk(Func<GaussianMixture, double[]> step)
    {
        public required GaussianMixture Proposal { get; set; }

        public List<double[]> Points { get; } = [];

        public void TakeStep() => Points.Add(step(Proposal));
    }
}
