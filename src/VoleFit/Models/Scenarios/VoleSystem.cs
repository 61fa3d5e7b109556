using VoleFit.Inference;
using VoleFit.Mechanism;

namespace VoleFit.Models.Scenarios;

/// <summary>
/// A two-species system as a vole census sees it: the vole comes first. The noises are diagonal covariances a season
/// step, of which <c>Shared</c> is the share common to all sites.
/// </summary>
internal readonly record struct VoleSystem(Matrix2 S, Matrix2 W, Matrix2 SummerNoise, Matrix2 WinterNoise, double ErrorSd, double Shared)
{
    public Matrix2 SpringCovariance => (W * S).StationaryCovariance((W * SummerNoise * W.Transposed) + WinterNoise);

    /// <summary>The step that ends at this census, where even censuses are springs.</summary>
    public (Matrix2 Step, Matrix2 Noise) Into(int census) => census % 2 == 0 ? (W, WinterNoise) : (S, SummerNoise);

    /// <summary>Deviations of both species at one place, from a stationary start, with all noise variances times <paramref name="share"/>.</summary>
    public (double Vole, double Other)[] Run(int censuses, double share, RandomStream random)
    {
        var path = new (double Vole, double Other)[censuses];
        Matrix2 start = SpringCovariance;
        double scale = Math.Sqrt(share), vole = scale * Math.Sqrt(start.M11) * random.Normal(), slope = start.M11 > 0 ? start.M21 / start.M11 : 0;
        path[0] = (vole, (slope * vole) + (scale * Math.Sqrt(Math.Max(0, start.M22 - (slope * start.M21))) * random.Normal()));
        for (int k = 1; k < censuses; k++)
        {
            (Matrix2 step, Matrix2 noise) = Into(k);
            (double first, double second) = step.Times(path[k - 1].Vole, path[k - 1].Other);
            path[k] = (first + (Math.Sqrt(share * noise.M11) * random.Normal()), second + (Math.Sqrt(share * noise.M22) * random.Normal()));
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
            for (int k = 0; k < censuses; k++)
            {
                cells[(site * censuses) + k] = common[k].Vole + own[k].Vole + (ErrorSd * random.Normal());
            }
        }

        return cells;
    }
}
