using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Mechanism;
using VoleFit.Models.Periodic;
using VoleFit.Parameters;
using VoleFit.Requests;
using static VoleFit.Parameters.SeasonalParameters;

namespace VoleFit.Models.SeasonalAr;

/// <summary>
/// With x log abundance in fall and y in spring (Svennungsen 2005):
/// x[t] = s0 + (1 + s1) y[t] + s2 x[t−1], and y[t] = w0 + (1 + w1) x[t−1] + w2 y[t−1].
/// Four lags add s3 y[t−1] + s4 x[t−2] to the first, and w3 x[t−2] + w4 y[t−2] to the second.
/// </summary>
internal static class SeasonalSystem
{
    public const int TwoLags = 2;
    public const int FourLags = 4;

    // The places of the two phases.
    private const int Winter = 0;
    private const int Summer = 1;

    // Standard deviations of the priors.
    private const double NearSd = 1;
    private const double FarSd = 0.3;
    private const double LocalSd = 0.5;

    private static readonly Parameter SpringMean = CommonParameters.Mean(Season.Spring);
    private static readonly Parameter FallMean = CommonParameters.Mean(Season.Fall);

    /// <summary>The thesis's own.</summary>
    public static PeriodicSystem Equations { get; } = Of(TwoLags, SiteDynamics.Common);

    public static PeriodicSystem Of(int order, SiteDynamics dynamics)
    {
        List<Coefficient> coefficients = [.. FirstTwoLags(SeasonalParameters.Coefficients, NearSd)];
        if (order == FourLags)
        {
            coefficients.AddRange([Delayed(S3, 3, FarSd), Delayed(S4, 4, FarSd)]);
            coefficients.AddRange([Delayed(W3, 3, FarSd), Delayed(W4, 4, FarSd)]);
        }

        return new(Phases: [new(Season.Spring), new(Season.Fall)], coefficients, Initial: 2)
        {
            Local = dynamics == SiteDynamics.Regional ? [.. FirstTwoLags(Local, LocalSd)] : [],
            Derived = [Intercept(S0, coefficients), Intercept(W0, coefficients), .. Alphas(order)],
        };
    }

    public static SeasonalCoefficients Coefficients(Func<Parameter, double> read) =>
        new(read(S1), read(S2), read(W1), read(W2));

    /// <summary>alpha1 to alpha4.</summary>
    public static double[] AlphasOfFourLags(Func<Parameter, double> read) =>
        new FourLags(Coefficients(read), read(S3), read(S4), read(W3), read(W4)).Alphas;

    /// <summary>alpha1 and alpha2 of the sites' departures.</summary>
    public static double[] LocalAlphas(Func<Parameter, double> read)
    {
        Royama yearly = Coefficients(regional => read(CommonParameters.Local(regional))).Annual;
        return [yearly.Alpha1, yearly.Alpha2];
    }

    /// <summary>From the parameters s1, s2, w1 and w2, in that order.</summary>
    private static Coefficient[] FirstTwoLags(IReadOnlyList<Parameter> four, double sd) =>
        [Direct(four[0], sd), Delayed(four[1], 2, sd), Direct(four[2], sd), Delayed(four[3], 2, sd)];

    private static Coefficient Direct(Parameter parameter, double sd) =>
        new(parameter, PhaseOf(parameter), Lag: 1, Prior.Normal(-0.5, sd)) { Base = 1 };

    private static Coefficient Delayed(Parameter parameter, int lag, double sd) =>
        new(parameter, PhaseOf(parameter), lag, Prior.Normal(0, sd));

    private static int PhaseOf(Parameter parameter) => parameter.Season == Season.Fall ? Summer : Winter;

    private static IEnumerable<DerivedQuantity> Alphas(int order)
    {
        if (order == TwoLags)
        {
            return
            [
                new(CommonParameters.Alpha(1), read => Coefficients(read).Annual.Alpha1),
                new(CommonParameters.Alpha(2), read => Coefficients(read).Annual.Alpha2),
            ];
        }

        DerivedQuantity Alpha(int lag) => new(CommonParameters.Alpha(lag), read => AlphasOfFourLags(read)[lag - 1]);

        return Enumerable.Range(1, order).Select(Alpha);
    }

    /// <summary>A season's mean, less what its slopes carry over from the means of the earlier censuses.</summary>
    private static DerivedQuantity Intercept(Parameter intercept, List<Coefficient> coefficients)
    {
        bool isSummer = PhaseOf(intercept) == Summer;
        Parameter ownMean = isSummer ? FallMean : SpringMean;
        Parameter otherMean = isSummer ? SpringMean : FallMean;
        List<Coefficient> slopes = coefficients.FindAll(coefficient => coefficient.Phase == PhaseOf(intercept));

        double ValueIn(Func<Parameter, double> read)
        {
            double value = read(ownMean);
            foreach (Coefficient slope in slopes)
            {
                value -= (slope.Base + read(slope.Parameter)) * read(slope.Lag % 2 == 0 ? ownMean : otherMean);
            }

            return value;
        }

        return new(intercept, ValueIn);
    }
}
