using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>A two-species system as a vole census sees it: the vole comes first. Even censuses are springs.</summary>
/// <param name="S">From spring to fall.</param>
/// <param name="W">From fall to spring.</param>
/// <param name="SummerNoise">The diagonal covariance that a summer adds.</param>
/// <param name="WinterNoise">The diagonal covariance that a winter adds.</param>
/// <param name="ErrorSd">Of observed log abundance.</param>
/// <param name="Shared">The share of each noise variance that is common to all sites.</param>
internal readonly record struct VoleSystem(
    Matrix2 S,
    Matrix2 W,
    Matrix2 SummerNoise,
    Matrix2 WinterNoise,
    double ErrorSd,
    double Shared
)
{
    public double ErrorVariance => ErrorSd * ErrorSd;

    /// <summary>Stationary, at one site.</summary>
    public Matrix2 SpringCovariance => (W * S).StationaryCovariance((W * SummerNoise * W.Transposed) + WinterNoise);

    public Matrix2 FallCovariance => (S * SpringCovariance * S.Transposed) + SummerNoise;

    public static bool IsSpring(int census) => census % 2 == 0;

    /// <summary>The step that ends at this census.</summary>
    public (Matrix2 Step, Matrix2 Noise) Into(int census) => IsSpring(census) ? (W, WinterNoise) : (S, SummerNoise);

    /// <summary>
    /// Deviations of both species at one place, from a stationary start, with all noise variances times
    /// <paramref name="share"/>.
    /// </summary>
    public (double Vole, double Unseen)[] Run(int censuses, double share, RandomStream random)
    {
        var path = new (double Vole, double Unseen)[censuses];
        path[0] = FirstSpring(share, random);
        for (int census = 1; census < censuses; census++)
        {
            (Matrix2 step, Matrix2 noise) = Into(census);
            (double vole, double unseen) = step.Times(path[census - 1].Vole, path[census - 1].Unseen);
            vole += Math.Sqrt(share * noise.M11) * random.Normal();
            unseen += Math.Sqrt(share * noise.M22) * random.Normal();
            path[census] = (vole, unseen);
        }

        return path;
    }

    /// <summary>The vole's deviations at every site, with the observation error.</summary>
    public double[] RunSites(int sites, int censuses, RandomStream random)
    {
        var common = Run(censuses, Shared, random);
        var cells = new double[sites * censuses];
        for (int site = 0; site < sites; site++)
        {
            var own = Run(censuses, 1 - Shared, random);
            for (int census = 0; census < censuses; census++)
            {
                double error = ErrorSd * random.Normal();
                cells[(site * censuses) + census] = common[census].Vole + own[census].Vole + error;
            }
        }

        return cells;
    }

    /// <summary>Draws the vole, and then the unseen species from its regression on the vole.</summary>
    private (double Vole, double Unseen) FirstSpring(double share, RandomStream random)
    {
        Matrix2 covariance = SpringCovariance;
        double scale = Math.Sqrt(share);
        double vole = scale * Math.Sqrt(covariance.M11) * random.Normal();
        double slope = covariance.M11 > 0 ? covariance.M21 / covariance.M11 : 0;
        double residualSd = Math.Sqrt(Math.Max(0, covariance.M22 - (slope * covariance.M21)));
        return (vole, (slope * vole) + (scale * residualSd * random.Normal()));
    }
}
