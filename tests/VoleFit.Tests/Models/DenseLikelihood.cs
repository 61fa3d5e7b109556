using MathNet.Numerics.LinearAlgebra;
using VoleFit.Mechanism;
using VoleFit.Models.Scenarios;

namespace VoleFit.Tests.Models;

/// <summary>
/// A panel's restricted likelihood as one multivariate normal, which shares no code with the filters.
/// </summary>
internal sealed class DenseLikelihood
{
    /// <summary>An even number of censuses, after which the recursion for the covariance is stationary.</summary>
    private const int BurnIn = 900;

    private readonly VoleSystem system;
    private readonly List<Matrix2> variances = [default];

    public DenseLikelihood(VoleSystem system)
    {
        this.system = system;
        for (int census = 1; census < 1000; census++)
        {
            var (step, noise) = system.Into(census);
            variances.Add((step * variances[^1] * step.Transposed) + noise);
        }
    }

    public double Of(double[][] series)
    {
        TrappedCell[] cells = [.. TrappedCells(series)];
        var values = CreateVector.Dense(cells.Length, i => cells[i].Value);
        var covariance = CreateMatrix.Dense(cells.Length, cells.Length, (i, j) => Covariance(cells[i], cells[j]));
        var design = CreateMatrix.Dense(cells.Length, 2 * series.Length, (i, mean) => cells[i].Mean == mean ? 1.0 : 0);

        var factor = covariance.Cholesky();
        var information = (design.Transpose() * factor.Solve(design)).Cholesky();
        var pull = design.Transpose() * factor.Solve(values);
        double constant = (cells.Length - design.ColumnCount) * Math.Log(Math.Tau);
        double squares = (values * factor.Solve(values)) - (pull * information.Solve(pull));
        return -(constant + factor.DeterminantLn + information.DeterminantLn + squares) / 2;
    }

    private static IEnumerable<TrappedCell> TrappedCells(double[][] series)
    {
        for (int site = 0; site < series.Length; site++)
        {
            for (int census = 0; census < series[site].Length; census++)
            {
                if (!double.IsNaN(series[site][census]))
                {
                    yield return new TrappedCell(site, census, series[site][census]);
                }
            }
        }
    }

    private double Covariance(TrappedCell one, TrappedCell other)
    {
        int from = Math.Min(one.Census, other.Census);
        int to = Math.Max(one.Census, other.Census);
        Matrix2 lagged = variances[BurnIn + from];
        for (int census = from + 1; census <= to; census++)
        {
            lagged = system.Into(census).Step * lagged;
        }

        double share = one.Site == other.Site ? 1 : system.Shared;
        double error = one == other ? system.ErrorSd * system.ErrorSd : 0;
        return (lagged.M11 * share) + error;
    }

    private sealed record TrappedCell(int Site, int Census, double Value)
    {
        /// <summary>The column of its site's mean for its season.</summary>
        public int Mean => (2 * Site) + (Census % 2);
    }
}
