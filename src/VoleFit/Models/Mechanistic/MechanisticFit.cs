using VoleFit.Census;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Observations;
using VoleFit.Parameters;
using VoleFit.Requests;
using VoleFit.Results;
using VoleFit.Summaries;

namespace VoleFit.Models.Mechanistic;

/// <summary>A mechanistic model of one series. A draw's states are the process's own, at every spring and fall.</summary>
internal sealed partial class MechanisticFit : IFittedModel
{
    private const int Points = 400, Particles = 48, FirstDraws = 1500, MostDraws = 48_000, Paths = 500, Classified = 240;
    private readonly MechanisticModel model;
    private readonly FreeParameters free;
    private readonly Cell[] cells;
    private readonly int annualSeason;
    private double[][]? tilts;

    /// <summary>With <paramref name="trainedUntil"/>, the prior and each year's detection limit come from earlier years alone.</summary>
    public MechanisticFit(MechanisticModel model, Panel panel, Options options, int? trainedUntil = null)
    {
        (this.model, Panel, Observation, annualSeason) = (model, panel, Observation.For(panel.Measure, options.Observation), Seasons.Named(options.Season ?? "fall") == Season.Fall ? 1 : 0);
        Panel Known(int year) => trainedUntil is { } first ? panel.Between(panel.FirstYear, Math.Max(first, year)) : panel;
        free = new(model, Observation, Known(0).Centre, options);
        cells = [.. Enumerable.Repeat(Cell.Untrapped, 2 * panel.Years)];
        for (int k = 0; k < panel.Censuses; k++)
        {
            cells[Step(k)] = new(panel.Values[k], panel.Efforts[k], panel.Values[k] == 0 ? Known(panel.Year(k)).Limit : 0);
        }
    }

    public Panel Panel { get; }

    public Observation Observation { get; }

    public IReadOnlyList<string> Names => free.Names;

    public IReadOnlyList<Parameter> Parameters => free.Parameters;

    public IReadOnlyList<Prior> Priors => free.Priors;

    public double UsualStep => 1.0 / Panel.PerYear;

    public NoisyProcess? At(double[] values) => free.Build(values) is var (process, all)
        ? new(process, all["sigma"], Math.Log(all["scale"]), Observation, all.GetValueOrDefault(Observation.ScaleName ?? ""), cells) { Tilts = tilts } : null;

    public double ObservationScale(double[] parameters) => free.All(parameters).GetValueOrDefault(Observation.ScaleName ?? "");

    /// <summary>Each run finds the posterior on its own, and then walks it as a Markov chain, so that the usual diagnostics say whether the runs agree.</summary>
    public Posterior Sample(int chains, int? draws, RandomStream random, Work work)
    {
        tilts = null;
        ParticleSampler[] runs = Explore(chains, random, work, (_, _) => { });
        tilts = LearnTilts([.. runs.SelectMany(run => run.Draw(6, random.Branch(-5))).Select(one => At(free.Values(one.Point))!)], random.Branch(-6), work);
        int particles = (int)Stats.Median(work.Map(chains, c => (double)runs[c].ParticlesForChain())) / 8 * 8;
        Func<GaussianMixture, double[]>[] walks = work.Map(chains, c => runs[c].Chain(particles));
        List<double[]>[] points = [.. runs.Select(_ => new List<double[]>())];
        GaussianMixture Fit(IEnumerable<double[]> cloud, int parts) => GaussianMixture.Fit([.. cloud.SelectMany(point => point)], Names.Count, parts, random.Branch(-1));
        GaussianMixture[] proposals = [.. runs.Select(run => Fit(run.Draw(Points, random.Branch(-2)).Select(one => one.Point), 2))];
        for (int wanted = draws ?? FirstDraws; ; wanted *= 2)
        {
            int done = 0, total = chains * (wanted - points[0].Count);
            work.For(chains, c =>
            {
                while (points[c].Count < wanted)
                {
                    points[c].Add(walks[c](proposals[c]));
                    work.Report($"sampling to {wanted} draws a run", Interlocked.Increment(ref done) / (double)total);
                }
            });
            var posterior = new Posterior(Names, [.. points.SelectMany(chain => chain).Select(free.Values)], chains, work) { LogEvidences = [.. runs.Select(run => run.LogEvidence)], Particles = particles };
            if (draws is not null || posterior.Mixed || wanted >= MostDraws)
            {
                free.Whole.ToList().ForEach(posterior.Round);
                double[][] some = Stats.Thin(posterior.Rows, Paths);
                posterior.Snapshots = work.Map(some.Length, i => new Snapshot(some[i], Path(some[i], Math.Max(particles, 256), random.Branch(-3).Branch(i))), "tracing abundance");
                return posterior;
            }

            double[][] pooled = Stats.Thin([.. points.SelectMany(chain => chain)], 8000);
            Array.Fill(proposals, Fit(pooled, 5).WithOutliers(pooled, random.Branch(-1)));
        }
    }

