using System.Runtime.CompilerServices;
using VoleFit.Dynamics;
using VoleFit.Inference;
using VoleFit.Models.Mechanistic;

namespace VoleFit.Models.Territorial;

internal sealed class TerritorialModel : MechanisticModel
{
    public override string Name => "territorial";

    public override string Description => "female territories that limit maturation and delay litters (Stenseth 1985)";

    public override string Source => "Stenseth, N. C. 1985. Population dynamic consequences of female territoriality in bank voles. Acta Theriologica 30: 445–460.";

    public override IReadOnlyList<Setting> Parameters { get; } =
    [
        new("Ts", "length of summer, in days", 120, 1, 365),
        new("Bm", "the largest litter", 4, 0, 100),
        new("g", "the shortest interval between litters, in days", 16, 1, 365),
        new("ss", "daily survival in summer", 0.99, 0.01, 1),
        new("sw", "daily survival in winter", 0.999, 0.01, 1),
        new("a", "fall in the mature share with density: linear term", 0.001, 0, 10),
        new("b", "the same: quadratic term", 0.003, 1e-9, 10),
        new("k1", "the longest delay of a litter, as a share of g", 1, 0, 100),
        new("k2", "density of half that delay, as a share of xm", 0.5, 1e-6, 1e3),
        new("k3", "density at which litters vanish, as a share of xm", 3, 1e-6, 1e3),
        new("x0", "density of females in the first spring", 10, 1e-9, 1e6) { Kind = SettingKind.Start },
        new ChoiceSetting<Variant>("variant", "the paper's prose, or its program, which charges summer mortality twice and gives its results", "text", "listing"),
        new ChoiceSetting<MaturityCurve>("curve", "the mature share: from a and b, or as measured in a genus", "quadratic", "Clethrionomys", "Apodemus", "Microtus"),
        new("xm", "the density that scales k2 and k3, for the Microtus curve alone", 100, 1e-6, 1e6),
    ];

    /// <summary>The paper's ranges. It has one winter survival, which could not give the winter losses that censuses show, so that is freed too.</summary>
    public override IReadOnlyList<(string Name, Prior Prior)> Free { get; } = [("Ts", Prior.Uniform(80, 160)), ("Bm", Prior.Uniform(2, 8)), ("sw", Prior.Uniform(0.985, 1))];

    /// <summary>Below a measured curve's lower zero nobody breeds, so those start higher.</summary>
    public override Dictionary<string, double> Implied(IReadOnlyDictionary<string, double> given) =>
        given.GetValueOrDefault("curve") switch { 0 => [], 1 => new() { ["x0"] = 50, ["g"] = 22 }, _ => new() { ["x0"] = 50 } };

    public override Process Build(IReadOnlyDictionary<string, double> settings) => new Territories(settings);
}

internal sealed class Territories : Process
{
    private readonly double days, litter, shortest, logSummer, winterSurvival, a, b, delay, half, barren, start, xm, lowerZero;
    private readonly int curve;
    private readonly bool listing;

    public Territories(IReadOnlyDictionary<string, double> p)
    {
        (days, litter, shortest, logSummer, a, b, start, curve, listing) = (p["Ts"], p["Bm"], p["g"], Math.Log(p["ss"]), p["a"], p["b"], p["x0"], (int)p["curve"], p["variant"] == 1);
        (xm, lowerZero) = curve switch { 0 => ((-a / (2 * b)) + Math.Sqrt(Math.Pow(a / (2 * b), 2) + (1 / b)), 0), 1 => (461.926, 24.659), 2 => (120.041, 1.498), _ => (p["xm"], 7.618) };
        (winterSurvival, delay, half, barren) = (Math.Pow(p["sw"], 365 - days), p["k1"] * shortest, p["k2"] * xm, p["k3"] * xm);
    }

    public override double[] Start => [start];

    /// <summary>The paper's springs 1 to 50, of which it judges 20 to 50.</summary>
    public override int Years => 49;

    public override int Settled => 31;

    public override IReadOnlyList<string> Labels => ["density of females"];

    public override double SummerLength => days / 365;

    public override double Typical => xm / 2;

    public override IReadOnlyList<string> Remarks => curve == 0 ? [] : [$"On this curve no female breeds below a density of {Words.Number(lowerZero)}, so a population that falls there is certain to die out."];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Season<T>(Span<T> states, bool summer)
    {
        T one = T.Of(1), end = T.Of(days);
        foreach (ref T x in states)
        {
            T time = default;
            for (double before = -1; summer && T.Sum(time) > before;)
            {
                before = T.Sum(time);
                T interval = T.Of(shortest) + (delay * x / (T.Of(half) + x)), daughters = Lanes.Max(0.5 * litter * (one - (x / T.Of(barren))), default);
                x = T.IfLess(end, time + interval, x, x * (one + (daughters * Mature(x))) * T.Exp(logSummer * interval));
                time = T.IfLess(end, time + interval, time, time + interval);
            }

            x = summer ? x * T.Exp(logSummer * (listing ? end : end - time)) : winterSurvival * x;
        }
    }

    /// <summary>By the cyclicity index, the standard deviation of log10 density. The paper gives no threshold, so 0.001 is VoleFit's.</summary>
    public override (string Outcome, double? Period) Classify(Orbit orbit)
    {
        double[] late = orbit.States[^Settled..];
        bool varies = Stats.Sd(Array.ConvertAll(late, Math.Log10)) > 0.001;
        return late[^1] < 0.001 || (varies && late.Zip(late[1..]).All(pair => pair.Second < pair.First)) ? ("declining", null)
            : varies ? ("cyclic", orbit.Period(12, 19, (x, y) => Math.Abs(x - y) <= 1e-4 * x) is > 1 and var period ? period : null) : ("stable", 1);
    }

    /// <summary>The paper's amplitude is over all of springs 20 to 50, whether or not they repeat.</summary>
    public override int Turn(double? period) => Settled;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Mature<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T share = Lanes.Max(curve switch
        {
            0 => T.Of(1) - (a * x) - (b * x * x),
            1 => T.Of(-0.0738) + (T.Of(35.91) / x) - (T.Of(840.63) / (x * x)),
            2 => T.Of(0.553) - (0.00455 * x) - (T.Of(0.818) / x),
            _ => T.Of(0.55) - (T.Of(4.19) / x),
        }, default);
        return curve == 1 ? T.Sqrt(share) : share;
    }
}
