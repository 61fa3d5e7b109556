using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;

namespace VoleFit.Models.ContestScramble;

internal sealed class ContestScrambleModel : MechanisticModel
{
    public override string Name => "contest-scramble";

    public override string Description => "territories in summer and a scramble for patchy food in winter (Burkey and Stenseth 1994)";

    public override string Source => "Burkey, T. V. and Stenseth, N. C. 1994. Population dynamics of territorial species in seasonal and patchy environments. Oikos 69: 47–53.";

    public override IReadOnlyList<Setting> Parameters { get; } =
    [
        new("c", "evenness of the food; smaller is patchier", 1, 0.01, 10),
        new("s", "summer steps in a year of ten; 10 is summer alone", 6, 1, 10, Whole: true),
        new("V", "food in summer", 250, 1e-6, 1e9),
        new("Vw", "food in winter", 200, 1e-6, 1e9),
        new("a", "the most food that one animal takes in a step", 2.7, 1e-6, 1e3),
        new("m", "food for upkeep in a summer step", 0.5, 1e-6, 1e3),
        new("mw", "food for upkeep in a winter step", 1, 1e-6, 1e3),
        new("h", "animals for each unit of spare food in summer", 1, 1e-6, 1e3),
        new("hw", "animals for each unit of spare food in winter", 0.55, 1e-6, 1e3),
        new("N0", "animals at the start", 100, 1e-9, 1e9) { Kind = SettingKind.Start },
        new ChoiceSetting<PaperTable>("table", "the paper's table whose parameters are the defaults", "3", "4"),
    ];

    /// <summary>Each range spans the values of the paper's two tables.</summary>
    public override IReadOnlyList<(string Name, Prior Prior)> Free { get; } =
        [("c", Prior.Uniform(0.75, 1.2)), ("s", Prior.Uniform(0.5, 9.5)), ("m", Prior.Uniform(0.5, 1.5)), ("Vw", Prior.Uniform(200, 240))];

    public override Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given) =>
        given.GetValueOrDefault("table") == 1 ? new() { ["Vw"] = 240, ["a"] = 2.9, ["m"] = 1.5, ["mw"] = 1.5, ["h"] = 1.429, ["hw"] = 0.6 } : [];

    public override Process Build(IReadOnlyDictionary<string, double> settings) => new ContestScramble(settings);
}

/// <summary>The paper prints the middle winter branch as (Vw N − mw) hw. Only (Vw − mw N) hw joins its neighbours.</summary>
internal sealed class ContestScramble : Process
{
    private readonly double v, vw, a, m, mw, h, hw, start;
    private readonly int summerSteps;

    public ContestScramble(IReadOnlyDictionary<string, double> p)
    {
        (v, vw, m, mw, a, h, hw, start, summerSteps) = (p["V"] * p["c"], p["Vw"] * p["c"], p["m"] / p["c"], p["mw"] / p["c"], p["a"], p["h"], p["hw"], p["N0"], (int)p["s"]);
        if (m >= a || (summerSteps < 10 && (mw >= a || (a - mw) * hw >= 1)))
        {
            throw new InputException(m >= a || mw >= a ? $"Upkeep must be less than the largest intake: m/c = {Words.Number(m)} and mw/c = {Words.Number(mw)} must both be below a = {Words.Number(a)}."
                : $"The population must not grow in winter: (a − mw/c) hw = {Words.Number((a - mw) * hw)} must be below 1. Lower hw or c.");
        }
    }

    public override double[] Start => [start];

    public override int Years => summerSteps == 10 ? 12_000 : 1200;

    public override int Settled => 600;

    public override string Unit => summerSteps == 10 ? "step" : "year";

    public override IReadOnlyList<string> Labels => ["animals"];

    public override double SummerLength => summerSteps / 10.0;

    public override double Typical => v / a / 2;

    public override IReadOnlyList<string> Remarks => summerSteps < 10 ? [] : [SummerCase is null ? "In summer alone no population persists." : $"Summer alone is case {SummerCase} of the paper's Table 2."];

    public string? SummerCase => (R: h * (a - m), Q: m / a) switch
    {
        (R: <= 1, _) => null,
        var (r, q) when r <= 2 => r * (1 - q) >= 1 ? "1" : r * q < 1 ? "2a" : "2b",
        var (r, q) => r * (1 - q) < 1 ? "4" : r * q < 1 || r * (1 - q) >= 2 ? "3a" : "3b",
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Season<T>(Span<T> states, bool summer)
    {
        for (int step = summer ? summerSteps : 10 - summerSteps; step > 0; step--)
        {
            foreach (ref T n in states)
            {
                n = summer ? Summer(n) : Winter(n);
            }
        }
    }

    public override string? Advance(Span<double> state)
    {
        for (int step = 0; step < (summerSteps == 10 ? 1 : 10); step++)
        {
            if (step >= summerSteps && state[0] >= vw / mw)
            {
                return "crash";
            }

            state[0] = OneLane.Sum(step < summerSteps ? Summer(OneLane.Of(state[0])) : Winter(OneLane.Of(state[0])));
        }

        return null;
    }

    public override IEnumerable<(double Time, double Abundance)> Through(double[] state) => Enumerable.Range(0, summerSteps == 10 ? 1 : 10)
        .Select(end => (end / 10.0, OneLane.Sum(Enumerable.Range(0, end).Aggregate(OneLane.Of(state[0]), (n, step) => step < summerSteps ? Summer(n) : Winter(n)))));

    /// <summary>The product of the uncrowded rates bounds a year's growth from above.</summary>
    public override (string Outcome, double? Period) Classify(Orbit orbit) =>
        Math.Pow((a - m) * h, summerSteps) * Math.Pow((a - mw) * hw, 10 - summerSteps) < 1 ? ("asymptotic", null) : base.Classify(orbit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Summer<T>(T n)
        where T : unmanaged, ILanes<T>
    {
        double q = m / a;
        return T.IfLess(T.Of(v / a), n, T.IfLess(n, T.Of(2 * v / a), h * (T.Of(v * (1 - (q * q))) - ((1 - q) * (m * n))), T.Of(h * v * (1 - q) * (1 - q))), (a - m) * h * n);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Winter<T>(T n)
        where T : unmanaged, ILanes<T> => T.IfLess(T.Of(vw / a), n, Lanes.Max(hw * (T.Of(vw) - (mw * n)), default), (a - mw) * hw * n);
}
