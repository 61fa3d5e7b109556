using System.Runtime.CompilerServices;
using VoleFit.Inference;

namespace VoleFit.Observations;

/// <summary>
/// The part of a beta-binomial catch's log probability that abundance changes, with its derivatives. With G for
/// <see cref="RisingFactorial{T}"/>, y of n traps are full with
/// ln P = ln C(n, y) + G(k, y) + G(k/odds, n − y) − G(k/p, n), and these are the last two terms.
/// </summary>
internal readonly struct BinomialTerms<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Below this rate of visits, e^visits − 1 loses digits, and its series is taken.</summary>
    private const double FewVisits = 0.01;

    private readonly RisingFactorial<T> ofEmpty;
    private readonly RisingFactorial<T> ofAll;
    private readonly T emptyShape;
    private readonly T allShape;

    // The derivatives in z of ln odds and of ln p.
    private readonly T oddsSlope;
    private readonly T chanceSlope;

    /// <summary>1, or 0 where z is held at a bound and so changes nothing.</summary>
    private readonly T isFree;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BinomialTerms(T empty, T traps, T k, T z)
    {
        T one = T.Of(1);
        T lowest = T.Of(BinomialObservation.LowestZ);
        T highest = T.Of(BinomialObservation.HighestZ);
        T isBelowHighest = T.IfLess(highest, z, default, one);
        isFree = T.IfLess(z, lowest, default, isBelowHighest);

        T visits = T.Exp(Lanes.Min(highest, Lanes.Max(lowest, z)));
        T perOdds = one / Odds(visits);
        chanceSlope = visits * perOdds;
        oddsSlope = chanceSlope + visits;
        emptyShape = k * perOdds;
        allShape = emptyShape + k;
        ofEmpty = new(emptyShape, empty);
        ofAll = new(allShape, traps);
    }

    public T Log => ofEmpty.Log - ofAll.Log;

    public T SlopeInZ => isFree * ((chanceSlope * ofAll.Slope) - (oddsSlope * ofEmpty.Slope));

    public T SlopeInLogK => ofEmpty.Slope - ofAll.Slope;

    /// <summary>Minus the second derivative in z, for the same traps as the terms were made with.</summary>
    public T Curvature(T empty, T traps)
    {
        T one = T.Of(1);
        T emptySecond = ofEmpty.Slope - RisingFactorial<T>.Bend(emptyShape, empty);
        T allSecond = ofAll.Slope - RisingFactorial<T>.Bend(allShape, traps);
        T fromEmpty = oddsSlope * (((one - chanceSlope) * ofEmpty.Slope) - (oddsSlope * emptySecond));
        T fromAll = chanceSlope * (((one - oddsSlope) * ofAll.Slope) - (chanceSlope * allSecond));
        return isFree * (fromEmpty - fromAll);
    }

    /// <summary>p/(1 − p) = e^visits − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Odds(T visits)
    {
        T series = T.MultiplyAdd(T.Of(1 / 720.0), visits, T.Of(1 / 120.0));
        series = T.MultiplyAdd(series, visits, T.Of(1 / 24.0));
        series = T.MultiplyAdd(series, visits, T.Of(1 / 6.0));
        series = T.MultiplyAdd(series, visits, T.Of(0.5));
        series = T.MultiplyAdd(series, visits, T.Of(1));
        return T.IfLess(visits, T.Of(FewVisits), visits * series, T.Exp(visits) - T.Of(1));
    }
}
