using System.Numerics;

namespace VoleFit.Dynamics;

/// <summary>A point of a p-year cycle, with the trace and determinant of the p-year map there. <c>Peak</c>, the highest of its first variable, is the same at every point.</summary>
internal sealed record Cycle(double[] State, double[] Miss, double Trace, double Determinant, double Peak, bool Shorter)
{
    private const double Near = 0.05;

    public static IReadOnlyList<string> Kinds { get; } = ["fold", "period-doubling", "Neimark-Sacker"];

    /// <summary>The Floquet multipliers, the larger first.</summary>
    public Complex[] Multipliers => [.. new[] { 1, -1 }.Select(sign => (Trace + (sign * Complex.Sqrt((Trace * Trace) - (4 * Determinant)))) / 2).OrderByDescending(root => Math.Round(root.Magnitude, 12))];

    public bool Stable => Enumerable.Range(0, 3).All(kind => Test(kind) > 0);

    public static Cycle? At(ISmoothSkeleton? skeleton, double[] state, int period, double tolerance = 1e-8)
    {
        double[] now = [.. state], step = new double[4], whole = [1, 0, 0, 1];
        (double peak, bool shorter) = (state[0], false);
        for (int year = 1; year <= period; year++)
        {
            if (skeleton is null || !(Math.Abs(now[0]) + Math.Abs(now[1]) < 60) || !skeleton.Linearise(now, 1, step, tolerance))
            {
                return null;
            }

            whole = [(step[0] * whole[0]) + (step[1] * whole[2]), (step[0] * whole[1]) + (step[1] * whole[3]), (step[2] * whole[0]) + (step[3] * whole[2]), (step[2] * whole[1]) + (step[3] * whole[3])];
            (peak, shorter) = (Math.Max(peak, now[0]), shorter || (year < period && period % year == 0 && double.Hypot(now[0] - state[0], now[1] - state[1]) < Near));
        }

        return new(state, [now[0] - state[0], now[1] - state[1]], whole[0] + whole[3], (whole[0] * whole[3]) - (whole[1] * whole[2]), peak, shorter);
    }

    /// <summary>Newton's method on the p-year map, with its steps capped.</summary>
    public static Cycle? Find(ISmoothSkeleton skeleton, double[] guess, int period, double tolerance = 1e-8)
    {
        var j = new double[4];
        for (int i = 0; i < 14; i++)
        {
            double[] end = [.. guess];
            if (!skeleton.Linearise(end, period, j, tolerance))
            {
                return null;
            }

            double du = end[0] - guess[0], dv = end[1] - guess[1], det = ((j[0] - 1) * (j[3] - 1)) - (j[1] * j[2]);
            double su = (((j[3] - 1) * du) - (j[1] * dv)) / det, sv = (((j[0] - 1) * dv) - (j[2] * du)) / det, size = double.Hypot(su, sv), share = Math.Min(1, 0.5 / size);
            guess = [guess[0] - (share * su), guess[1] - (share * sv)];
            if (size < 100 * tolerance)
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
        double[] last = [.. orbit[orbit.Length - 1]];
        bool Close(int lag) => double.Hypot(last[0] - orbit[orbit.Length - 1 - lag][0], last[1] - orbit[orbit.Length - 1 - lag][1]) < Near;
        int[] shorter = [.. Enumerable.Range(1, seen / 2).Where(lag => seen % lag == 0 && Close(lag))];
        return shorter.Length > 0 && Find(skeleton, last, seen) is { Stable: true } cycle
            ? shorter.FirstOrDefault(period => At(skeleton, cycle.State, period) is { } again && double.Hypot(again.Miss[0], again.Miss[1]) < 1e-5, seen)
            : seen;
    }

    /// <summary>Zero where a multiplier is 1, where one is −1, and where their product is 1. All three are positive on a stable cycle.</summary>
    public double Test(int kind) => kind switch { 0 => 1 - Trace + Determinant, 1 => 1 + Trace + Determinant, _ => 1 - Determinant };
}
