using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Models.SeasonalAr;

/// <summary>
/// With x log abundance in fall and y in spring (Svennungsen 2005):
/// x[t] = s0 + (1 + s1) y[t] + s2 x[t−1], and y[t] = w0 + (1 + w1) x[t−1] + w2 y[t−1].
/// </summary>
internal static class SeasonalSystem
{
    // The places of the two phases.
    private const int Winter = 0;
    private const int Summer = 1;

    private static readonly Parameter SpringMean = CommonParameters.Mean(Season.Spring);
    private static readonly Parameter FallMean = CommonParameters.Mean(Season.Fall);

    public static PeriodicSystem Equations { get; } =
        new(
            Phases: [new(Season.Spring), new(Season.Fall)],
            Coefficients: [Direct(S1, Summer), Delayed(S2, Summer), Direct(W1, Winter), Delayed(W2, Winter)],
            Initial: 2
        )
        {
            Derived =
            [
                new(S0, SummerIntercept),
                new(W0, WinterIntercept),
                new(CommonParameters.Alpha(1), read => Coefficients(read).Annual.Alpha1),
                new(CommonParameters.Alpha(2), read => Coefficients(read).Annual.Alpha2),
            ],
        };

    public static SeasonalCoefficients Coefficients(Func<Parameter, double> read) =>
        new(read(S1), read(S2), read(W1), read(W2));

    private static Coefficient Direct(Parameter parameter, int phase) =>
        new(parameter, phase, Lag: 1, Prior.Normal(-0.5, 1)) { Base = 1 };

    private static Coefficient Delayed(Parameter parameter, int phase) =>
        new(parameter, phase, Lag: 2, Prior.Normal(0, 1));

    private static double SummerIntercept(Func<Parameter, double> read) =>
        ((1 - read(S2)) * read(FallMean)) - ((1 + read(S1)) * read(SpringMean));

    private static double WinterIntercept(Func<Parameter, double> read) =>
        ((1 - read(W2)) * read(SpringMean)) - ((1 + read(W1)) * read(FallMean));
}