    /// <summary>Two runs through the series, each stopping before every one of these years.</summary>
    public PastFit[] Pasts(int[] years, RandomStream random, Work work)
    {
        Dictionary<int, Snapshot[]>[] found = [[], []];
        Explore(2, random, work, (c, run) =>
        {
            RandomStream stream = random.Branch(-4).Branch(c).Branch(run.Steps);
            if (run.Steps % 2 == 0 && years.Contains(Panel.FirstYear + (run.Steps / 2)))
            {
                found[c][Panel.FirstYear + (run.Steps / 2)] = [.. run.Draw(Paths, stream).Select(one => new Snapshot(free.Values(one.Point), one.Filter.Pick(stream)))];
            }
        });
        return Array.ConvertAll(years, year => new PastFit(this, [.. found[0][year], .. found[1][year]]));
    }

    /// <summary>What the skeleton does under each draw, onward from where the population ended.</summary>
    public IReadOnlyList<SkeletonFate> Fates(Posterior posterior, Work work)
    {
        Snapshot[][] batches = [.. Stats.Thin(posterior.Snapshots, Classified).Chunk(40)];
        return [.. work.Map(batches.Length, b => model.Run([.. batches[b].Select(draw => At(draw.Parameters)!.Process).Zip(batches[b], (process, draw) => ((Skeleton)process, Last(draw, process)))])
            .Select(orbit => orbit.Skeleton.Describe(orbit) switch
            {
                { Amplitude: null } => new SkeletonFate(Regime.DiesOut, null),
                { Period: 1 } => new(Regime.Stable, null),
                var other => new(other.Period is null && orbit.Lyapunov(400) > Orbit.Neutral ? Regime.Chaotic : Regime.Cyclic, other.DominantPeriod),
            }).ToArray(), "classifying the skeleton").SelectMany(batch => batch)];
    }

    /// <summary>The values of the settings that were not fitted.</summary>
    public Dictionary<string, double> FixedSettings(Posterior posterior) => free.All(posterior.Rows[0]).Where(one => !Names.Contains(one.Key)).ToDictionary();

    /// <summary>What each independent run found.</summary>
    public RunSummary[] Runs(Posterior posterior) => [.. posterior.LogEvidences.Select((log, c) => new RunSummary(log, posterior.Particles,
        Names.ToDictionary(name => name, name => Stats.Median(posterior[name].Skip(c * posterior.DrawsPerChain).Take(posterior.DrawsPerChain)))))];

    public double Amplitude(double[] parameters) => Math.Sqrt(NoisyRun.Of(At(parameters)!.Process, At(parameters)!.Sigma, 60, new((long)(1e9 * parameters[^1])))
        .Index().GroupBy(log => log.Index % 2, log => log.Item).Average(season => Stats.Variance([.. season]))) / Math.Log(10);

    public double State(Snapshot draw, int cell) => draw.States[cell];

    /// <summary>A replicate has a start of its own, since the model does not ask where the real population began.</summary>
    public double[] Rerun(Snapshot draw, RandomStream random)
    {
        NoisyProcess noisy = At(draw.Parameters)!;
        double[] logs = NoisyRun.Of(noisy.Process, noisy.Sigma, Panel.Years, random);
        return [.. Panel.Values.Select((_, k) => logs[Step(k)] + noisy.LogScale)];
    }

