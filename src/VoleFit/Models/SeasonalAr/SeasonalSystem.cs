using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;

namespace VoleFit.Models.SeasonalAr;

/// <summary>
/// With x log abundance in fall and y in spring (Svennungsen 2005):
/// x[t] = s0 + (1 + s1) y[t] + s2 x[t−1], and y[t] = w0 + (1 + w1) x[t−1] + w2 y[t−1].
/// </summary>
internal static class SeasonalSystem
{
    public const int Spring = 0, Fall = 1;

    public static PeriodicSystem Equations { get; } = new(
        [new("_w", "_spring"), new("_s", "_fall")],
        [
            new("s1", Fall, 1, Prior.Normal(-0.5, 1), Base: 1),
            new("s2", Fall, 2, Prior.Normal(0, 1)),
            new("w1", Spring, 1, Prior.Normal(-0.5, 1), Base: 1),
            new("w2", Spring, 2, Prior.Normal(0, 1)),
        ],
        Initial: 2)
    {
        Derived =
        [
            ("s0", p => ((1 - p("s2")) * p("mean_fall")) - ((1 + p("s1")) * p("mean_spring"))),
            ("w0", p => ((1 - p("w2")) * p("mean_spring")) - ((1 + p("w1")) * p("mean_fall"))),
            ("alpha1", p => Coefficients(p).Annual.Alpha1),
            ("alpha2", p => Coefficients(p).Annual.Alpha2),
        ],
    };

    public static SeasonalCoefficients Coefficients(Func<string, double> read) => new(read("s1"), read("s2"), read("w1"), read("w2"));
}
