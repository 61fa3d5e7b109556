using System.Numerics;
using VoleFit.Mechanism;
using VoleFit.Summaries;

namespace VoleFit.Dynamics;

/// <summary>A point of a p-year cycle, or a guess at one, with what the p-year map does there.</summary>
/// <param name="State">The two variables.</param>
/// <param name="Miss">How far from the state p years end. It is zero on the cycle.</param>
/// <param name="Jacobian">Of the p-year map.</param>
/// <param name="Peak">The highest of the first variable, which is the same from every point of the cycle.</param>
/// <param name="RepeatsSooner">It is a shorter cycle, gone round several times.</param>
internal sealed record Cycle(double[] State, double[] Miss, Matrix2 Jacobian, double Peak, bool RepeatsSooner)
{
    public const double UsualTolerance = 1e-8;

    /// <summary>States this near each other may be one point of a cycle.</summary>
    private const double Near = 0.05;

    /// <summary>A smaller miss closes a cycle.</summary>
    private const double Closed = 1e-5;

    /// <summary>The states are logs, and no population goes so far.</summary>
    private const double Farthest = 60;

    private const int MostNewtonSteps = 14;
    private const double LongestNewtonStep = 0.5;

    /// <summary>The Floquet multipliers, the larger first.</summary>
    public Complex[] Multipliers
    {
        get
        {
            Complex[] both = [Multiplier(sign: 1), Multiplier(sign: -1)];

            // Rounding keeps a complex pair in one order.
            return [.. both.OrderByDescending(root => Math.Round(root.Magnitude, 12))];
        }
    }

    public bool Stable => BifurcationKinds.All.All(kind => Margin(kind) > 0);

    /// <summary>Runs from a state for one period. Null if the run escapes, or the solver fails.</summary>
    public static Cycle? At(ISmoothSkeleton skeleton, double[] state, int period, double tolerance = UsualTolerance)
    {
        double[] now = [.. state];
        Matrix2 jacobian = Matrix2.Diagonal(1, 1);
        double peak = state[0];
        bool repeatsSooner = false;
        for (int year = 1; year <= period; year++)
        {
            bool inRange = Math.Abs(now[0]) + Math.Abs(now[1]) < Farthest;
            if (!inRange || Linearise(skeleton, now, years: 1, tolerance) is not { } yearly)
            {
                return null;
            }

            jacobian = yearly * jacobian;
            peak = Math.Max(peak, now[0]);
            bool dividesPeriod = year < period && period % year == 0;
            repeatsSooner |= dividesPeriod && Distance(now, state) < Near;
        }

        double[] miss = [now[0] - state[0], now[1] - state[1]];
        return new(state, miss, jacobian, peak, repeatsSooner);
    }

    /// <summary>Newton's method on the p-year map, with its steps capped.</summary>
    public static Cycle? Find(ISmoothSkeleton skeleton, double[] guess, int period, double tolerance = UsualTolerance)
    {
        for (int i = 0; i < MostNewtonSteps; i++)
        {
            double[] end = [.. guess];
            if (Linearise(skeleton, end, period, tolerance) is not { } jacobian)
            {
                return null;
            }

            (double first, double second) = NewtonStep(jacobian, end[0] - guess[0], end[1] - guess[1]);
            double length = double.Hypot(first, second);
            double share = Math.Min(1, LongestNewtonStep / length);
            guess = [guess[0] - (share * first), guess[1] - (share * second)];
            if (length < 100 * tolerance)
            {
                return At(skeleton, guess, period, tolerance);
            }
        }

        return null;
    }

    /// <summary>
    /// A run that spirals slowly into a q-year cycle repeats first at some multiple of q. Where its points lie close
    /// together, Newton's method finds the cycle that it is heading for.
    /// </summary>
    public static int PeriodApproached(ISmoothSkeleton skeleton, Orbit orbit, int seen)
    {
        int end = orbit.Length - 1;
        double[] last = [.. orbit[end]];
        bool NearlyRepeats(int lag) => seen % lag == 0 && Distance(last, orbit[end - lag]) < Near;

        int[] shorter = [.. Enumerable.Range(1, seen / 2).Where(NearlyRepeats)];
        if (shorter.Length == 0 || Find(skeleton, last, seen) is not { Stable: true } cycle)
        {
            return seen;
        }

        return shorter.FirstOrDefault(period => Closes(skeleton, cycle.State, period), seen);
    }

    public static double Distance(ReadOnlySpan<double> one, ReadOnlySpan<double> other) =>
        double.Hypot(one[0] - other[0], one[1] - other[1]);

    /// <summary>The test function that is zero at a bifurcation. All three are positive on a stable cycle.</summary>
    public double Margin(BifurcationKind kind) =>
        kind switch
        {
            BifurcationKind.Fold => 1 - Jacobian.Trace + Jacobian.Determinant,
            BifurcationKind.PeriodDoubling => 1 + Jacobian.Trace + Jacobian.Determinant,
            _ => 1 - Jacobian.Determinant,
        };

    /// <summary>
    /// Where the margin is zero: whether this cycle does bifurcate. Two real multipliers whose product is 1 also zero
    /// the Neimark-Sacker margin, and change nothing.
    /// </summary>
    public bool Undergoes(BifurcationKind kind) =>
        !RepeatsSooner && (kind != BifurcationKind.NeimarkSacker || Math.Abs(Jacobian.Trace) < 2);

    /// <summary>
    /// At a bifurcation: no multiplier is outside the unit circle, so the cycle is stable on one side.
    /// </summary>
    public bool IsStableBeside(BifurcationKind kind) =>
        kind == BifurcationKind.NeimarkSacker || Math.Abs(Jacobian.Determinant) < 1;

    /// <summary>Advances the state, and gives the Jacobian of those years unless the solver fails.</summary>
    private static Matrix2? Linearise(ISmoothSkeleton skeleton, double[] state, int years, double tolerance)
    {
        Span<double> rows = stackalloc double[4];
        return skeleton.Linearise(state, years, rows, tolerance)
            ? new Matrix2(rows[0], rows[1], rows[2], rows[3])
            : null;
    }

    /// <summary>Solves (J − I) step = miss by Cramer's rule.</summary>
    private static (double First, double Second) NewtonStep(Matrix2 jacobian, double firstMiss, double secondMiss)
    {
        Matrix2 slope = jacobian with { M11 = jacobian.M11 - 1, M22 = jacobian.M22 - 1 };
        double first = ((slope.M22 * firstMiss) - (slope.M12 * secondMiss)) / slope.Determinant;
        double second = ((slope.M11 * secondMiss) - (slope.M21 * firstMiss)) / slope.Determinant;
        return (first, second);
    }

    private static bool Closes(ISmoothSkeleton skeleton, double[] state, int period) =>
        At(skeleton, state, period) is { } cycle && double.Hypot(cycle.Miss[0], cycle.Miss[1]) < Closed;

    private Complex Multiplier(int sign)
    {
        double trace = Jacobian.Trace;
        return (trace + (sign * Complex.Sqrt((trace * trace) - (4 * Jacobian.Determinant)))) / 2;
    }
}