    public double[] Residuals(Snapshot draw)
    {
        NoisyProcess noisy = At(draw.Parameters)!;
        int d = noisy.Process.Start.Length;
        return [.. Panel.Values.Select((_, k) => Step(k) == 0 ? double.NaN
            : draw.States[k] - noisy.LogScale - noisy.Process.Expect([.. draw.States.Skip(Panel.Censuses + ((Step(k) - 1) * d)).Take(d).Select(part => (double)part)], Step(k) % 2 == 1))];
    }

    public double[] Onward(Snapshot draw, Panel future, Placement place, RandomStream random)
    {
        NoisyProcess noisy = At(draw.Parameters)!;
        double[] state = Last(draw, noisy.Process), z = new double[future.Censuses];
        for (int step = 0, k = 0; k < z.Length; step++)
        {
            (double mean, double sd) = (noisy.LogScale + noisy.Process.Expect(state, step % 2 == 1), Math.Max(1e-9, noisy.Process.NoiseSd(noisy.Sigma, step % 2 == 1)));
            noisy.Process.Place(state, (Step(k) == step ? z[k] = place(k++, mean, sd) : mean + (sd * random.Normal())) - noisy.LogScale);
        }

        return z;
    }

    private static double[] Last(Snapshot draw, Process process) => Array.ConvertAll(draw.States[^process.Start.Length..], part => (double)part);

    /// <summary>A sudden crash needs predators that built up earlier, which a plain filter seldom keeps. The median over several draws is robust to a poor run.</summary>
    private double[][] LearnTilts(NoisyProcess[] draws, RandomStream random, Work work)
    {
        double[][][] all = work.Map(draws.Length, i =>
        {
            RandomStream stream = random.Branch(i);
            var filter = new ParticleFilter<NativeLanes>(draws[i], 2048, stream, keepsPaths: true);
            Array.ForEach(cells, _ => filter.Next(stream));
            return filter.LearnTilts();
        });
        return [.. all[0].Select((slopes, k) => slopes.Select((_, j) => Stats.Median(all.Select(one => double.IsFinite(one[k][j]) ? one[k][j] : 0))).ToArray())];
    }

    private int Step(int census) => Panel.PerYear == 2 ? census : (2 * census) + annualSeason;

    private ParticleSampler[] Explore(int count, RandomStream random, Work work, Action<int, ParticleSampler> after)
    {
        int done = 0;
        var lost = new LostException?[count];
        ParticleSampler[] runs = work.Map(count, c =>
        {
            var run = new ParticleSampler((point, particles, stream) => At(free.Values(point))?.Filter(particles, stream), Names.Count, Particles, random.Branch(c), work.Cancellation);
            try
            {
                for (run.Start(Points); run.Steps < cells.Length; work.Report($"exploring {model.Name}", Interlocked.Increment(ref done) / (double)(count * cells.Length)))
                {
                    run.Next();
                    after(c, run);
                }
            }
            catch (LostException error)
            {
                lost[c] = error;
            }

            return run;
        });
        return lost.OfType<LostException>().FirstOrDefault() is not { } first ? runs
            : throw new InputException(first.Step < 0 ? $"almost no parameters that the priors allow can hold together in {model.Name}. Widen --prior, or change --set."
                : $"{model.Name} cannot describe this census. The filter lost all its particles at {(Panel.PerYear == 1 ? "" : first.Step % 2 == 0 ? "spring " : "fall ")}{Panel.FirstYear + (first.Step / 2)}, "
                + $"where the {(Panel.Measure == Measure.Count ? "count" : "index")} was {Words.Number(cells[first.Step].Value, 8)}. The likeliest parameters until then were "
                + $"{Words.List(free.All(free.Values(first.Point)).Select(one => $"{one.Key} = {Words.Number(one.Value, 3)}"), 40)}. Check that value, or allow more noise.");
    }

    /// <summary>Log abundance at each census, and then the process's state at each spring and fall.</summary>
    private float[] Path(double[] values, int particles, RandomStream random)
    {
        NoisyProcess noisy = At(values)!;
        IFilter filter = noisy.Filter(particles, random, keepsPaths: true);
        Array.ForEach(cells, _ => filter.Next(random));
        float[] path = filter.Pick(random);
        return [.. Panel.Values.Select((_, k) => path[Step(k) * (path.Length / cells.Length)]).Select(state => (float)(noisy.LogScale + (noisy.Process.Logged ? state : Math.Log(state)))), .. path];
    }
}
