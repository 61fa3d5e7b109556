using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace VoleFit.Inference;

/// <summary>One case of a regression. Cases of one class share an intercept; a negative class has none.</summary>
internal sealed record Case(double Response, double[] Predictors, int Class = Case.NoIntercept, double Weight = 1)
{
    public const int NoIntercept = -1;

    public bool HasIntercept => Class > NoIntercept;
}

/// <summary>Weighted least squares by QR, with one intercept a class taken out by centring.</summary>
internal sealed record Regression(
    double[] Slopes,
    double[,] Covariance,
    double[] Residuals,
    double SumOfSquares,
    int Freedom
)
{
    /// <summary>
    /// A predictor is redundant if no more than this share of it is left by the intercepts and the others.
    /// </summary>
    private const double LeastOwnShare = 1e-9;

    public int Cases => Residuals.Length;

    public double Sigma => Math.Sqrt(SumOfSquares / Freedom);

    /// <summary>The standard errors from an estimate to either end of its 95% interval.</summary>
    public static double Critical(double freedom) => StudentT.InvCDF(0, 1, freedom, 0.975);

    /// <summary>Null if the slopes are not determined or nothing is left to measure the noise.</summary>
    public static Regression? Fit(IReadOnlyList<Case> cases)
    {
        int predictors = cases.Count == 0 ? 0 : cases[0].Predictors.Length;
        CentredCase[] centred = [.. cases.Select(one => new CentredCase(one))];
        int intercepts = CentreEachClass(centred);
        int freedom = cases.Count - predictors - intercepts;
        if (freedom < 1)
        {
            return null;
        }

        if (predictors == 0)
        {
            return WithSlopes([], centred, freedom);
        }

        QR<double> qr = CreateMatrix.Dense(cases.Count, predictors, (i, j) => centred[i].Weighted(j)).QR();
        if (!Enumerable.Range(0, predictors).All(j => AddsSomething(cases, j, qr.R[j, j])))
        {
            return null;
        }

        Vector<double> responses = CreateVector.Dense(cases.Count, i => centred[i].WeightedResponse);
        Regression fit = WithSlopes(qr.Solve(responses).ToArray(), centred, freedom);

        // The covariance is σ² (Rᵀ R)⁻¹.
        Matrix<double> inverse = qr.R.Inverse();
        Matrix<double> covariance = inverse.TransposeAndMultiply(inverse).Multiply(fit.SumOfSquares / freedom);
        return fit with { Covariance = covariance.ToArray() };
    }

    /// <summary>
    /// Up to a constant of the cases. The noise counts as a parameter, and so does anything
    /// <paramref name="searched"/> for outside the fit.
    /// </summary>
    public double Aicc(int searched = 0)
    {
        int parameters = Cases - Freedom + 1 + searched;
        double penalty = 2.0 * parameters * Cases / (Cases - parameters - 1);
        return (Cases * Math.Log(SumOfSquares / Cases)) + penalty;
    }

    public double Se(int slope) => Math.Sqrt(Covariance[slope, slope]);

    /// <summary>The standard error of a smooth function of the slopes, by the delta method.</summary>
    public double Se(params ReadOnlySpan<double> gradient)
    {
        double variance = 0;
        for (int i = 0; i < gradient.Length; i++)
        {
            for (int j = 0; j < gradient.Length; j++)
            {
                variance += gradient[i] * Covariance[i, j] * gradient[j];
            }
        }

        return Math.Sqrt(variance);
    }

    /// <summary>Takes each class's weighted means from its cases. Returns the number of classes.</summary>
    private static int CentreEachClass(CentredCase[] cases)
    {
        int classes = 0;
        IEnumerable<CentredCase> withIntercept = cases.Where(one => one.Original.HasIntercept);
        foreach (IGrouping<int, CentredCase> members in withIntercept.GroupBy(one => one.Original.Class))
        {
            classes++;
            double weight = members.Sum(one => one.Original.Weight);
            int columns = members.First().Values.Length;
            for (int column = 0; column < columns; column++)
            {
                double mean = members.Sum(one => one.Original.Weight * one.Values[column]) / weight;
                foreach (CentredCase one in members)
                {
                    one.Values[column] -= mean;
                }
            }
        }

        return classes;
    }

    private static bool AddsSomething(IReadOnlyList<Case> cases, int predictor, double diagonalOfR)
    {
        double squares = cases.Sum(one => one.Weight * one.Predictors[predictor] * one.Predictors[predictor]);
        return Math.Abs(diagonalOfR) > LeastOwnShare * Math.Sqrt(squares);
    }

    /// <summary>The fit that these slopes give, with its covariance left empty.</summary>
    private static Regression WithSlopes(double[] slopes, CentredCase[] cases, int freedom)
    {
        var residuals = new double[cases.Length];
        double squares = 0;
        for (int i = 0; i < cases.Length; i++)
        {
            residuals[i] = cases[i].Response - Stats.Dot(slopes, cases[i].Values);
            squares += cases[i].Original.Weight * residuals[i] * residuals[i];
        }

        return new Regression(slopes, new double[0, 0], residuals, squares, freedom);
    }

    /// <summary>A working copy of a case, from which its class's means can be taken.</summary>
    private sealed class CentredCase(Case original)
    {
        public Case Original { get; } = original;

        /// <summary>The predictors, and then the response.</summary>
        public double[] Values { get; } = [.. original.Predictors, original.Response];

        public double Response => Values[^1];

        public double WeightedResponse => Weighted(Values.Length - 1);

        public double Weighted(int column) => Values[column] * Math.Sqrt(Original.Weight);
    }
}
