using VoleFit.Findings;
using VoleFit.Inference;
using VoleFit.Summaries;

namespace VoleFit.Checks;

/// <summary>
/// How the correlation of two sites falls with distance. Pairs that share a site are not independent, so the bootstrap
/// resamples sites and the test shuffles them.
/// </summary>
internal sealed class DistanceDecay
{
    /// <summary>With fewer, a bootstrap has too few different samples.</summary>
    public const int LeastSites = 6;

    public const int MostSites = 200;
    public const int Resamples = 1000;

    private const int MostPairsKept = 400;
    private const int LeastClasses = 3;
    private const int MostClasses = 12;
    private const int Digits = 4;

    private readonly int sites;

    /// <summary>From the nearest.</summary>
    private readonly Pair[] pairs;

    /// <summary>The class of each pair.</summary>
    private readonly int[] classOf;
    private readonly int classes;

    private DistanceDecay(int sites, Pair[] pairs)
    {
        this.sites = sites;
        this.pairs = pairs;
        int aimedAt = Math.Clamp((int)Math.Round(Math.Sqrt(pairs.Length / 2.0)), LeastClasses, MostClasses);
        classOf = new int[pairs.Length];
        for (int pair = 1; pair < pairs.Length; pair++)
        {
            // Pairs at one distance, as on a grid, stay together.
            bool isFarther = pairs[pair].Km > pairs[pair - 1].Km;
            bool classIsFull = pair * aimedAt / pairs.Length > classOf[pair - 1];
            classOf[pair] = classOf[pair - 1] + (isFarther && classIsFull ? 1 : 0);
        }

        classes = classOf[^1] + 1;
    }

    /// <param name="map">The sites to use.</param>
    /// <param name="versions">Each has a series for every site of the panel. A pair's correlation is their mean.</param>
    /// <param name="random">For the bootstrap and the test.</param>
    public static Correlogram? Of(SiteMap map, double[][][] versions, RandomStream random)
    {
        PlacedSite[] sites = Stats.Thin(map.Sites, MostSites);
        Pair[] pairs = [.. PairsOf(sites, versions).OrderBy(pair => pair.Km)];
        if (pairs.Length == 0)
        {
            return null;
        }

        Pair[] kept = Stats.Thin(pairs, MostPairsKept);
        var decay = new DistanceDecay(sites.Length, pairs);
        bool areEnough = pairs.Length >= LeastSites * (LeastSites - 1) / 2 && decay.classes > 1;
        return new(
            pairs.Average(pair => pair.Correlation),
            Rounded(kept.Select(pair => pair.Km)),
            Rounded(kept.Select(pair => pair.Correlation))
        )
        {
            Classes = areEnough ? decay.Classes(sites, random) : null,
        };
    }

    private static double[] Rounded(IEnumerable<double> values) =>
        [.. values.Select(value => Words.Round(value, Digits))];

    private static IEnumerable<Pair> PairsOf(PlacedSite[] sites, double[][][] versions)
    {
        for (int first = 0; first < sites.Length; first++)
        {
            for (int second = 0; second < first; second++)
            {
                (PlacedSite one, PlacedSite other) = (sites[first], sites[second]);
                double correlation = versions.Average(all => Stats.Correlation(all[one.Index], all[other.Index]));
                if (double.IsFinite(correlation))
                {
                    yield return new(first, second, one.Location.KmTo(other.Location), correlation);
                }
            }
        }
    }

    private DistanceClasses Classes(PlacedSite[] placed, RandomStream random)
    {
        Curve whole = CurveOf([.. Enumerable.Repeat(1, sites)]);
        Curve[] resampled = [.. Enumerable.Range(0, Resamples).Select(_ => CurveOf(Resample(random)))];
        double[] InClass(int place) => Array.ConvertAll(resampled, curve => curve.Correlation[place]);
        double pValue = ShuffleTest(placed, random);
        double[] ranges = Stats.Sorted(resampled.Select(curve => curve.Range()).Where(double.IsFinite));
        bool clearlyFalls = pValue < Thresholds.FallWithDistance && whole.Range() > 0;
        return new(Rounded(whole.Km), Rounded(whole.Correlation), Bands.Of(classes, InClass), pValue)
        {
            RangeKm = clearlyFalls
                ? new(whole.Range(), Stats.Quantile(ranges, 0.025), Stats.Quantile(ranges, 0.975))
                : null,
        };
    }

    /// <summary>How often each site is drawn.</summary>
    private int[] Resample(RandomStream random)
    {
        var times = new int[sites];
        for (int draw = 0; draw < sites; draw++)
        {
            times[random.Next(sites)]++;
        }

        return times;
    }

    /// <summary>A site that is drawn twice makes no pair with itself.</summary>
    private Curve CurveOf(int[] times)
    {
        var weights = new double[classes];
        var km = new double[classes];
        var correlation = new double[classes];
        for (int place = 0; place < pairs.Length; place++)
        {
            Pair pair = pairs[place];
            int weight = times[pair.First] * times[pair.Second];
            weights[classOf[place]] += weight;
            km[classOf[place]] += weight * pair.Km;
            correlation[classOf[place]] += weight * pair.Correlation;
        }

        double[] Means(double[] sums) => [.. sums.Select((sum, place) => sum / weights[place])];
        return new(Means(km), Means(correlation), correlation.Sum() / weights.Sum());
    }

    /// <summary>Mantel's test, one-sided, on the square root of distance, since the fall is steepest near by.</summary>
    private double ShuffleTest(PlacedSite[] placed, RandomStream random)
    {
        double[] RootsFrom(PlacedSite site) =>
            Array.ConvertAll(placed, other => Math.Sqrt(site.Location.KmTo(other.Location)));
        double[][] roots = Array.ConvertAll(placed, RootsFrom);
        double mean = pairs.Average(pair => pair.Correlation);
        int[] places = [.. Enumerable.Range(0, sites)];

        double Slope()
        {
            double sum = 0;
            foreach (Pair pair in pairs)
            {
                sum += (pair.Correlation - mean) * roots[places[pair.First]][places[pair.Second]];
            }

            return sum;
        }

        double observed = Slope();
        int asSteep = 1;
        for (int shuffle = 1; shuffle < Resamples; shuffle++)
        {
            random.Shuffle(places);
            asSteep += Slope() <= observed ? 1 : 0;
        }

        return asSteep / (double)Resamples;
    }

    private readonly record struct Pair(int First, int Second, double Km, double Correlation);

    /// <summary>A class that a resample leaves empty is NaN.</summary>
    private sealed record Curve(double[] Km, double[] Correlation, double Mean)
    {
        /// <summary>Where the line through the classes first meets the mean. Zero if it starts below.</summary>
        public double Range()
        {
            int[] filled = [.. Enumerable.Range(0, Km.Length).Where(place => double.IsFinite(Km[place]))];
            int firstBelow = Array.FindIndex(filled, place => Correlation[place] <= Mean);
            if (firstBelow <= 0)
            {
                return firstBelow == 0 ? 0 : double.NaN;
            }

            (int above, int below) = (filled[firstBelow - 1], filled[firstBelow]);
            double share = (Correlation[above] - Mean) / (Correlation[above] - Correlation[below]);
            return double.Lerp(Km[above], Km[below], share);
        }
    }
}
