using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace VoleFit.Inference;

/// <summary>One case of a regression. Cases of one class share an intercept; a negative class has none.</summary>
internal sealed record Case(double Response, double[] Predictors, int Class = -1, double Weight = 1);

/// <summary>Weighted least squares by QR, with one intercept a class taken out by centring.</summary>
internal sealed record Regression(
    double[] Slopes,
    double[,] Covariance,
    double[] Residuals,
    double SumOfSquares,
    int Freedom
)
{
    public int Cases => Residuals.Length;

    public double Sigma => Math.Sqrt(SumOfSquares / Freedom);

    /// <summary>Up to a constant of the cases. The noise counts as a parameter, and so does anything <paramref name="searched"/> for outside the fit.</summary>
    public double Aicc(int searched = 0)
    {
        int k = Cases - Freedom + 1 + searched;
        return (Cases * Math.Log(SumOfSquares / Cases)) + (2.0 * k * Cases / (Cases - k - 1));
    }

    public double Se(int j) => Math.Sqrt(Covariance[j, j]);

    /// <summary>The standard error of a smooth function of the slopes, by the delta method.</summary>
    public double Se(params ReadOnlySpan<double> gradient)
    {
        double sum = 0;
        for (int i = 0; i < gradient.Length; i++)
        {
            for (int j = 0; j < gradient.Length; j++)
            {
                sum += gradient[i] * Covariance[i, j] * gradient[j];
            }
        }

        return Math.Sqrt(sum);
    }

    public static double Critical(double freedom) => StudentT.InvCDF(0, 1, freedom, 0.975);

    /// <summary>Null if the slopes are not determined or nothing is left to measure the noise.</summary>
    public static Regression? Fit(IReadOnlyList<Case> cases)
    {
        int n = cases.Count,
            p = n == 0 ? 0 : cases[0].Predictors.Length,
            freedom = n - p;
        double[][] table = [.. cases.Select(c => (double[])[.. c.Predictors, c.Response])];
        foreach (
            int[] members in Enumerable
                .Range(0, n)
                .Where(i => cases[i].Class >= 0)
                .GroupBy(i => cases[i].Class)
                .Select(g => g.ToArray())
        )
        {
            freedom--;
            for (int j = 0; j <= p; j++)
            {
                double mean = members.Sum(i => cases[i].Weight * table[i][j]) / members.Sum(i => cases[i].Weight);
                Array.ForEach(members, i => table[i][j] -= mean);
            }
        }

        if (freedom < 1)
        {
            return null;
        }

        double[] slopes = [];
        Matrix<double>? unscaled = null;
        if (p > 0)
        {
            var qr = CreateMatrix.Dense(n, p, (i, j) => table[i][j] * Math.Sqrt(cases[i].Weight)).QR();
            if (
                Enumerable
                    .Range(0, p)
                    .Any(j =>
                        !(
                            Math.Abs(qr.R[j, j])
                            > 1e-9 * Math.Sqrt(cases.Sum(c => c.Weight * c.Predictors[j] * c.Predictors[j]))
                        )
                    )
            )
            {
                return null;
            }

            slopes = qr.Solve(CreateVector.Dense(n, i => table[i][p] * Math.Sqrt(cases[i].Weight))).ToArray();
            Matrix<double> inverse = qr.R.Inverse();
            unscaled = inverse.TransposeAndMultiply(inverse);
        }

        double[] residuals = [.. table.Select(row => row[p] - Stats.Dot(slopes, row))];
        double squares = residuals.Select((r, i) => cases[i].Weight * r * r).Sum();
        return new(
            slopes,
            unscaled?.Multiply(squares / freedom).ToArray() ?? new double[0, 0],
            residuals,
            squares,
            freedom
        );
    }
}
