using System.Runtime.CompilerServices;
using VoleFit.Census;

namespace VoleFit.Checks;

/// <summary>
/// The direct and delayed density dependence of the steps into one season, by least squares with an intercept a site.
/// It is taken for every replicate, so it is solved from its sums and builds no table of cases.
/// </summary>
internal readonly record struct StepCoefficients(double Direct, double Delayed)
{
    private const int CensusesAYear = 2;

    /// <summary>Below this relative determinant, the two predictors cannot be told apart.</summary>
    private const double LeastDeterminant = 1e-9;

    private static StepCoefficients Undefined => new(double.NaN, double.NaN);

    /// <summary>NaN unless the census is seasonal, and has enough unbroken runs.</summary>
    /// <param name="panel">Gives the grid.</param>
    /// <param name="logs">Observed log abundance in each cell.</param>
    /// <param name="ends">The census at which the steps end: fall for the summer, and spring for the winter.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static StepCoefficients Of(Panel panel, double[] logs, Season ends)
    {
        if (panel.Schedule != Schedule.Seasonal)
        {
            return Undefined;
        }

        // The second year's is the first census of the season that has two before it.
        int firstCensus = ends == Season.Fall ? CensusesAYear + 1 : CensusesAYear;
        int censuses = panel.Censuses;
        Products products = default;
        for (int start = 0; start < logs.Length; start += censuses)
        {
            products.AddSite(logs.AsSpan(start, censuses), firstCensus);
        }

        return products.Solve();
    }

    /// <summary>
    /// Sums of products about each site's means: y is a census, a the one before, and b the one before that.
    /// </summary>
    private struct Products
    {
        private double aa;
        private double ab;
        private double bb;
        private double ay;
        private double by;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddSite(ReadOnlySpan<double> logs, int firstCensus)
        {
            double cases = 0;
            double sumA = 0;
            double sumB = 0;
            double sumY = 0;
            for (int census = firstCensus; census < logs.Length; census += CensusesAYear)
            {
                double y = logs[census];
                double a = logs[census - 1];
                double b = logs[census - 2];
                if (!double.IsNaN(y + a + b))
                {
                    cases++;
                    sumA += a;
                    sumB += b;
                    sumY += y;
                    aa += a * a;
                    ab += a * b;
                    bb += b * b;
                    ay += a * y;
                    by += b * y;
                }
            }

            cases = Math.Max(cases, 1);
            aa -= sumA * sumA / cases;
            ab -= sumA * sumB / cases;
            bb -= sumB * sumB / cases;
            ay -= sumA * sumY / cases;
            by -= sumB * sumY / cases;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly StepCoefficients Solve()
        {
            double determinant = (aa * bb) - (ab * ab);
            bool isSolvable = determinant > LeastDeterminant * (1 + (aa * bb));
            if (!isSolvable)
            {
                return Undefined;
            }

            // Growth is y − a, so its slope on a is one less than y's.
            double slopeOnA = ((bb * ay) - (ab * by)) / determinant;
            double slopeOnB = ((aa * by) - (ab * ay)) / determinant;
            return new(Direct: slopeOnA - 1, Delayed: slopeOnB);
        }
    }
}
