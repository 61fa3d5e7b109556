using System.Runtime.CompilerServices;

namespace VoleFit.Inference;

/// <summary>
/// A mixture of normals fitted to a cloud of points, as a proposal. One component is wide, so that no tail is starved.
/// </summary>
internal sealed class GaussianMixture
{
    // The size of a random walk, times √dimension. The longest is the best one for a normal target.
    private const double ShortestWalk = 0.5;
    private const double LongestWalk = 2.4;

    private const int ComponentsForOutliers = 2;
    private const int LeastOutliersPerDimension = 4;

    /// <summary>The weight of each fit to outliers, over that of the mixture.</summary>
    private const double OutlierWeight = 1.0 / 8;

    /// <summary>Outliers are the worst point in 16, and again the worst in 80.</summary>
    private static readonly int[] OutlierRarities = [16, 80];

    private readonly int dimension;
    private readonly MixtureComponent[] components;
    private readonly double totalWeight;

    private GaussianMixture(int dimension, MixtureComponent[] components)
    {
        this.dimension = dimension;
        this.components = components;
        totalWeight = components.Sum(component => component.Weight);
    }

    /// <param name="points">Point after point.</param>
    /// <param name="dimension">The length of each.</param>
    /// <param name="count">The number of components, beside the wide one.</param>
    /// <param name="random">Picks the points at which they start.</param>
    public static GaussianMixture Fit(double[] points, int dimension, int count, RandomStream random) =>
        new(dimension, new MixtureFitter(points, dimension).Fit(count, random));

    /// <summary>
    /// Adds components for the points that this mixture covers worst, such as a small second mode. They get a fifth of
    /// the weight.
    /// </summary>
    public GaussianMixture WithOutliers(IReadOnlyList<double[]> points, RandomStream random)
    {
        double[][] worstFirst = [.. points.OrderBy(point => LogDensity(point))];
        List<MixtureComponent> all = [.. components];
        foreach (int rarity in OutlierRarities)
        {
            int count = Math.Max(LeastOutliersPerDimension * dimension, worstFirst.Length / rarity);
            double[] outliers = [.. worstFirst.Take(count).SelectMany(point => point)];
            GaussianMixture fit = Fit(outliers, dimension, ComponentsForOutliers, random);
            foreach (MixtureComponent component in fit.components)
            {
                double weight = component.Weight * totalWeight / fit.totalWeight * OutlierWeight;
                all.Add(new MixtureComponent(weight, component.Mean, component.Covariance));
            }
        }

        return new GaussianMixture(dimension, [.. all]);
    }

    /// <summary>Up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> point)
    {
        Span<double> logs = stackalloc double[components.Length];
        for (int c = 0; c < components.Length; c++)
        {
            logs[c] = components[c].LogDensity(point);
        }

        return Stats.LogSumExp(logs);
    }

    /// <summary>
    /// Turns standard normals, in place, into the point that a move from <paramref name="from"/> tries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Propose(MoveKind kind, ReadOnlySpan<double> from, Span<double> normals, RandomStream random)
    {
        if (kind == MoveKind.RandomWalk)
        {
            double size = random.Uniform(ShortestWalk, LongestWalk) / Math.Sqrt(dimension);
            PickComponent(random).Spread(normals, from, size);
        }
        else
        {
            MixtureComponent component = PickComponent(random);
            component.Spread(normals, component.Mean, size: 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MixtureComponent PickComponent(RandomStream random)
    {
        double weightLeft = totalWeight * random.NextDouble();
        for (int c = 0; c < components.Length - 1; c++)
        {
            weightLeft -= components[c].Weight;
            if (!(weightLeft > 0))
            {
                return components[c];
            }
        }

        return components[^1];
    }
}
