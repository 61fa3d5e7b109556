using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;
using VoleFit.Problems;
using static VoleFit.Models.ContestScramble.ContestScrambleSettings;

namespace VoleFit.Models.ContestScramble;

/// <summary>
/// The map of Burkey and Stenseth (1994) for the number of animals, N. A year is s steps of contest for territories,
/// and then 10 − s steps of scramble for food.
/// </summary>
internal sealed class ContestScramble : Process
{
    private const int StepsPerYear = 10;

    // The paper's symbols. Patchiness is in them already: food is multiplied by c, and upkeep is divided by it.
    private readonly double v;
    private readonly double vw;
    private readonly double m;
    private readonly double mw;
    private readonly double a;
    private readonly double h;
    private readonly double hw;
    private readonly double firstAnimals;
    private readonly int summerSteps;

    public ContestScramble(IReadOnlyDictionary<string, double> settings)
    {
        double c = settings.Of(Evenness);
        v = settings.Of(SummerFood) * c;
        vw = settings.Of(WinterFood) * c;
        m = settings.Of(SummerUpkeep) / c;
        mw = settings.Of(WinterUpkeep) / c;
        a = settings.Of(LargestIntake);
        h = settings.Of(SummerConversion);
        hw = settings.Of(WinterConversion);
        firstAnimals = settings.Of(FirstAnimals);
        summerSteps = (int)settings.Of(SummerSteps);
        RequirePossibleRates();
    }

    public override double[] Start => [firstAnimals];

    public override int Years => HasWinter ? 1200 : 12_000;

    public override int Settled => 600;

    public override string Unit => HasWinter ? "year" : "step";

    public override IReadOnlyList<string> Labels => ["animals"];

    public override double SummerLength => summerSteps / (double)StepsPerYear;

    /// <summary>Half of the most animals that can all eat their fill in summer.</summary>
    public override double Typical => v / a / 2;

    public override IReadOnlyList<string> Remarks
    {
        get
        {
            if (HasWinter)
            {
                return [];
            }

            return SummerCase is { } name
                ? [$"Summer alone is case {name} of the paper's Table 2."]
                : ["In summer alone no population persists."];
        }
    }

    /// <summary>
    /// The label in the paper's Table 2 of what summer alone does, or null if no population persists.
    /// </summary>
    public string? SummerCase
    {
        get
        {
            double r = UncrowdedSummerRate;
            double q = m / a;
            double crowdedRate = r * (1 - q);
            bool isDamped = r * q < 1;
            return r switch
            {
                <= 1 => null,
                <= 2 when crowdedRate >= 1 => "1",
                <= 2 => isDamped ? "2a" : "2b",
                _ when crowdedRate < 1 => "4",
                _ => isDamped || crowdedRate >= 2 ? "3a" : "3b",
            };
        }
    }

    private bool HasWinter => summerSteps < StepsPerYear;

    private int WinterSteps => StepsPerYear - summerSteps;

    /// <summary>Summer alone has no years, so its runs are recorded step by step.</summary>
    private int StepsPerRecord => HasWinter ? StepsPerYear : 1;

    /// <summary>The paper's R: what a step multiplies N by, while every animal eats its fill.</summary>
    private double UncrowdedSummerRate => (a - m) * h;

    private double UncrowdedWinterRate => (a - mw) * hw;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Season<T>(Span<T> states, YearPart part)
    {
        bool isSummer = part == YearPart.Summer;
        int steps = isSummer ? summerSteps : WinterSteps;
        for (int step = 0; step < steps; step++)
        {
            foreach (ref T n in states)
            {
                n = isSummer ? SummerStep(n) : WinterStep(n);
            }
        }
    }

    public override Fate Step(Span<double> state)
    {
        for (int step = 0; step < StepsPerRecord; step++)
        {
            bool allStarve = step >= summerSteps && state[0] >= vw / mw;
            if (allStarve)
            {
                return Fate.Crash;
            }

            state[0] = After(step, state[0]);
        }

        return Fate.GoesOn;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state)
    {
        double n = state[0];
        for (int step = 0; step < StepsPerRecord; step++)
        {
            yield return (step / (double)StepsPerYear, n);
            n = After(step, n);
        }
    }

    /// <summary>The product of the uncrowded rates bounds a year's growth from above.</summary>
    public override Outcome OutcomeOf(Orbit orbit)
    {
        double fastestGrowth = Math.Pow(UncrowdedSummerRate, summerSteps) * Math.Pow(UncrowdedWinterRate, WinterSteps);
        return fastestGrowth < 1 ? Outcome.Asymptotic : base.OutcomeOf(orbit);
    }

    private void RequirePossibleRates()
    {
        if (m >= a || (HasWinter && mw >= a))
        {
            throw new InputException(
                $"Upkeep must be less than the largest intake: m/c = {Words.Number(m)} and mw/c = {Words.Number(mw)} "
                    + $"must both be below a = {Words.Number(a)}.",
                Phrase.None
            );
        }

        if (HasWinter && UncrowdedWinterRate >= 1)
        {
            throw new InputException(
                $"The population must not grow in winter: "
                    + $"(a − mw/c) hw = {Words.Number(UncrowdedWinterRate)} must be below 1.",
                "Lower hw or c."
            );
        }
    }

    /// <summary>N after this step of the year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double After(int step, double n)
    {
        OneLane before = OneLane.Of(n);
        return OneLane.Sum(step < summerSteps ? SummerStep(before) : WinterStep(before));
    }

    /// <summary>
    /// With q = m/a, N becomes (a − m) h N up to V/a, then h (V (1 − q²) − m N (1 − q)) up to 2V/a, and h V (1 − q)²
    /// beyond.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T SummerStep<T>(T n)
        where T : unmanaged, ILanes<T>
    {
        double q = m / a;
        T uncrowded = (a - m) * h * n;
        T contested = h * (T.Of(v * (1 - (q * q))) - ((1 - q) * (m * n)));
        T saturated = T.Of(h * v * (1 - q) * (1 - q));
        T crowded = T.IfLess(n, T.Of(2 * v / a), contested, saturated);
        return T.IfLess(T.Of(v / a), n, crowded, uncrowded);
    }

    /// <summary>
    /// N becomes (a − mw) hw N up to Vw/a, then (Vw − mw N) hw up to Vw/mw, and 0 beyond. The paper prints the middle
    /// branch as (Vw N − mw) hw, which does not join its neighbours.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T WinterStep<T>(T n)
        where T : unmanaged, ILanes<T>
    {
        T uncrowded = (a - mw) * hw * n;
        T scrambling = Lanes.Max(hw * (T.Of(vw) - (mw * n)), default);
        return T.IfLess(T.Of(vw / a), n, scrambling, uncrowded);
    }
}
