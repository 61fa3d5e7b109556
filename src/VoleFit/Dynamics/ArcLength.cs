using MathNet.Numerics.LinearAlgebra;

namespace VoleFit.Dynamics;

/// <summary>Newton's method, and pseudo-arclength continuation of the curve on which n − 1 functions of n variables vanish. A function that fails gives null.</summary>
internal static class ArcLength
{
    private const double Nudge = 1e-5, Close = 1e-6;

    /// <summary>As many functions as variables.</summary>
    public static double[]? Solve(Func<double[], double[]?> f, double[] start)
    {
        double[] x = start;
        for (int i = 0; i < 12 && f(x) is { } value && Jacobian(f, x, value) is { } jacobian; i++)
        {
            Vector<double> step = jacobian.Solve(CreateVector.Dense(value));
            x = [.. CreateVector.Dense(x) - step];
            if (step.L2Norm() is < Close or not < 1)
            {
                return step.L2Norm() < Close ? x : null;
            }
        }

        return null;
    }

    /// <summary>Both ways from a point on the curve, in order along it, until it leaves the region, closes or can be followed no further.</summary>
    public static List<double[]> Trace(Func<double[], double[]?> f, double[] start, Func<double[], bool> inside, Func<double[], double[], bool> same, double longestStep)
    {
        List<double[]> forward = [start, .. Walk(f, start, 1, inside, same, longestStep)];
        return forward.Count > 8 && same(forward[^1], start) ? [.. forward, start] : [.. Walk(f, start, -1, inside, same, longestStep).Reverse(), .. forward];
    }

    private static IEnumerable<double[]> Walk(Func<double[], double[]?> f, double[] start, double way, Func<double[], bool> inside, Func<double[], double[], bool> same, double longestStep)
    {
        Vector<double> x = CreateVector.Dense(start), unit = CreateVector.Dense(start.Length, i => i == start.Length - 1 ? 1.0 : 0);
        Vector<double> tangent = CreateVector.Dense(start.Length, i => way * (1 + (i * i)));
        (double step, bool left) = (longestStep / 4, false);
        for (int count = 0; count < 500 && inside([.. x]) && f([.. x]) is { } value && Jacobian(f, [.. x], value) is { } jacobian; count++)
        {
            tangent = jacobian.InsertRow(value.Length, tangent).Solve(unit).Normalize(2);
            var chord = jacobian.InsertRow(value.Length, tangent).LU();
            Vector<double>? next = null;
            for (step = Math.Min(longestStep, 1.4 * step); next is null && step > 1e-4; step /= next is null ? 2 : 1)
            {
                Vector<double> trial = x + (step * tangent);
                for (int i = 0; i < 7 && next is null && f([.. trial]) is { } miss && chord.Solve(CreateVector.Dense<double>([.. miss, 0])) is var correction && correction.L2Norm() < step / 4; i++)
                {
                    trial -= correction;
                    next = correction.L2Norm() < 20 * Close ? trial : null;
                }
            }

            if (next is null)
            {
                yield break;
            }

            x = next;
            yield return [.. x];
            bool home = same([.. x], start);
            if (home && left && count > 8)
            {
                yield break;
            }

            left |= !home;
        }
    }

    private static Matrix<double>? Jacobian(Func<double[], double[]?> f, double[] x, double[] value)
    {
        double[]?[] moved = [.. x.Select((_, j) => f([.. x.Select((part, i) => i == j ? part + Nudge : part)]))];
        return moved.Contains(null) ? null : CreateMatrix.Dense(value.Length, x.Length, (i, j) => (moved[j]![i] - value[i]) / Nudge);
    }
}
