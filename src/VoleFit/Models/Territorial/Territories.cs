using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;
using static VoleFit.Models.Territorial.TerritorialSettings;

namespace VoleFit.Models.Territorial;

/// <summary>
/// The model of Stenseth (1985) for the density of females, x. Summer goes litter by litter, and crowding makes the
/// litters fewer, smaller and later.
/// </summary>
internal sealed class Territories : Process
{
    private const double DaysPerYear = 365;
    private const double VanishingDensity = 0.001;

    /// <summary>
    /// The cyclicity index above which a run varies. The paper gives no threshold, so this is VoleFit's.
    /// </summary>
    private const double LeastCyclicity = 0.001;

    private const int LongestPeriod = 12;
    private const int RepeatingYears = 19;
    private const double RepeatTolerance = 1e-4;

    private readonly Maturity maturity;
    private readonly Variant variant;
    private readonly double summerDays;
    private readonly double largestLitter;
    private readonly double shortestInterval;
    private readonly double longestDelay;
    private readonly double halfDelayDensity;
    private readonly double barrenDensity;
    private readonly double logDailySurvival;
    private readonly double wholeWinterSurvival;
    private readonly double firstDensity;

    public Territories(IReadOnlyDictionary<string, double> settings)
    {
        maturity = new(settings);
        variant = settings.Of(Reading);
        summerDays = settings.Of(SummerDays);
        largestLitter = settings.Of(LargestLitter);
        shortestInterval = settings.Of(ShortestInterval);
        longestDelay = settings.Of(LongestDelay) * shortestInterval;
        halfDelayDensity = settings.Of(HalfDelayDensity) * maturity.UpperZero;
        barrenDensity = settings.Of(BarrenDensity) * maturity.UpperZero;
        logDailySurvival = Math.Log(settings.Of(SummerSurvival));
        wholeWinterSurvival = Math.Pow(settings.Of(WinterSurvival), DaysPerYear - summerDays);
        firstDensity = settings.Of(FirstDensity);
    }

    public override double[] Start => [firstDensity];

    /// <summary>The paper's springs 1 to 50, of which it judges 20 to 50.</summary>
    public override int Years => 49;

    public override int Settled => 31;

    public override IReadOnlyList<string> Labels => ["density of females"];

    public override double SummerLength => summerDays / DaysPerYear;

    public override double Typical => maturity.UpperZero / 2;

    public override IReadOnlyList<string> Remarks
    {
        get
        {
            if (maturity.LowerZero is not { } lowest)
            {
                return [];
            }

            return
            [
                $"On this curve no female breeds below a density of {Words.Number(lowest)}, "
                    + "so a population that falls there is certain to die out.",
            ];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Season<T>(Span<T> states, YearPart part)
    {
        foreach (ref T x in states)
        {
            x = part == YearPart.Summer ? Summer(x) : wholeWinterSurvival * x;
        }
    }

    /// <summary>By the paper's cyclicity index, the standard deviation of log10 density.</summary>
    public override Outcome OutcomeOf(Orbit orbit)
    {
        double[] springs = orbit.States[^Settled..];
        bool varies = Stats.Sd(Array.ConvertAll(springs, Math.Log10)) > LeastCyclicity;
        bool fallsEveryYear = springs.Zip(springs[1..]).All(pair => pair.Second < pair.First);
        if (springs[^1] < VanishingDensity || (varies && fallsEveryYear))
        {
            return Outcome.Declining;
        }

        if (!varies)
        {
            return Outcome.Stable;
        }

        int? period = orbit.Period(LongestPeriod, RepeatingYears, (x, y) => Math.Abs(x - y) <= RepeatTolerance * x);
        return Outcome.Cyclic(period > 1 ? period : null);
    }

    /// <summary>The paper's amplitude is over all of springs 20 to 50, whether or not they repeat.</summary>
    public override int Turn(double? period) => Settled;

    /// <summary>
    /// A litter comes after τ = g + k1 g x/(k2 xm + x) days, with B = Bm (1 − x/(k3 xm))/2 daughters for each mature
    /// female, and x becomes x (1 + B p) ss^τ. A lane whose next litter would come after summer's end waits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Summer<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T one = T.Of(1);
        T end = T.Of(summerDays);
        T day = default;
        bool someLaneBred = true;
        while (someLaneBred)
        {
            T interval = T.Of(shortestInterval) + (longestDelay * x / (T.Of(halfDelayDensity) + x));
            T daughters = Lanes.Max(0.5 * largestLitter * (one - (x / T.Of(barrenDensity))), default);
            T afterLitter = x * (one + (daughters * maturity.At(x))) * T.Exp(logDailySurvival * interval);
            T litterDay = day + interval;
            T reached = T.IfLess(end, litterDay, day, litterDay);
            x = T.IfLess(end, litterDay, x, afterLitter);
            someLaneBred = T.Sum(reached) > T.Sum(day);
            day = reached;
        }

        T daysCharged = variant == Variant.Listing ? end : end - day;
        return x * T.Exp(logDailySurvival * daysCharged);
    }
}
