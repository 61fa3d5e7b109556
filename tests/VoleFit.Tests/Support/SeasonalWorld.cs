using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;

namespace VoleFit.Tests;

/// <summary>Growth over each season, as the thesis writes it, with the standard deviation of each season's noise.</summary>
internal sealed record Growth(double S1, double S2, double W1, double W2, double SummerNoise, double WinterNoise)
{
    /// <summary>A cycle of 4.1 years that keeps 81% of its size a year.</summary>
    public static Growth Cycle { get; } = new(-0.1, -0.65, 0.7, -1, SummerNoise: 0.3, WinterNoise: 0.5);

    /// <summary>Departures that fade within a year or two.</summary>
    public static Growth Fading { get; } = new(-0.4, -0.1, -0.4, -0.1, SummerNoise: 0.4, WinterNoise: 0.4);

    public Growth WithNoiseTimes(double factor) =>
        this with
        {
            SummerNoise = factor * SummerNoise,
            WinterNoise = factor * WinterNoise,
        };

    /// <summary>Deviations from the mean, spring first.</summary>
    public double[] Run(int years, RandomStream random)
    {
        var series = new double[2 * years];
        for (int spring = 2; spring < series.Length; spring += 2)
        {
            int fall = spring + 1;
            series[spring] = ((1 + W1) * series[spring - 1]) + (W2 * series[spring - 2]);
            series[spring] += WinterNoise * random.Normal();
            series[fall] = ((1 + S1) * series[spring]) + (S2 * series[spring - 1]);
            series[fall] += SummerNoise * random.Normal();
        }

        return series;
    }
}

internal enum WindowStart
{
    Anywhere,
    LowestYear,
    HighestYear,
}

/// <summary>Simulated voles, written apart from the fitted model. A census is cut from a long run.</summary>
internal sealed record SeasonalWorld(Growth Region, Growth Departures, int Sites)
{
    // Of the log of the expected catch.
    public const double SpringMean = 1;
    public const double FallMean = 2;

    private const double SpreadOfSites = 0.4;
    private const int YearsToSettle = 50;

    /// <summary>A census may start in any of these years, and takes the lowest or the highest if asked.</summary>
    private const int StartingYears = 100;

    public int Years { get; init; } = 22;

    public WindowStart Start { get; init; }

    /// <summary>The negative binomial's k. Catches are Poisson without it.</summary>
    public double? Clumping { get; init; }

    /// <summary>Added to both means.</summary>
    public double Level { get; init; }

    /// <summary>Every site cycles, and this share of the noise's variance is common to them all.</summary>
    public static SeasonalWorld OfCyclingSites(int sites, double shared) =>
        new(Growth.Cycle.WithNoiseTimes(Math.Sqrt(shared)), Growth.Cycle.WithNoiseTimes(Math.Sqrt(1 - shared)), sites);

    public Panel Census(RandomStream random)
    {
        int allYears = YearsToSettle + StartingYears + Years;
        double[] region = Region.Run(allYears, random);
        int first = 2 * FirstYear(region);
        string[] names = [.. Enumerable.Range(1, Sites).Select(site => $"simulated-{site:00}")];
        Panel panel = Panel.Empty(names, 2000, 2, 2 * Years, Measure.Count);
        for (int site = 0; site < Sites; site++)
        {
            double[] departures = Departures.Run(allYears, random);
            double[] levels = [SiteLevel(SpringMean, random), SiteLevel(FallMean, random)];
            for (int census = 0; census < panel.Censuses; census++)
            {
                double log = levels[census % 2] + region[first + census] + departures[first + census];
                double luck = Clumping is { } k ? Gamma.Sample(random, k, k) : 1;
                panel.Values[panel.Cell(site, census)] = random.Count(luck * Math.Exp(log));
                panel.Efforts[panel.Cell(site, census)] = 1;
            }
        }

        return panel;
    }

    private double SiteLevel(double mean, RandomStream random) => Level + mean + (SpreadOfSites * random.Normal());

    private int FirstYear(double[] region)
    {
        double Height(int year) => region[2 * year] + region[(2 * year) + 1];

        IEnumerable<int> years = Enumerable.Range(YearsToSettle, StartingYears);
        return Start switch
        {
            WindowStart.LowestYear => years.MinBy(Height),
            WindowStart.HighestYear => years.MaxBy(Height),
            _ => YearsToSettle,
        };
    }
}
