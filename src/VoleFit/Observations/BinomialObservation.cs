using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using VoleFit.Census;
using VoleFit.Inference;
using VoleFit.Parameters;
using VoleFit.Requests;

namespace VoleFit.Observations;

/// <summary>
/// Each of n trap nights catches one animal at most, with mean chance p = 1 − exp(−e^z). The chance itself is
/// Beta(k, k (1 − p)/p), so that sparse catches are the negative binomial's. With v = 1/k and R for
/// <see cref="Special.LogRising"/>, ln P = ln Binomial(y; n, p) + R(y, v) + R(n − y, v p/(1 − p)) − R(n, v p).
/// </summary>
internal sealed class BinomialObservation : Observation
{
    // Beyond these log abundances the odds of a catch would overflow, or its chance would round to zero.
    public const double HighestZ = 5.5;
    public const double LowestZ = -200;

    private const double LeastScaleToDraw = 1e-6;

    /// <summary>It keeps k finite, and no census could tell a smaller scale from it.</summary>
    private const double LeastScale = 1e-12;

    /// <summary>So few traps are quicker to draw one by one.</summary>
    private const int FewTraps = 30;

    public override string Name => "binomial";

    public override string Description => "traps that each hold one animal";

    public override bool NeedsCounts => true;

    public override FreeParameter? Scale => NegativeBinomial.Scale;

    public override IReadOnlyList<DerivedFromScale> Derived => NegativeBinomial.Derived;

    public override ObservationSetting? Setting => NegativeBinomial.Setting;

    public static double SizeFrom(double scale) => Math.Pow(Math.Max(scale, LeastScale), -2);

    public override string MethodsSentence(bool censusHasZeros) =>
        "Each trap night caught one animal at most, with mean probability p = 1 − exp(−abundance), and counts were "
        + "beta-binomial with shapes k and k (1 − p)/p";

    public override void Require(IEnumerable<CensusRow> trapped)
    {
        if (trapped.FirstOrDefault(row => !(row.Count <= row.Effort)) is not { } faulty)
        {
            return;
        }

        string line = faulty.Line > 0 ? $" (line {faulty.Line})" : "";
        string effort = faulty.Effort > 0 ? $"an effort of {Words.Number(faulty.Effort, 8)}" : "no effort";
        throw new InputException(
            $"{Option.Observation.With(Name)} allows one animal a trap night, and {faulty.WhereAndWhen}{line} "
                + $"has a catch of {Words.Number(faulty.Count, 8)} with {effort}.",
            $"Give the effort in single trap nights. If a trap can hold several animals, leave out {Option.Observation}."
        );
    }

    public override double LogDensity(Cell cell, double z, double scale)
    {
        var trap = Trap.At(z);
        double v = scale * scale;
        double empty = cell.Effort - cell.Value;
        double orders =
            SpecialFunctions.GammaLn(cell.Effort + 1)
            - SpecialFunctions.GammaLn(cell.Value + 1)
            - SpecialFunctions.GammaLn(empty + 1);
        double binomial = orders + (cell.Value * Math.Log(trap.Chance)) - (empty * trap.Visits);
        double ofFull = Special.LogRising(cell.Value, v).Log;
        double ofEmpty = Special.LogRising(empty, v * trap.Odds).Log;
        double ofAll = Special.LogRising(cell.Effort, v * trap.Chance).Log;
        return binomial + ofFull + ofEmpty - ofAll;
    }

    public override StateDerivatives Derivatives(Cell cell, double z, double scale)
    {
        var empty = new OneLane(cell.Effort - cell.Value);
        var traps = new OneLane(cell.Effort);
        var terms = new BinomialTerms<OneLane>(empty, traps, new(SizeFrom(scale)), new(z));
        return new(OneLane.Sum(terms.SlopeInZ), OneLane.Sum(terms.Curvature(empty, traps)));
    }

    public override double ScaleSlope(Cell cell, double z, double scale)
    {
        var trap = Trap.At(z);
        double v = scale * scale;
        double ofFull = Special.LogRising(cell.Value, v).Slope;
        double ofEmpty = trap.Odds * Special.LogRising(cell.Effort - cell.Value, v * trap.Odds).Slope;
        double ofAll = trap.Chance * Special.LogRising(cell.Effort, v * trap.Chance).Slope;
        return 2 * scale * (ofFull + ofEmpty - ofAll);
    }

    /// <summary>A part of a trap night, as is left after allowing for sprung traps, catches nothing.</summary>
    public override double Draw(double z, double effort, double scale, RandomStream random)
    {
        var trap = Trap.At(z);
        double chance = trap.Chance;
        if (scale > LeastScaleToDraw)
        {
            double k = 1 / (scale * scale);
            double forCatch = Gamma.Sample(random, k, 1);
            double total = forCatch + Gamma.Sample(random, k / trap.Odds, 1);
            chance = total > 0 ? forCatch / total : chance;
        }

        return Catches((long)effort, chance, random);
    }

    /// <summary>From the share of full traps, with half an animal and half an empty trap added.</summary>
    public override FirstStandIn StandInFor(Cell cell)
    {
        double share = (cell.Value + 0.5) / (cell.Effort + 1);
        double visits = -Math.Log(1 - share);
        double variance = share / ((1 - share) * (cell.Effort + 1) * visits * visits);
        return new(Math.Log(visits), Floor: variance);
    }

    /// <summary>With scatter the density is not log-concave everywhere, and a stand-in must be.</summary>
    public override StateDerivatives StandInDerivatives(Cell cell, double z, double scale)
    {
        StateDerivatives exact = Derivatives(cell, z, scale);
        return exact with { Curvature = Math.Abs(exact.Curvature) };
    }

    public override BlockDensity<T> NewBlockDensity<T>(CellBlock<T> block) =>
        EightLanes.IsFast ? new BinomialBlock<T, EightLanes>(block) : new BinomialBlock<T, NativeLanes>(block);

    /// <summary>
    /// MathNet draws every trap in turn. The middle one of n uniforms is a beta, and settles half at once.
    /// </summary>
    private static double Catches(long traps, double chance, RandomStream random)
    {
        long caught = 0;
        while (traps > FewTraps)
        {
            long rank = (traps + 1) / 2;
            double middle = Beta.Sample(random, rank, traps + 1 - rank);
            if (middle <= chance)
            {
                caught += rank;
                traps -= rank;
                chance = (chance - middle) / (1 - middle);
            }
            else
            {
                traps = rank - 1;
                chance /= middle;
            }
        }

        return caught + MathNet.Numerics.Distributions.Binomial.Sample(random, chance, (int)traps);
    }

    /// <summary>One trap for one night, which animals visit at the rate e^z.</summary>
    private readonly record struct Trap(double Visits, double Odds)
    {
        public double Chance => Odds / (1 + Odds);

        public static Trap At(double z)
        {
            double visits = Math.Exp(Math.Clamp(z, LowestZ, HighestZ));
            return new(visits, SpecialFunctions.Expm1(visits));
        }
    }
}
