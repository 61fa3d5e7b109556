using System.Runtime.CompilerServices;
using VoleFit.Inference;
using static VoleFit.Models.Territorial.TerritorialSettings;

namespace VoleFit.Models.Territorial;

/// <summary>The paper's p(x): the share of females that hold a territory and mature, at density x.</summary>
internal readonly struct Maturity
{
    private readonly MaturityCurve curve;
    private readonly double a;
    private readonly double b;

    public Maturity(IReadOnlyDictionary<string, double> settings)
    {
        curve = settings.Of(Curve);
        a = settings.Of(MaturityLinear);
        b = settings.Of(MaturityQuadratic);
        UpperZero = curve switch
        {
            MaturityCurve.Quadratic => (-a / (2 * b)) + Math.Sqrt(Math.Pow(a / (2 * b), 2) + (1 / b)),
            MaturityCurve.Clethrionomys => 461.926,
            MaturityCurve.Apodemus => 120.041,
            _ => settings.Of(MicrotusDensity),
        };
    }

    /// <summary>
    /// The paper's xm, above which none mature. The Microtus curve never falls, so there it is given.
    /// </summary>
    public double UpperZero { get; }

    /// <summary>The density below which none mature. Only the measured curves have one.</summary>
    public double? LowerZero =>
        curve switch
        {
            MaturityCurve.Quadratic => null,
            MaturityCurve.Clethrionomys => 24.659,
            MaturityCurve.Apodemus => 1.498,
            _ => 7.618,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T fitted = curve switch
        {
            MaturityCurve.Quadratic => T.Of(1) - (a * x) - (b * x * x),
            MaturityCurve.Clethrionomys => T.Of(-0.0738) + (T.Of(35.91) / x) - (T.Of(840.63) / (x * x)),
            MaturityCurve.Apodemus => T.Of(0.553) - (0.00455 * x) - (T.Of(0.818) / x),
            _ => T.Of(0.55) - (T.Of(4.19) / x),
        };
        T share = Lanes.Max(fitted, default);

        // The Clethrionomys curve was fitted to p².
        return curve == MaturityCurve.Clethrionomys ? T.Sqrt(share) : share;
    }
}
