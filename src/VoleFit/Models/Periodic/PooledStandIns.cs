using VoleFit.Inference;
using VoleFit.Observations;

namespace VoleFit.Models.Periodic;

/// <summary>The sites' stand-ins at one step, as one observation of their weighted mean.</summary>
/// <param name="Centre">The observed log abundance.</param>
/// <param name="Floor">Its variance is Floor + Slope × the observation scale².</param>
/// <param name="Slope">See <paramref name="Floor"/>.</param>
/// <param name="PerSite">1/(effective sites): the share of a site's own noise variance that the mean keeps.</param>
internal readonly record struct PooledStandIn(double Centre, double Floor, double Slope, double PerSite);

/// <summary>The Gaussian stand-ins that whiten the regional series. Poor ones cost speed, never correctness.</summary>
internal sealed class PooledStandIns(PeriodicModel model)
{
    /// <summary>A stand-in with no more weight than this says nothing.</summary>
    private const double LeastWeight = 1e-12;

    private readonly PooledStandIn[] pooled = new PooledStandIn[model.Steps];
    private readonly int sites = model.Sites;
    private readonly int period = model.System.Period;
    private readonly int firstFactor = model.Layout.FirstCatchFactor;
    private readonly int factors = model.Layout.CatchFactorCount;

    // For each step: its centre before any log factor on the catch is taken off, and each factor's share in it.
    private readonly double[] seenCentres = new double[model.Steps];
    private readonly double[,] factorShares = new double[model.Steps, model.Layout.CatchFactorCount];

    public bool FollowCatchFactors => factors > 0;

    public ref readonly PooledStandIn this[int step] => ref pooled[step];

    /// <summary>Takes the log factors on the catch off the centres, so that the region follows them.</summary>
    public void Move(ReadOnlySpan<double> parameters)
    {
        if (!FollowCatchFactors)
        {
            return;
        }

        for (int step = 0; step < pooled.Length; step++)
        {
            double centre = seenCentres[step];
            for (int factor = 0; factor < factors; factor++)
            {
                centre -= factorShares[step, factor] * parameters[firstFactor + factor];
            }

            pooled[step] = pooled[step] with { Centre = centre };
        }
    }

    /// <summary>Carries the derivative in one step's centre back to the log factors.</summary>
    public void ReverseMove(int step, double centreBar, Span<double> parameterBars)
    {
        for (int factor = 0; factor < factors; factor++)
        {
            parameterBars[firstFactor + factor] -= factorShares[step, factor] * centreBar;
        }
    }

    /// <summary>Before warm-up, when the sites' means must be guessed from their stand-ins.</summary>
    public void Pool(Func<int, int, StandIn> standIn, double[] typical)
    {
        var siteMeans = new double[sites * period];
        for (int i = 0; i < siteMeans.Length; i++)
        {
            (int site, int phase) = Math.DivRem(i, period);
            List<double> centres = [];
            for (int step = phase; step < pooled.Length; step += period)
            {
                StandIn cell = standIn(site, step);
                centres.Add(cell.Pull / cell.Weight);
            }

            siteMeans[i] = Stats.KnownMean([.. centres]);
        }

        Pool(standIn, typical, siteMeans);
    }

    /// <param name="standIn">Of a site at a step.</param>
    /// <param name="typical">Typical values of the parameters.</param>
    /// <param name="siteMeans">Each site's typical mean for each phase, site after site.</param>
    public void Pool(Func<int, int, StandIn> standIn, double[] typical, double[] siteMeans)
    {
        var cells = new StandIn[sites];
        Array.Clear(factorShares);
        for (int phase = 0; phase < period; phase++)
        {
            double[] means = [.. Enumerable.Range(0, sites).Select(site => siteMeans[(site * period) + phase])];
            double regionalMean = Stats.KnownMean(means);
            for (int step = phase; step < pooled.Length; step += period)
            {
                for (int site = 0; site < sites; site++)
                {
                    cells[site] = standIn(site, step);
                }

                pooled[step] = PoolStep(step, cells, means, regionalMean, typical);
                seenCentres[step] = pooled[step].Centre;
            }
        }
    }

    /// <summary>
    /// A site's offset from the region is taken out, and it is weighed by 1/(its observation variance + its own noise
    /// variance).
    /// </summary>
    private PooledStandIn PoolStep(int step, StandIn[] cells, double[] means, double regionalMean, double[] typical)
    {
        double ownVariance = Math.Pow(OwnSd(step, typical), 2);
        double scaleVariance = Math.Pow(ObservationScale(step, typical), 2);
        double shares = 0;
        double centres = 0;
        double squaredShares = 0;
        double floors = 0;
        double slopes = 0;
        for (int site = 0; site < sites; site++)
        {
            (double weight, double pull, double floor) = cells[site];
            if (weight > LeastWeight)
            {
                double share = weight / (floor + scaleVariance + (weight * ownVariance));
                shares += share;
                centres += share * ((pull / weight) - means[site] + regionalMean);
                squaredShares += share * share;
                floors += share * share * floor / weight;
                slopes += share * share / weight;
                if (model.CatchFactorAt(site, step) is int place)
                {
                    factorShares[step, place - firstFactor] += share;
                }
            }
        }

        bool anySiteWasTrapped = shares > 0;
        if (!anySiteWasTrapped)
        {
            return new(Centre: 0, Floor: double.PositiveInfinity, Slope: 0, PerSite: 1.0 / sites);
        }

        for (int factor = 0; factor < factors; factor++)
        {
            factorShares[step, factor] /= shares;
        }

        double square = shares * shares;
        return new(centres / shares, floors / square, slopes / square, squaredShares / square);
    }

    private double OwnSd(int step, double[] typical) =>
        step < model.System.Initial ? PeriodicSystem.LocalInitialSd : typical[model.Layout.OwnNoise(step % period)];

    private double ObservationScale(int step, double[] typical) =>
        model.Observation.Scale is null ? 0 : typical[model.Layout.Scale(step % model.Panels.Count)];
}
