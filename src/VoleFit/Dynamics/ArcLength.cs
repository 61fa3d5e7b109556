using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace VoleFit.Dynamics;

/// <summary>
/// Pseudo-arclength continuation of the curve on which n − 1 functions of n variables vanish. Each step goes along
/// the tangent, and is then corrected at right angles to it, so the curve can be followed round a fold.
/// </summary>
/// <param name="equations">The functions.</param>
/// <param name="inside">Whether a point is in the region of interest.</param>
/// <param name="same">Whether a point is back at the start.</param>
/// <param name="longestStep">Along the tangent.</param>
internal sealed class ArcLength(
    Equations equations,
    Func<double[], bool> inside,
    Func<double[], double[], bool> same,
    double longestStep
)
{
    private const int MostSteps = 500;
    private const double ShortestStep = 1e-4;
    private const double StepGrowth = 1.4;
    private const int MostCorrections = 7;
    private const double OnCurve = 20 * Equations.Close;

    /// <summary>A walk of no more steps than this has not been round a loop.</summary>
    private const int ShortestLoop = 8;

    /// <summary>
    /// Both ways from a point on the curve, in order along it, until it leaves the region, closes or can be followed
    /// no further.
    /// </summary>
    public List<double[]> Trace(double[] start)
    {
        List<double[]> forward = [start, .. Walk(start, way: 1)];
        bool closed = forward.Count > ShortestLoop && same(forward[^1], start);
        if (closed)
        {
            return [.. forward, start];
        }

        return [.. Walk(start, way: -1).Reverse(), .. forward];
    }

    private IEnumerable<double[]> Walk(double[] start, double way)
    {
        double[] point = start;

        // This first tangent only chooses the way. Uneven parts keep it from lying at right angles to the curve.
        Vector<double> tangent = CreateVector.Dense(start.Length, i => way * (1 + (i * i)));
        double step = longestStep / 4;
        bool hasLeftHome = false;
        for (int count = 0; count < MostSteps && inside(point); count++)
        {
            if (equations.At(point) is not { } value || equations.Jacobian(point, value) is not { } jacobian)
            {
                yield break;
            }

            tangent = Tangent(jacobian, tangent);
            step = Math.Min(longestStep, StepGrowth * step);
            if (Advance(point, jacobian, tangent, ref step) is not { } next)
            {
                yield break;
            }

            point = next;
            yield return point;
            bool isHome = same(point, start);
            if (isHome && hasLeftHome && count > ShortestLoop)
            {
                yield break;
            }

            hasLeftHome |= !isHome;
        }
    }

    /// <summary>The unit vector t with J t = 0 that points the same way as the last one.</summary>
    private static Vector<double> Tangent(Matrix<double> jacobian, Vector<double> last)
    {
        Vector<double> target = CreateVector.Dense<double>(last.Count);
        target[last.Count - 1] = 1;
        return jacobian.InsertRow(jacobian.RowCount, last).Solve(target).Normalize(2);
    }

    /// <summary>The next point of the curve. The step is halved until it is found.</summary>
    private double[]? Advance(double[] point, Matrix<double> jacobian, Vector<double> tangent, ref double step)
    {
        LU<double> chord = jacobian.InsertRow(jacobian.RowCount, tangent).LU();
        for (; step > ShortestStep; step /= 2)
        {
            Vector<double> predicted = CreateVector.Dense(point) + (step * tangent);
            if (Correct(predicted, chord, longestCorrection: step / 4) is { } next)
            {
                return next;
            }
        }

        return null;
    }

    /// <summary>
    /// Newton's method with the Jacobian of the last point. A long correction may land on another curve.
    /// </summary>
    private double[]? Correct(Vector<double> trial, LU<double> chord, double longestCorrection)
    {
        for (int i = 0; i < MostCorrections; i++)
        {
            if (equations.At([.. trial]) is not { } miss)
            {
                return null;
            }

            Vector<double> correction = chord.Solve(CreateVector.Dense<double>([.. miss, 0]));
            double length = correction.L2Norm();
            if (!(length < longestCorrection))
            {
                return null;
            }

            trial -= correction;
            if (length < OnCurve)
            {
                return [.. trial];
            }
        }

        return null;
    }
}
