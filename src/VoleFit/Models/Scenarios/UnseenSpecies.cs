using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// The unseen species' mean over sites, given the voles' mean over the trapped sites. A draw is a run of the process,
/// moved by the kriging of its miss (Matheron's rule).
/// </summary>
internal sealed class UnseenSpecies
{
    /// <summary>The prior variance of each season's mean, which is wide enough to be flat.</summary>
    private const double MeanVariance = 1e4;

    /// <summary>Keeps the covariance definite when there is no observation error.</summary>
    private const double Jitter = 1e-9;

    private readonly int sites;
    private readonly int censuses;
    private readonly List<TrappedCensus> trapped = [];

    /// <param name="series">Each site's log abundance about its seasonal means, with NaN for gaps.</param>
    public UnseenSpecies(double[][] series)
    {
        sites = series.Length;
        censuses = series[0].Length;
        for (int census = 0; census < censuses; census++)
        {
            double[] values = [.. series.Select(site => site[census]).Where(double.IsFinite)];
            if (values.Length > 0)
            {
                trapped.Add(new TrappedCensus(census, values.Length, values.Average()));
            }
        }
    }

    /// <summary>
    /// One draw of the unseen species at every census, in its own standard deviations. It is all NaN, which summaries
    /// leave out, if the system is so near instability that its covariance cannot be factored.
    /// </summary>
    public double[] Draw(VoleSystem system, RandomStream random)
    {
        var covariance = new MeanCovariance(system, sites, censuses);
        double[] errors = [.. trapped.Select(one => ErrorVariance(one, system, covariance))];
        if (CholeskyFactor.TryOf(ObservedCovariance(covariance, errors), trapped.Count) is not { } factor)
        {
            return [.. Enumerable.Repeat(double.NaN, censuses)];
        }

        var run = system.Run(censuses, covariance.Share, random);
        var weights = new double[trapped.Count];
        for (int i = 0; i < weights.Length; i++)
        {
            double error = Math.Sqrt(errors[i]) * random.Normal();
            weights[i] = trapped[i].Mean - run[trapped[i].Census].Vole - error;
        }

        factor.Solve(weights);
        var unseen = new double[censuses];
        for (int census = 0; census < censuses; census++)
        {
            unseen[census] = (run[census].Unseen + Kriged(census, covariance, weights)) / covariance.UnseenSd;
        }

        return unseen;
    }

    /// <summary>Sites that were not trapped add their own variation to the error of the mean.</summary>
    private double ErrorVariance(TrappedCensus one, VoleSystem system, MeanCovariance covariance)
    {
        double ownVariance = (1 - system.Shared) * covariance.AtOneSite(one.Census).M11;
        return (system.ErrorVariance / one.Sites) + (ownVariance * ((1.0 / one.Sites) - (1.0 / sites)));
    }

    /// <summary>The lower triangle of the covariance of the trapped means, row after row.</summary>
    private double[] ObservedCovariance(MeanCovariance covariance, double[] errors)
    {
        int size = trapped.Count;
        var matrix = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            int census = trapped[i].Census;
            for (int j = 0; j <= i; j++)
            {
                int earlier = trapped[j].Census;
                bool sameSeason = VoleSystem.IsSpring(census) == VoleSystem.IsSpring(earlier);
                matrix[(i * size) + j] = covariance.Between(census, earlier).M11 + (sameSeason ? MeanVariance : 0);
            }

            matrix[(i * size) + i] += errors[i] + Jitter;
        }

        return matrix;
    }

    private double Kriged(int census, MeanCovariance covariance, double[] weights)
    {
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += covariance.Between(census, trapped[i].Census).M21 * weights[i];
        }

        return sum;
    }

    /// <summary>A census at which some sites were trapped, and their mean.</summary>
    private sealed record TrappedCensus(int Census, int Sites, double Mean);

    /// <summary>The stationary covariances of the two species' means over all sites.</summary>
    private sealed class MeanCovariance
    {
        private readonly Matrix2 spring;
        private readonly Matrix2 fall;
        private readonly Matrix2[] afterSpring;
        private readonly Matrix2[] afterFall;

        public MeanCovariance(VoleSystem system, int sites, int censuses)
        {
            Share = system.Shared + ((1 - system.Shared) / sites);
            spring = system.SpringCovariance;
            fall = system.FallCovariance;
            afterSpring = ByLag(system, from: 0, censuses);
            afterFall = ByLag(system, from: 1, censuses);
            UnseenSd = Math.Sqrt(Share * (spring.M22 + fall.M22) / 2);
        }

        /// <summary>The variance of the mean, over that of one site.</summary>
        public double Share { get; }

        public double UnseenSd { get; }

        public Matrix2 AtOneSite(int census) => VoleSystem.IsSpring(census) ? spring : fall;

        public Matrix2 Between(int census, int other) =>
            census >= other ? After(other)[census - other] : After(census)[other - census].Transposed;

        private Matrix2[] After(int census) => VoleSystem.IsSpring(census) ? afterSpring : afterFall;

        private Matrix2[] ByLag(VoleSystem system, int from, int lags)
        {
            var byLag = new Matrix2[lags];
            byLag[0] = Share * AtOneSite(from);
            for (int lag = 1; lag < lags; lag++)
            {
                byLag[lag] = system.Into(from + lag).Step * byLag[lag - 1];
            }

            return byLag;
        }
    }
}
