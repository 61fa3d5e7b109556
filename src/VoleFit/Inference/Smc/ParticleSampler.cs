using System.Diagnostics;

namespace VoleFit.Inference;

/// <summary>
/// SMC² (Chopin, Jacob and Papaspiliopoulos 2013): a cloud of points, each with a particle filter, takes in a series
/// one step at a time. A surprising step comes in by tempering. The moves are particle-marginal Metropolis-Hastings
/// (Andrieu, Doucet and Holenstein 2010), and go on as a Markov chain once the series is in.
/// </summary>
internal sealed class ParticleSampler(
    FilterAt filterAt,
    int dimension,
    int particles,
    RandomStream random,
    CancellationToken cancellation
)
{
    /// <summary>The exponential of a log likelihood below this is about to underflow.</summary>
    private const double LostLogLikelihood = -700;

    private const int TriesPerStartingPoint = 50;

    /// <summary>After so many rises, the rest of a step comes in at once.</summary>
    private const int MostRises = 30;

    private const int ProposalComponents = 2;
    private const int MostMoves = 6;

    /// <summary>Moves stop when they have been accepted this many times for each point.</summary>
    private const double RenewalsWanted = 0.6;

    private static readonly RiseSearch Rises = new(KeptShare: 0.4, SmallestRise: 1e-9, Halvings: 10);

    private Member[] cloud = [];
    private double[] weights = [];

    /// <summary>The steps of the series that are in.</summary>
    public int Steps { get; private set; }

    public double LogEvidence { get; private set; }

    /// <summary>Draws the cloud from the prior.</summary>
    public void Start(int points)
    {
        List<Member> members = [];
        for (int tries = 0; tries < TriesPerStartingPoint * points && members.Count < points; tries++)
        {
            var point = new double[dimension];
            for (int j = 0; j < dimension; j++)
            {
                point[j] = random.Normal();
            }

            if (filterAt(point, particles, random) is { } filter)
            {
                members.Add(new Member(point, filter, Past: 0, Last: 0));
            }
        }

        if (members.Count < points)
        {
            throw LostException.AtStart(dimension);
        }

        cloud = [.. members];
        weights = new double[points];
        Array.Fill(weights, 1);
    }

    /// <summary>Takes in the next step of the series.</summary>
    public void Next()
    {
        cloud = Array.ConvertAll(cloud, member => member.Advanced(random));
        if (!(BestLast() > LostLogLikelihood))
        {
            Member likeliest = cloud.OrderByDescending(member => member.Past).First();
            throw new LostException(Steps, likeliest.Point);
        }

        Steps++;
        TemperLastStep();
    }

    /// <summary>Equally weighted points, each with its filter.</summary>
    public (double[] Point, IFilter Filter)[] Draw(int count, RandomStream stream)
    {
        int[] chosen = Resampling.Systematic(weights, count, stream);
        return Array.ConvertAll(chosen, i => (cloud[i].Point, cloud[i].Filter));
    }

    /// <summary>
    /// The particles that bring the variance of the log likelihood near a half. With more variance, a lucky estimate
    /// holds a chain for long.
    /// </summary>
    public int ParticlesForChain()
    {
        const double VarianceWanted = 0.5;
        const int PointsTried = 9;
        const int Batch = 16;
        const int LeastBatches = 3;
        const int MostBatches = 12;

        // The variance is inversely proportional to the number of particles.
        double[] variances = [.. Draw(PointsTried, random).Select(drawn => LogLikelihoodVariance(drawn.Point))];
        double batches = Math.Ceiling(particles / (VarianceWanted * Batch) * Stats.Median(variances));
        return (int)Math.Clamp(batches, LeastBatches, MostBatches) * Batch;
    }

    /// <summary>
    /// A Markov chain on the whole series, from a point of the cloud. It gives one draw for each proposal that it is
    /// handed.
    /// </summary>
    public Func<GaussianMixture, double[]> Chain(int chainParticles)
    {
        Member present = EvaluateAgain(Draw(1, random)[0].Point, chainParticles);
        int moves = 0;
        return proposal =>
        {
            present = TryMove(present, proposal, MoveCycle.InChain(moves), power: 1, chainParticles) ?? present;
            moves++;
            return present.Point;
        };
    }

    /// <summary>
    /// Raises the power of the last step's likelihood from 0 to 1, and renews the cloud between rises.
    /// </summary>
    private void TemperLastStep()
    {
        double power = 0;
        for (int rises = 0; ; rises++)
        {
            cancellation.ThrowIfCancellationRequested();
            double best = BestLast();
            double remaining = 1 - power;
            double rise = remaining;
            if (rises < MostRises)
            {
                rise = Rises.Largest(remaining, tried => WeightsAfter(tried, best));
            }

            Reweigh(rise, best);
            power = rise == remaining ? 1 : power + rise;
            if (power == 1)
            {
                return;
            }

            Resample();
            Renew(power);
        }
    }

    /// <summary>The highest log likelihood of the last step, among the points that still have weight.</summary>
    private double BestLast()
    {
        IEnumerable<Member> living = cloud.Where((_, i) => weights[i] > 0);
        return living.Max(member => member.Last);
    }

    /// <summary>Divided by exp(rise × best), so that they do not underflow.</summary>
    private double[] WeightsAfter(double rise, double best)
    {
        var raised = new double[weights.Length];
        for (int i = 0; i < raised.Length; i++)
        {
            raised[i] = weights[i] > 0 ? weights[i] * Math.Exp(rise * (cloud[i].Last - best)) : 0;
        }

        return raised;
    }

    private void Reweigh(double rise, double best)
    {
        double[] raised = WeightsAfter(rise, best);
        LogEvidence = LogEvidence + (rise * best) + Math.Log(raised.Sum() / weights.Sum());
        double heaviest = raised.Max();
        weights = Array.ConvertAll(raised, weight => weight / heaviest);
    }

    private void Resample()
    {
        int[] chosen = Resampling.Systematic(weights, cloud.Length, random);
        cloud = Array.ConvertAll(chosen, i => cloud[i] with { Filter = cloud[i].Filter.Copy() });
        Array.Fill(weights, 1);
    }

    /// <summary>Moves the points, to part the copies that resampling made.</summary>
    private void Renew(double power)
    {
        double[] points = [.. cloud.SelectMany(member => member.Point)];
        var proposal = GaussianMixture.Fit(points, dimension, ProposalComponents, random);
        int renewed = 0;
        for (int move = 0; move < MostMoves && renewed < RenewalsWanted * cloud.Length; move++)
        {
            for (int i = 0; i < cloud.Length; i++)
            {
                if (TryMove(cloud[i], proposal, MoveCycle.InCloud(move), power, particles) is { } moved)
                {
                    cloud[i] = moved;
                    renewed++;
                }
            }
        }
    }

    /// <summary>
    /// One Metropolis-Hastings move, with the last step's likelihood at this power. Null if it is refused.
    /// </summary>
    private Member? TryMove(Member from, GaussianMixture proposal, MoveKind kind, double power, int filterParticles)
    {
        cancellation.ThrowIfCancellationRequested();
        var point = new double[dimension];
        random.FillNormal(point);
        proposal.Propose(kind, from.Point, point, random);
        if (Evaluate(point, filterParticles) is not { } trial)
        {
            return null;
        }

        // The prior is standard normal, and a random walk is as likely back as forth.
        double logRatio = (Stats.Dot(from.Point, from.Point) - Stats.Dot(point, point)) / 2;
        if (kind == MoveKind.FreshDraw)
        {
            logRatio += proposal.LogDensity(from.Point) - proposal.LogDensity(point);
        }

        logRatio = logRatio + trial.Past - from.Past + (power * (trial.Last - from.Last));
        return Math.Log(random.NextDouble()) < logRatio ? trial : null;
    }

    private double LogLikelihoodVariance(double[] point)
    {
        const int Repeats = 8;

        // A filter that loses all its particles gives −∞, which would make the variance NaN.
        const double Floor = -1e9;

        var estimates = new double[Repeats];
        for (int i = 0; i < Repeats; i++)
        {
            estimates[i] = Math.Max(EvaluateAgain(point, particles).LogLikelihood, Floor);
        }

        return Stats.Variance(estimates);
    }

    /// <summary>For a point of the cloud, which the prior is known to allow.</summary>
    private Member EvaluateAgain(double[] point, int filterParticles) =>
        Evaluate(point, filterParticles) ?? throw new UnreachableException("The prior is cut at a point of the cloud.");

    /// <summary>Runs a new filter through the steps that are in. Null where the prior is cut.</summary>
    private Member? Evaluate(double[] point, int filterParticles)
    {
        if (filterAt(point, filterParticles, random) is not { } filter)
        {
            return null;
        }

        double past = 0;
        double last = 0;
        for (int step = 0; step < Steps; step++)
        {
            past += last;
            last = filter.Next(random);
        }

        return new Member(point, filter, past, last);
    }

    /// <summary>A point of the cloud, with the log likelihood of the steps before the last, and of the last.</summary>
    private sealed record Member(double[] Point, IFilter Filter, double Past, double Last)
    {
        public double LogLikelihood => Past + Last;

        /// <summary>With one more step in. The filter itself moves on.</summary>
        public Member Advanced(RandomStream random) => new(Point, Filter, LogLikelihood, Filter.Next(random));
    }
}
