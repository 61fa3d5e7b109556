namespace VoleFit.Inference;

/// <summary>Runs chains until they converge, with more care where the first try fails. Users never tune it.</summary>
internal sealed class Sampler
{
    public const int FirstDraws = 1000;
    public const int MostDraws = 32000;

    /// <summary>Stuck chains that have had their last try are given up at this length.</summary>
    private const int MostDrawsWhenStuck = MostDraws / 4;

    /// <summary>Chains that take this many draws for each effective one are stuck.</summary>
    private const double StuckDrawsPerEffective = 80;

    private const int SnapshotsKept = 1000;
    private const int MovesPerReport = 64;

    /// <summary>A higher rate of acceptance means shorter steps.</summary>
    private static readonly Attempt[] Attempts =
    [
        new(Number: 0, WarmUp: 300, Acceptance: 0.9),
        new(Number: 1, WarmUp: 800, Acceptance: 0.95),
        new(Number: 2, WarmUp: 1500, Acceptance: 0.985),
    ];

    private readonly Func<ITarget> newTarget;
    private readonly IReadOnlyList<string> names;
    private readonly int chains;
    private readonly int? fixedDraws;
    private readonly RandomStream random;
    private readonly Work work;
    private readonly Action<IReadOnlyList<double[]>>? unwrap;
    private readonly ChainRecorder[] recorders;
    private int warmUpSoFar;

    private Sampler(
        Func<ITarget> newTarget,
        IReadOnlyList<string> names,
        int chains,
        int? fixedDraws,
        RandomStream random,
        Work work,
        Action<IReadOnlyList<double[]>>? unwrap
    )
    {
        this.newTarget = newTarget;
        this.names = names;
        this.chains = chains;
        this.fixedDraws = fixedDraws;
        this.random = random;
        this.work = work;
        this.unwrap = unwrap;

        // One at a time, so that each chain's buffers lie together. Interleaved ones slow two threads by a sixth.
        recorders = work.Inner.Map(chains, chain => NewChain(chain, Attempts[0]));
    }

    /// <summary>Samples the posterior.</summary>
    /// <param name="target">Makes a target for each chain.</param>
    /// <param name="names">The names of the target's parameters.</param>
    /// <param name="chains">The number of chains.</param>
    /// <param name="draws">If given, each chain has exactly this many.</param>
    /// <param name="random">Each chain takes the branch with its number.</param>
    /// <param name="work">Threads, progress and cancellation.</param>
    /// <param name="unwrap">Edits the rows before they are judged, as a circular parameter needs.</param>
    public static Posterior Run(
        Func<ITarget> target,
        IReadOnlyList<string> names,
        int chains,
        int? draws,
        RandomStream random,
        Work work,
        Action<IReadOnlyList<double[]>>? unwrap = null
    ) => new Sampler(target, names, chains, draws, random, work, unwrap).TryUntilSound();

    private Posterior TryUntilSound()
    {
        foreach (Attempt attempt in Attempts[..^1])
        {
            Posterior posterior = Try(attempt, NeedsShorterSteps);
            if (!NeedsShorterSteps(posterior))
            {
                return posterior;
            }
        }

        return Try(Attempts[^1], IsStuckForGood);
    }

    private Posterior Try(Attempt attempt, Func<Posterior, bool> isHopeless)
    {
        warmUpSoFar += attempt.WarmUp;
        DrawBudget budget = new DrawBudget(FirstDraws, MostDraws).UnlessFixedAt(fixedDraws);
        return Convergence.SampleUntilMixed(budget, round => Extend(attempt, round), isHopeless);
    }

    private bool NeedsShorterSteps(Posterior posterior) => posterior.TooDivergent || IsStuck(posterior);

    private bool IsStuckForGood(Posterior posterior) =>
        IsStuck(posterior) && posterior.DrawsPerChain >= MostDrawsWhenStuck;

    private bool IsStuck(Posterior posterior)
    {
        bool isMoving = posterior.WorstEss > posterior.Rows.Count / StuckDrawsPerEffective;
        return fixedDraws is null && !posterior.Mixed && !isMoving;
    }

    private Posterior Extend(Attempt attempt, SamplingRound round)
    {
        int movesPerChain = round.NewDraws + (round.IsFirst ? attempt.WarmUp : 0);
        Action tick = Ticker(StageOf(attempt, round), (long)chains * movesPerChain);
        if (round.IsFirst)
        {
            work.For(chains, chain => WarmUp(chain, attempt, tick));
        }

        foreach (ChainRecorder recorder in recorders)
        {
            recorder.AimAt(round.Wanted);
        }

        work.InTurns(chains, chain => recorders[chain].TakeTurn(tick));
        return Gather();
    }

    private void WarmUp(int chain, Attempt attempt, Action tick)
    {
        if (recorders[chain].IsTrapped)
        {
            recorders[chain] = NewChain(chain, attempt);
        }

        recorders[chain].Restart(attempt.WarmUp, attempt.Acceptance, tick);
    }

    private ChainRecorder NewChain(int chain, Attempt attempt)
    {
        RandomStream stream = random.Branch(chain + (attempt.Number * chains));
        int snapshotsPerChain = (SnapshotsKept + chains - 1) / chains;
        return new ChainRecorder(new Chain(newTarget(), stream), snapshotsPerChain);
    }

    private Posterior Gather()
    {
        double[][] rows = [.. recorders.SelectMany(recorder => recorder.Rows)];
        Snapshot[] snapshots = [.. recorders.SelectMany(recorder => recorder.Snapshots)];
        unwrap?.Invoke(rows);
        return new Posterior(names, rows, chains, work)
        {
            Snapshots = Stats.Thin(snapshots, SnapshotsKept),
            WarmUp = warmUpSoFar,
            Divergences = recorders.Sum(recorder => recorder.Divergences),
            Gradients = recorders.Sum(recorder => recorder.Gradients),
        };
    }

    private static Stage StageOf(Attempt attempt, SamplingRound round)
    {
        if (!round.IsFirst)
        {
            return new Stage.SamplingOn(round.Wanted);
        }

        return attempt.Number == 0 ? new Stage.Sampling() : new Stage.SamplingAgain();
    }

    /// <summary>What every chain calls after each move, to report progress and to notice a cancellation.</summary>
    private Action Ticker(Stage stage, long moves)
    {
        long done = 0;
        return () =>
        {
            work.Cancellation.ThrowIfCancellationRequested();
            long doneNow = Interlocked.Increment(ref done);
            if (doneNow % MovesPerReport == 0)
            {
                work.Report(stage, doneNow / (double)moves);
            }
        };
    }

    private sealed record Attempt(int Number, int WarmUp, double Acceptance);
}
