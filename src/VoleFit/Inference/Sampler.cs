namespace VoleFit.Inference;

/// <summary>Runs chains until they converge, with more care where the first try fails. Users never tune it.</summary>
internal static class Sampler
{
    public const int FirstDraws = 1000, MostDraws = 32000;
    private const int SnapshotsKept = 1000, DrawsPerTurn = 50;

    private static readonly (int WarmUp, double Acceptance)[] Tries = [(300, 0.9), (800, 0.95), (1500, 0.985)];

    /// <summary>Samples the posterior. If <c>draws</c> is given each chain has exactly that many.</summary>
    public static Posterior Run(Func<ITarget> target, IReadOnlyList<string> names, int chains, int? draws, RandomStream random, Work work, Action<IReadOnlyList<double[]>>? unwrap = null)
    {
        Recorder Fresh(int number) => new(new Chain(target(), random.Branch(number)), (SnapshotsKept + chains - 1) / chains);

        // One at a time, so that each chain's buffers lie together. Interleaved ones slow two threads by a sixth.
        Recorder[] recorders = work.Inner.Map(chains, Fresh);
        for (int attempt = 0, warmed = 0; ; attempt++)
        {
            (int warmUp, double acceptance) = Tries[attempt];
            bool lastTry = attempt == Tries.Length - 1;
            warmed += warmUp;
            for (int wanted = draws ?? FirstDraws, have = 0; ; (have, wanted) = (wanted, Math.Min(2 * wanted, MostDraws)))
            {
                string stage = have > 0 ? $"sampling on to {wanted} draws a chain" : attempt > 0 ? "sampling again with shorter steps" : "sampling";
                Action tick = Ticker(work, stage, (long)chains * (wanted - have + (have == 0 ? warmUp : 0)));
                work.For(chains, c =>
                {
                    if (have == 0)
                    {
                        // A chain that mostly diverged is trapped, and shorter steps will not free it.
                        recorders[c] = recorders[c].Divergences > recorders[c].Rows.Count / 2 ? Fresh(c + (attempt * chains)) : recorders[c];
                        recorders[c].Restart(warmUp, acceptance, tick);
                    }

                    recorders[c].Aim(wanted);
                });
                work.InTurns(chains, c => recorders[c].Advance(tick));
                double[][] rows = [.. recorders.SelectMany(r => r.Rows)];
                unwrap?.Invoke(rows);
                var posterior = new Posterior(names, rows, chains, work)
                {
                    Snapshots = Stats.Thin([.. recorders.SelectMany(r => r.Snapshots)], SnapshotsKept),
                    WarmUp = warmed,
                    Divergences = recorders.Sum(r => r.Divergences),
                    Gradients = recorders.Sum(r => r.Chain.Gradients),
                };
                bool stuck = draws is null && !posterior.Mixed && !(posterior.WorstEss > posterior.Rows.Count / 80.0);
                if (!lastTry && (posterior.TooDivergent || stuck))
                {
                    break;
                }

                if (draws is not null || posterior.Mixed || wanted >= MostDraws || (stuck && wanted >= MostDraws / 4))
                {
                    return posterior;
                }
            }
        }
    }

    private static Action Ticker(Work work, string stage, long total)
    {
        long done = 0;
        return () =>
        {
            work.Cancellation.ThrowIfCancellationRequested();
            long now = Interlocked.Increment(ref done);
            if (now % 64 == 0)
            {
                work.Report(stage, now / (double)total);
            }
        };
    }

    private sealed class Recorder(Chain chain, int snapshots)
    {
        private int stride, total;

        public Chain Chain => chain;

        public List<double[]> Rows { get; } = [];

        public List<Snapshot> Snapshots { get; private set; } = [];

        public int Divergences { get; private set; }

        public void Restart(int warmUp, double acceptance, Action tick)
        {
            Rows.Clear();
            Snapshots.Clear();
            Divergences = 0;
            chain.WarmUp(warmUp, acceptance, tick);
        }

        public void Aim(int draws)
        {
            (total, stride) = (draws, Math.Max(1, draws / snapshots));
            Snapshots = [.. Stats.Thin(Snapshots, Rows.Count / stride)];
        }

        /// <summary>Takes a few draws, and says whether more are due.</summary>
        public bool Advance(Action tick)
        {
            for (int end = Math.Min(total, Rows.Count + DrawsPerTurn); Rows.Count < end;)
            {
                chain.Move();
                Divergences += chain.Diverged ? 1 : 0;
                Rows.Add(chain.Current.Parameters());
                if (Rows.Count % stride == 0)
                {
                    Snapshots.Add(new(Rows[^1], chain.Current.States()));
                }

                tick();
            }

            return Rows.Count < total;
        }
    }
}
