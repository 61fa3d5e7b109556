namespace VoleFit.Inference;

/// <summary>A particle filter at fixed parameters, part of the way through a series.</summary>
internal interface IFilter
{
    /// <summary>Takes in the next step, and returns the log of an unbiased estimate of its probability given the past.</summary>
    double Next(RandomStream random);

    IFilter Copy();

    /// <summary>The states of one particle picked at random.</summary>
    float[] Pick(RandomStream random);
}

/// <summary>A filter at a point whose prior is standard normal, or null where the prior is cut.</summary>
internal delegate IFilter? FilterAt(double[] point, int particles, RandomStream random);

/// <summary>No point could have given this step. <c>Point</c> is the likeliest before it.</summary>
internal sealed class LostException(int step, double[] point) : Exception
{
    public int Step => step;

    public double[] Point => point;
}

/// <summary>
/// SMC² (Chopin, Jacob and Papaspiliopoulos 2013): a cloud of points, each with a particle filter, takes in a series one
/// step at a time. A surprising step comes in by tempering. The moves are particle-marginal Metropolis-Hastings (Andrieu,
/// Doucet and Holenstein 2010), and go on as a Markov chain once the series is in.
/// </summary>
internal sealed class ParticleSampler(
    FilterAt filterAt,
    int dimension,
    int particles,
    RandomStream random,
    CancellationToken cancellation
)
{
    private const double KeptShare = 0.4,
        Lost = -700;
    private const int MostMoves = 6;
    private Member[] cloud = [];
    private double[] weights = [];

    public int Steps { get; private set; }

    public double LogEvidence { get; private set; }

    /// <summary>How much of the last step is in, while it is being tempered.</summary>
    private double Power { get; set; }

    public void Start(int points)
    {
        Member? Try(int i)
        {
            double[] point = [.. Enumerable.Range(0, dimension).Select(_ => random.Normal())];
            return filterAt(point, particles, random) is { } filter ? new(point, filter, 0, 0) : null;
        }

        cloud = [.. Enumerable.Range(0, 50 * points).Select(Try).OfType<Member>().Take(points)];
        weights =
            cloud.Length == points
                ? Array.ConvertAll(cloud, _ => 1.0)
                : throw new LostException(-1, new double[dimension]);
    }

    public void Next()
    {
        cloud = Array.ConvertAll(cloud, one => new Member(
            one.Point,
            one.Filter,
            one.Past + one.Last,
            one.Filter.Next(random)
        ));
        if (!(cloud.Where((_, i) => weights[i] > 0).Max(one => one.Last) > Lost))
        {
            throw new LostException(Steps, cloud.MaxBy(one => one.Past)!.Point);
        }

        Steps++;
        for (int round = 0; ; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            double rise = round < 30 ? Rise() : 1 - Power,
                top = cloud.Where((_, i) => weights[i] > 0).Max(one => one.Last);
            double[] next = Raised(rise, top);
            (LogEvidence, Power, weights) = (
                LogEvidence + (rise * top) + Math.Log(next.Sum() / weights.Sum()),
                rise == 1 - Power ? 1 : Power + rise,
                Array.ConvertAll(next, weight => weight / next.Max())
            );
            if (Power == 1)
            {
                Power = 0;
                return;
            }

            Renew();
        }
    }

    /// <summary>Equally weighted points, each with its filter.</summary>
    public (double[] Point, IFilter Filter)[] Draw(int count, RandomStream stream) =>
        [.. TemperedSampler.Resample(weights, count, stream).Select(i => (cloud[i].Point, cloud[i].Filter))];

    /// <summary>The particles that bring the variance of the log likelihood near a half. With more variance, a lucky estimate holds a chain for long.</summary>
    public int ParticlesForChain() =>
        (int)
            Math.Clamp(
                Math.Ceiling(
                    particles
                        / 8.0
                        * Stats.Median(
                            Draw(9, random)
                                .Select(one =>
                                    Stats.Variance([
                                        .. Enumerable
                                            .Range(0, 8)
                                            .Select(_ =>
                                                Evaluate(one.Point, particles) is { } run
                                                    ? Math.Max(run.Past + run.Last, -1e9)
                                                    : 0
                                            ),
                                    ])
                                )
                        )
                ),
                3,
                12
            ) * 16;

    /// <summary>A Markov chain on the whole series, from a point of the cloud. It gives one draw for each proposal that it is handed.</summary>
    public Func<GaussianMixture, double[]> Chain(int chainParticles)
    {
        (Member now, int count) = (Evaluate(Draw(1, random)[0].Point, chainParticles)!, 0);
        return proposal => (now = Move(now, proposal, ++count % 4 == 0, 1, chainParticles)).Point;
    }

    private double[] Raised(double rise, double top) =>
        [.. weights.Select((weight, i) => weight > 0 ? weight * Math.Exp(rise * (cloud[i].Last - top)) : 0)];

    private double Rise()
    {
        double top = cloud.Where((_, i) => weights[i] > 0).Max(one => one.Last),
            low = 1e-9,
            high = 1 - Power;
        bool Keeps(double rise) =>
            Raised(rise, top) is var w && Math.Pow(w.Sum(), 2) >= KeptShare * w.Length * Stats.Dot(w, w);
        if (Keeps(high))
        {
            return high;
        }

        for (int i = 0; i < 10; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Keeps(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }

    private void Renew()
    {
        cloud =
        [
            .. TemperedSampler
                .Resample(weights, cloud.Length, random)
                .Select(i => cloud[i] with { Filter = cloud[i].Filter.Copy() }),
        ];
        Array.Fill(weights, 1);
        var proposal = GaussianMixture.Fit([.. cloud.SelectMany(one => one.Point)], dimension, 2, random);
        for (int move = 0, renewed = 0; move < MostMoves && renewed < 0.6 * cloud.Length; move++)
        {
            for (int i = 0; i < cloud.Length; i++)
            {
                Member next = Move(cloud[i], proposal, move % 3 == 2, Power, particles);
                (renewed, cloud[i]) = (renewed + (ReferenceEquals(next, cloud[i]) ? 0 : 1), next);
            }
        }
    }

    private Member Move(Member from, GaussianMixture proposal, bool walks, double power, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        var point = new double[dimension];
        random.FillNormal(point);
        proposal.Propose(
            point,
            walks ? from.Point : [],
            walks ? random.Uniform(0.5, 2.4) / Math.Sqrt(dimension) : 1,
            random
        );
        double gain =
            ((Stats.Dot(from.Point, from.Point) - Stats.Dot(point, point)) / 2)
            + (walks ? 0 : proposal.LogDensity(from.Point) - proposal.LogDensity(point));
        return
            Evaluate(point, count) is { } trial
            && Math.Log(random.NextDouble()) < gain + trial.Past - from.Past + (power * (trial.Last - from.Last))
            ? trial
            : from;
    }

    private Member? Evaluate(double[] point, int count)
    {
        if (filterAt(point, count, random) is not { } filter)
        {
            return null;
        }

        (double past, double last) = (0, 0);
        for (int k = 0; k < Steps; k++)
        {
            (past, last) = (past + last, filter.Next(random));
        }

        return new(point, filter, past, last);
    }

    /// <summary>The log likelihood of the steps before the last, and of the last.</summary>
    private sealed record Member(double[] Point, IFilter Filter, double Past, double Last);
}
