using MathNet.Numerics.LinearAlgebra;

namespace VoleFit.Dynamics;

/// <summary>Functions of several variables, whose common zeros are sought.</summary>
/// <param name="residuals">Their values at a point, or null where they cannot be worked out.</param>
internal sealed class Equations(Func<double[], double[]?> residuals)
{
    /// <summary>A Newton step this short has converged.</summary>
    public const double Close = 1e-6;

    /// <summary>The step of a finite difference.</summary>
    private const double Nudge = 1e-5;

    private const int MostNewtonSteps = 12;
    private const double LongestNewtonStep = 1;

    public double[]? At(double[] point) => residuals(point);

    /// <summary>Newton's method, for as many functions as variables. Null if it does not converge.</summary>
    public double[]? Solve(double[] start)
    {
        double[] point = start;
        for (int i = 0; i < MostNewtonSteps; i++)
        {
            if (At(point) is not { } value || Jacobian(point, value) is not { } jacobian)
            {
                return null;
            }

            Vector<double> step = jacobian.Solve(CreateVector.Dense(value));
            point = [.. CreateVector.Dense(point) - step];
            double length = step.L2Norm();
            if (length < Close)
            {
                return point;
            }

            if (length is >= LongestNewtonStep or double.NaN)
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>By forward differences from the value at the point.</summary>
    public Matrix<double>? Jacobian(double[] point, double[] value)
    {
        Matrix<double> jacobian = CreateMatrix.Dense<double>(value.Length, point.Length);
        for (int variable = 0; variable < point.Length; variable++)
        {
            double[] nudged = [.. point];
            nudged[variable] += Nudge;
            if (At(nudged) is not { } moved)
            {
                return null;
            }

            for (int function = 0; function < value.Length; function++)
            {
                jacobian[function, variable] = (moved[function] - value[function]) / Nudge;
            }
        }

        return jacobian;
    }
}
